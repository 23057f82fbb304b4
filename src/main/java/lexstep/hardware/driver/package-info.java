/** What the CUDA device and the OpenCL device have in common. */
package lexstep.hardware.driver;
