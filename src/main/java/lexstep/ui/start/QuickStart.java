package lexstep.ui.start;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lexstep.ui.model.UserFolders;

/**
 * Decides whether the window is opened in a {@link WindowProcess}, which has a {@link ClassArchive} and the options for a
 * quick start. A jar can carry neither. The installed app needs none of this, because its runtime has both.
 */
public final class QuickStart {
    /** This system property turns the quick start on or off. Without it, only a start from one jar is quick. */
    static final String SWITCH = "lexstep.archive";

    /** Java 23 is the first that can be told to let JavaFX 21 use {@code sun.misc.Unsafe} without a warning. */
    private static final int FIRST_JAVA_WITH_UNSAFE_OPTION = 23;

    private QuickStart() {}

    /** Returns the options with which this version of Java opens the window soonest, and without warnings. */
    public static List<String> javaOptions() {
        // A start runs much code thousands of times. Optimising that code would take a core from the window, so the
        // optimising compiler (tier 4) waits until code has run about a million times.
        List<String> options = new ArrayList<>(List.of(
                "-XX:Tier4InvocationThreshold=1000000",
                "-XX:Tier4MinInvocationThreshold=200000",
                "-XX:Tier4CompileThreshold=2000000",
                "-XX:Tier4BackEdgeThreshold=1000000",
                "-XX:CompileCommand=quiet"));
        // The packages that work on large graphs are optimised after a tenth of that wait.
        for (String name : List.of("graph", "io", "layout", "algorithm", "device", "hardware")) {
            options.add("-XX:CompileCommand=CompileThresholdScaling,lexstep." + name + ".*::*,0.1");
        }
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_UNSAFE_OPTION) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return options;
    }

    /**
     * Runs the second Java to its end and returns its exit status. Returns nothing if this Java should do the work:
     * because the arguments name a command, or because the quick start is impossible or has failed.
     */
    public static OptionalInt run(Class<?> main, String... args) {
        return prepare(main, args).map(WindowProcess::run).orElse(OptionalInt.empty());
    }

    private static Optional<WindowProcess> prepare(Class<?> main, String... args) {
        try {
            String classPath = System.getProperty("java.class.path");
            if (!isWanted(main, classPath) || !opensWindow(args)) {
                return Optional.empty();
            }
            List<String> usersOptions = ManagementFactory.getRuntimeMXBean().getInputArguments();
            Optional<Path> cache = UserFolders.cache();
            if (cache.isEmpty() || !canPassOn(usersOptions)) {
                return Optional.empty();
            }
            ClassArchive archive = new ClassArchive(cache.get(), classPath);
            return archive.state() == ClassArchive.State.IMPOSSIBLE
                    ? Optional.empty()
                    : Optional.of(new WindowProcess(archive, usersOptions, main, List.of(args)));
        } catch (IOException | RuntimeException | LinkageError cannotPrepare) {
            // The quick start only saves time. A trimmed Java without java.management ends up here, for example.
            return Optional.empty();
        }
    }

    private static boolean isWanted(Class<?> main, String classPath) {
        // The app is a module. Its class path is whatever the user's CLASSPATH variable happens to name.
        boolean isApp = main.getModule().isNamed();
        boolean isHotSpot = System.getProperty("java.vm.name").contains("Server VM");
        boolean isOneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        return !isApp && isHotSpot && Boolean.parseBoolean(System.getProperty(SWITCH, String.valueOf(isOneJar)));
    }

    /** Guesses, without the slow parser, whether these arguments open the window. A wrong guess costs only time. */
    static boolean opensWindow(String... args) {
        for (String arg : args) {
            if (arg.equals("--help") || arg.equals("--version") || canBeReadOnlyOnce(arg)) {
                return false;
            }
        }
        return args.length == 0 || args[0].startsWith("--") || new File(args[0]).isFile();
    }

    /**
     * Standard input and pipes stay with this process. A name such as /dev/fd/63 would not exist in another one, and
     * if the quick start failed, what it had read from a pipe could not be read again.
     */
    private static boolean canBeReadOnlyOnce(String arg) {
        File file = new File(arg);
        boolean isNamedPipe = file.exists() && !file.isFile() && !file.isDirectory();
        return arg.equals("-") || arg.startsWith("/dev/") || arg.startsWith("/proc/") || isNamedPipe;
    }

    /** A debugger, or an archive of the user's own, is meant for this very process and cannot be passed on. */
    static boolean canPassOn(List<String> options) {
        for (String option : options) {
            boolean isAgent = option.startsWith("-agent") || option.startsWith("-javaagent");
            boolean isAboutArchives = option.startsWith("-Xshare")
                    || (option.startsWith("-XX:") && (option.contains("Archive") || option.contains("AOT")));
            if (isAgent || isAboutArchives) {
                return false;
            }
        }
        return true;
    }
}
