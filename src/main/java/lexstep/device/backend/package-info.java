/**
 * What every device must be able to do: allocate arrays, copy them, and launch a kernel. The CPU device is in {@code
 * device.cpu}, and CUDA and OpenCL are in {@code lexstep.hardware}.
 */
package lexstep.device.backend;
