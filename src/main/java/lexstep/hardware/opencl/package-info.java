/** Runs the kernels on an OpenCL device. No other package uses JOCL. */
package lexstep.hardware.opencl;
