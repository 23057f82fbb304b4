package lexstep.device;

import java.util.Optional;
import lexstep.graph.Ints;

/**
 * The result of a search and its PEO test that ran to the end without any steps being shown.
 *
 * @param order the vertices in the order visited
 * @param peo whether that is a perfect elimination order
 * @param device where the run ended
 * @param kernelNanos the time of the kernels alone
 * @param totalNanos the time with allocation, upload and copying the result back
 * @param traffic the launches and copies, except on the CPU
 */
public record DeviceRun(
        Ints order,
        boolean peo,
        DeviceInUse device,
        long kernelNanos,
        long totalNanos,
        Optional<DriverTraffic> traffic) {}
