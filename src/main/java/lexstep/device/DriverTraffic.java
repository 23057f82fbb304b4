package lexstep.device;

/**
 * What a run has sent through the driver of CUDA or OpenCL.
 *
 * @param bytesCopied to the device and back
 */
public record DriverTraffic(int launches, long bytesCopied) {}
