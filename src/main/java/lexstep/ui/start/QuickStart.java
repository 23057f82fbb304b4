package lexstep.ui.start;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import lexstep.ui.model.UserFolders;

/**
 * Opens the window in a second Java that has a {@link ClassArchive} and the options for a quick start, since a jar can
 * carry neither. The app needs none of this: its runtime has both.
 */
public final class QuickStart {
    private static final String SWITCH = "lexstep.archive";

    /** By then the window is open, and has loaded what a start needs. */
    private static final int SECONDS_OF_LEARNING = 10;

    private QuickStart() {}

    /** Returns the options with which this version of Java opens the window soonest, and without warnings. */
    public static List<String> javaOptions() {
        // Starting runs much code thousands of times, and optimising that would take a core from the window.
        List<String> options = new ArrayList<>(List.of(
                "-XX:Tier4InvocationThreshold=1000000",
                "-XX:Tier4MinInvocationThreshold=200000",
                "-XX:Tier4CompileThreshold=2000000",
                "-XX:Tier4BackEdgeThreshold=1000000",
                "-XX:CompileCommand=quiet"));
        // The code that works on large graphs must not wait so long.
        for (String hot : List.of("graph", "io", "layout", "algorithm", "device")) {
            options.add("-XX:CompileCommand=CompileThresholdScaling,lexstep." + hot + ".*::*,0.1");
        }
        if (Runtime.version().feature() >= 23) {
            // JavaFX 21, the last for Java 17, uses Unsafe.
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return options;
    }

    /** Runs the second Java to its end and returns its exit status, or nothing if this one should do the work. */
    public static OptionalInt run(Class<?> main, String... args) {
        String classPath = System.getProperty("java.class.path");
        boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        if (!Boolean.parseBoolean(System.getProperty(SWITCH, String.valueOf(oneJar)))
                || !opensWindow(args)
                || !System.getProperty("java.vm.name").contains("Server VM")) {
            return OptionalInt.empty();
        }
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        Optional<Path> cache = UserFolders.cache();
        if (cache.isEmpty() || !canPassOn(given)) {
            return OptionalInt.empty();
        }
        try {
            ClassArchive archive = new ClassArchive(cache.get(), classPath);
            return archive.hasFailed() ? OptionalInt.empty() : OptionalInt.of(run(archive, given, main, args));
        } catch (IOException | InvalidPathException cannotStart) {
            return OptionalInt.empty();
        }
    }

    /** A wrong guess costs only time. A file such as /dev/fd/63 would not exist in another process. */
    static boolean opensWindow(String... args) {
        for (String arg : args) {
            if (arg.startsWith("/dev/")
                    || arg.startsWith("/proc/")
                    || arg.equals("--help")
                    || arg.equals("--version")) {
                return false;
            }
        }
        return args.length == 0 || args[0].equals("-") || args[0].startsWith("--") || new File(args[0]).isFile();
    }

    /** A debugger, or an archive of the user's own, is meant for this very process. */
    static boolean canPassOn(List<String> options) {
        for (String option : options) {
            if (option.startsWith("-agent")
                    || option.startsWith("-javaagent")
                    || option.startsWith("-Xshare")
                    || (option.startsWith("-XX:") && (option.contains("Archive") || option.contains("AOT")))) {
                return false;
            }
        }
        return true;
    }

    private static int run(ClassArchive archive, List<String> given, Class<?> main, String... args) throws IOException {
        boolean learning = !archive.exists();
        List<String> java = new ArrayList<>();
        java.add(ProcessHandle.current()
                .info()
                .command()
                .orElse(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        java.addAll(javaOptions());
        java.add("--enable-native-access=ALL-UNNAMED");
        java.addAll(given);

        List<String> command = new ArrayList<>(java);
        command.addAll(learning ? archive.optionsToLearn() : archive.optionsToUse());
        command.addAll(List.of("-D" + SWITCH + "=false", main.getName()));
        // Without any argument the parser would not be loaded, and a later start with a file needs it.
        command.addAll(learning && args.length == 0 ? List.of("--") : List.of(args));
        Process window = withoutOptionsInEnvironment(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(window::destroy));
        try {
            if (learning) {
                window.waitFor(SECONDS_OF_LEARNING, TimeUnit.SECONDS);
                archive.make(java);
            }
            int status = window.waitFor();
            if (!learning && isCrash(status)) {
                archive.discard();
            }
            return status;
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** A damaged archive kills Java itself. LexStep's own statuses are up to 3, and the others are Ctrl+C and kill. */
    private static boolean isCrash(int status) {
        return !List.of(0, 2, 3, 130, 143).contains(status);
    }

    /** Options from the environment are among the given ones, and have been announced once already. */
    static ProcessBuilder withoutOptionsInEnvironment(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            builder.environment().remove(variable);
        }
        return builder;
    }
}
