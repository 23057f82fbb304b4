package lexstep.device.backend;

import java.util.List;
import lexstep.device.DeviceException;

/** Opens the native devices, or says in a sentence why not. Only here can a missing library turn up. */
public final class Backends {
    public static final String NO_OPENCL_GPU = "OpenCL has no GPU on this computer.";

    private Backends() {}

    /** Opens the first NVIDIA GPU. */
    public static Backend cuda() {
        if (!DriverPresence.jcudaNatives()) {
            throw new DeviceException(
                    "CUDA is not available: JCuda does not exist for " + DriverPresence.platform() + ".");
        }
        if (!DriverPresence.cudaDriver()) {
            throw new DeviceException("CUDA is not available: no NVIDIA driver is installed.");
        }
        NativeBindings.prepareJcuda();
        try {
            return CudaBackend.open();
        } catch (LinkageError missing) {
            // Windows binds all of a library's imports at once, and JCuda's include functions that came with CUDA 12.
            String cause = DriverPresence.windows()
                    ? "JCuda needs an NVIDIA driver for CUDA 12 or later; update the driver"
                    : "JCuda or the NVIDIA driver could not be loaded";
            throw new DeviceException("CUDA is not available: " + cause + ".", missing);
        }
    }

    /** Tells whether it is worth loading OpenCL to look for a GPU. */
    public static boolean mayHaveGpu() {
        return DriverPresence.gpu();
    }

    /** Lists the devices of every OpenCL driver that can compile the kernels. */
    public static List<OfferedOpenClDevice> openClOffers() {
        NativeBindings.prepareJocl();
        try {
            return OpenClBackend.offers();
        } catch (LinkageError missing) {
            throw new DeviceException(OpenClBackend.NO_DRIVER, missing);
        }
    }
}
