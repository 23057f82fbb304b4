package lexstep.device;

import java.util.List;
import java.util.Optional;

/**
 * What is known of one kind of device on this computer.
 *
 * @param kind never {@link DeviceChoice#AUTO}
 * @param usable whether a run can ask for it by name
 * @param chosenByAuto whether it is the one that {@code auto} takes
 * @param detail one sentence: what it is if it is usable, and otherwise why not
 * @param found the device, if there is one
 * @param offered for OpenCL, all its devices, the best first
 */
public record DeviceReport(
        DeviceChoice kind,
        boolean usable,
        boolean chosenByAuto,
        String detail,
        Optional<Found> found,
        List<Offered> offered) {

    /**
     * One of the devices that OpenCL offers.
     *
     * @param label its name with its driver's, by which it can be picked
     * @param hardware such as "an integrated GPU"
     * @param inUse whether a run that asks for OpenCL gets this one
     * @param problem why it cannot be used, if that is so
     */
    public record Offered(String label, String hardware, boolean inUse, Optional<String> problem) {
        /** Returns a sentence or two. */
        public String summary() {
            return label + " is " + hardware + (inUse ? ", and OpenCL's choice." : ".")
                    + problem.map(" "::concat).orElse("");
        }
    }

    /**
     * A device that exists, whether or not it works.
     *
     * @param name the GPU's name, or "CPU"
     * @param driver the driver or runtime, with its version
     * @param memory its memory in bytes: for the CPU, Java's heap
     * @param largestN the most vertices whose arrays fit into that memory, up to the kernels' limit
     * @param passedSelfTest whether it got the known answers right
     */
    public record Found(String name, String driver, long memory, int largestN, boolean passedSelfTest) {
        /** Returns, say, "7.8 GB, for up to 20,000 vertices". */
        public String capacity() {
            return SizeText.ofBytes(memory) + ", for up to " + SizeText.ofGraph(largestN);
        }
    }
}
