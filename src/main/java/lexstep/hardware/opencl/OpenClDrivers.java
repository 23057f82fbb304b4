package lexstep.hardware.opencl;

import java.util.List;
import lexstep.device.DeviceException;
import lexstep.hardware.driver.NativeBindings;
import org.jocl.LibUtils;

/** Loads OpenCL, and asks its drivers which devices they have. */
public final class OpenClDrivers {
    /** JOCL has no method that tells its version, so the name of its native library must follow the pom by hand. */
    private static final String JOCL_LIBRARY = "JOCL_2_0_6";

    private OpenClDrivers() {}

    /** Lists the devices that can compile the kernels, or throws a {@link DeviceException} if OpenCL is missing. */
    public static List<OfferedOpenClDevice> offeredDevices() {
        NativeBindings.prepare(
                "OpenCL", LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName(JOCL_LIBRARY)));
        try {
            return OpenClBackend.offers();
        } catch (LinkageError missing) {
            throw new DeviceException(OpenClBackend.NO_DRIVER, missing);
        }
    }
}
