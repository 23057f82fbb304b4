package lexstep.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What a test needs beyond a JDK. Without it the test is skipped with a reason, except in CI, where it fails. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String what) {
        if (Boolean.getBoolean("lexstep.requireAll")) {
            assertTrue(present, "CI needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    /** The build compiles the script, unless it is told to skip that. */
    public static void practiceScript() {
        that(Needs.class.getResource("/lexstep/export/core.js") != null, "the practice page's compiled script");
    }

    public static void linuxOnX64() {
        that(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "Linux on x86-64");
    }

    /** Returns the path of a program on the PATH. */
    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), name + " on the PATH");
        return found.orElseThrow();
    }

    /** Returns the folder of other projects' graph files, which is kept beside this project. */
    public static Path sharedGraphs() {
        Path folder = Path.of("..", "shared", "graphs");
        that(Files.isDirectory(folder), "the graph files in " + folder);
        return folder;
    }
}
