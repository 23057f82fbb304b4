package lexstep.device.backend;

import java.io.IOException;
import java.nio.file.Path;
import jcuda.JCudaVersion;
import lexstep.device.DeviceException;
import lexstep.support.NativeLibraryFiles;

/**
 * JCuda and JOCL copy their native libraries to the temporary folder, and load whatever they find there later, even
 * half of one. So the right file is put there before their classes are first used.
 */
final class NativeBindings {
    /** JOCL does not tell its version. */
    private static final String JOCL = "JOCL_2_0_6";

    private NativeBindings() {}

    static void prepareJcuda() {
        String name = jcuda.LibUtils.createPlatformLibraryName("JCudaDriver-" + JCudaVersion.get());
        prepare("CUDA", jcuda.LibUtils.createLibraryFileName(name));
    }

    static void prepareJocl() {
        prepare("OpenCL", org.jocl.LibUtils.createLibraryFileName(org.jocl.LibUtils.createPlatformLibraryName(JOCL)));
    }

    private static void prepare(String device, String library) {
        String resource = "/lib/" + library;
        Path file = Path.of(System.getProperty("java.io.tmpdir"), library);
        if (NativeBindings.class.getResource(resource) == null) {
            throw new DeviceException(
                    device + " is not available: LexStep has no library for " + DriverPresence.platform() + ".");
        }
        try {
            NativeLibraryFiles.ensure(resource, file);
        } catch (IOException unwritable) {
            throw new DeviceException(
                    device + " is not available: its library cannot be written to " + file + ".", unwritable);
        }
    }
}
