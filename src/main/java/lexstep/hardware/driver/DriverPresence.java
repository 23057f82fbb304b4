package lexstep.hardware.driver;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Quick looks at the file system, which spare a computer without a GPU from loading native libraries at every start.
 * When in doubt, each look says that the driver may be there, and loading the library then decides.
 */
public final class DriverPresence {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final String ARCHITECTURE = System.getProperty("os.arch");
    private static final boolean LINUX = SYSTEM.equals("Linux");
    private static final String CUDA_DRIVER = "libcuda.so.1";

    /**
     * The names in /dev that a GPU's driver makes begin like this: graphics drivers, NVIDIA's, AMD's compute driver,
     * WSL's and ARM's.
     */
    private static final String[] GPU_NODES = {"dri", "nvidia", "kfd", "dxg", "mali"};

    private DriverPresence() {}

    public static String platform() {
        return SYSTEM + " on " + ARCHITECTURE;
    }

    public static boolean jcudaSupportsPlatform() {
        boolean x64 = ARCHITECTURE.equals("amd64") || ARCHITECTURE.equals("x86_64");
        return x64 && (LINUX || isWindows());
    }

    public static boolean isWindows() {
        return SYSTEM.startsWith("Windows");
    }

    public static boolean mayHaveCudaDriver() {
        if (!LINUX) {
            String windows = System.getenv("SystemRoot");
            return windows == null || new File(windows, "System32/nvcuda.dll").exists();
        }
        String folders = Objects.requireNonNullElse(System.getenv("LD_LIBRARY_PATH"), "")
                + ":/usr/lib:/usr/lib64:/usr/lib/x86_64-linux-gnu";
        for (String folder : folders.split(":", -1)) {
            if (new File(folder, CUDA_DRIVER).exists()) {
                return true;
            }
        }
        try {
            return Files.readString(Path.of("/etc/ld.so.cache"), StandardCharsets.ISO_8859_1)
                    .contains(CUDA_DRIVER);
        } catch (IOException unknown) {
            return true;
        }
    }

    public static boolean mayHaveGpu() {
        String[] nodes = new File("/dev").list();
        // Whoever names OpenCL drivers in the environment wants them tried.
        if (!LINUX
                || nodes == null
                || System.getenv("OCL_ICD_VENDORS") != null
                || System.getenv("OCL_ICD_FILENAMES") != null) {
            return true;
        }
        for (String node : nodes) {
            for (String prefix : GPU_NODES) {
                if (node.startsWith(prefix)) {
                    return true;
                }
            }
        }
        return false;
    }
}
