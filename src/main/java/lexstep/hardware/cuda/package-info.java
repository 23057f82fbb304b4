/** Runs the kernels on an NVIDIA GPU. No other package uses JCuda. */
package lexstep.hardware.cuda;
