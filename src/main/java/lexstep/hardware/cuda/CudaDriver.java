package lexstep.hardware.cuda;

import jcuda.JCudaVersion;
import jcuda.LibUtils;
import lexstep.device.DeviceException;
import lexstep.device.backend.Backend;
import lexstep.hardware.driver.DriverPresence;
import lexstep.hardware.driver.NativeBindings;

/** Opens the CUDA device. JCuda is loaded only after a quick look has found that it can work on this computer. */
public final class CudaDriver {
    private CudaDriver() {}

    /** Opens the first NVIDIA GPU, or throws a {@link DeviceException} that says why there is none. */
    public static Backend open() {
        if (!DriverPresence.jcudaSupportsPlatform()) {
            throw new DeviceException(
                    "CUDA is not available: JCuda does not exist for " + DriverPresence.platform() + ".");
        }
        if (!DriverPresence.mayHaveCudaDriver()) {
            throw new DeviceException("CUDA is not available: no NVIDIA driver is installed.");
        }
        String library = LibUtils.createPlatformLibraryName("JCudaDriver-" + JCudaVersion.get());
        NativeBindings.prepare("CUDA", LibUtils.createLibraryFileName(library));
        try {
            return CudaBackend.open();
        } catch (LinkageError missing) {
            // Windows binds all of a library's imports at once, and JCuda's include functions that came with CUDA 12.
            String cause = DriverPresence.isWindows()
                    ? "JCuda needs an NVIDIA driver for CUDA 12 or later; update the driver"
                    : "JCuda or the NVIDIA driver could not be loaded";
            throw new DeviceException("CUDA is not available: " + cause + ".", missing);
        }
    }
}
