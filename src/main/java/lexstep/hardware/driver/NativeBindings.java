package lexstep.hardware.driver;

import java.io.IOException;
import java.nio.file.Path;
import lexstep.device.DeviceException;
import lexstep.system.NativeLibraryFiles;
import lexstep.system.PrivateWindowsFolder;
import lexstep.system.SystemCodePage;

/**
 * JCuda and JOCL copy their native libraries to the temporary folder, and load whatever they find there later, even
 * half of one. So the right file is put there before their classes are first used.
 */
public final class NativeBindings {

    private NativeBindings() {}

    /** Puts one library in its place. The name of the device is used in the message if that fails. */
    public static void prepare(String device, String library) {
        String resource = "/lib/" + library;
        Path file = temporaryFolder().resolve(library);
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

    /** Java cannot load a library from a folder whose name it cannot spell, so such a temporary folder is replaced. */
    private static Path temporaryFolder() {
        Path usual = Path.of(System.getProperty("java.io.tmpdir"));
        if (SystemCodePage.canSpell(usual)) {
            return usual;
        }
        Path folder = PrivateWindowsFolder.findOrMake().orElse(usual);
        // JCuda and JOCL can be told a folder in no other way.
        System.setProperty("java.io.tmpdir", folder.toString());
        return folder;
    }
}
