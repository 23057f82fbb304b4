package lexstep.hardware.opencl;

import java.util.Comparator;
import java.util.function.Supplier;
import lexstep.device.backend.Backend;

/**
 * A device that OpenCL offers, before it is opened.
 *
 * @param platform the name of the driver that offers it
 * @param unifiedMemory whether it shares the host's memory, as an integrated GPU does
 * @param opener compiles the kernels for it, or throws a {@code DeviceException}
 */
public record OfferedOpenClDevice(
        String name, String platform, boolean gpu, boolean unifiedMemory, long memory, Supplier<Backend> opener) {
    /**
     * The kind of hardware decides first and the memory only second, since an integrated GPU reports much of the
     * computer's memory as its own.
     */
    public static final Comparator<OfferedOpenClDevice> BEST_FIRST = Comparator.comparing(OfferedOpenClDevice::hardware)
            .thenComparing(Comparator.comparingLong(OfferedOpenClDevice::memory).reversed());

    /** What is behind a device, the best first. */
    public enum Hardware {
        DISCRETE_GPU("a discrete GPU"),
        INTEGRATED_GPU("an integrated GPU"),
        LAYERED_GPU("a GPU through Direct3D"),
        NO_GPU("no GPU");

        private final String words;

        Hardware(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public Hardware hardware() {
        // Windows reports its software renderer as a GPU, although it runs on the CPU.
        if (!gpu || name.equals("Microsoft Basic Render Driver")) {
            return Hardware.NO_GPU;
        }
        if (platform.equals("OpenCLOn12")) {
            return Hardware.LAYERED_GPU;
        }
        return unifiedMemory ? Hardware.INTEGRATED_GPU : Hardware.DISCRETE_GPU;
    }

    /** Returns its name with its driver's, since two drivers may offer one GPU. */
    public String label() {
        return name + " (" + platform + ")";
    }
}
