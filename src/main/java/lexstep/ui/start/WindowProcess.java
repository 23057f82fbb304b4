package lexstep.ui.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lexstep.system.SystemCodePage;

/**
 * The process in which a {@link QuickStart} opens the window. The first process waits for it, and opens the window
 * itself if the second fails before its window is open.
 *
 * <p>To tell that from a later failure, the first process makes a marker file, which the second deletes once its
 * window is open.
 */
public final class WindowProcess {
    /** This system property tells the second process the name of the marker file. */
    private static final String MARKER = "lexstep.startMarker";

    /**
     * These exit statuses are no fault of the quick start: success, bad input, a failed device, and the signals for a
     * closed terminal, Ctrl+C and kill.
     */
    private static final Set<Integer> DELIBERATE_ENDS = Set.of(0, 2, 3, 129, 130, 143);

    private static final Duration BETWEEN_LOOKS_AT_THE_CLASS_LIST = Duration.ofSeconds(2);

    /** The classes that are loaded this soon after the window's own, as by the user's first steps, are archived too. */
    private static final Duration FIRST_STEPS = Duration.ofSeconds(7);

    private final ClassArchive archive;
    private final Path marker;
    private final boolean makesArchive;

    /** The program and the options that both the window and the making of the archive use. */
    private final List<String> java = new ArrayList<>();

    private final List<String> windowCommand = new ArrayList<>();
    private volatile boolean shuttingDown;

    WindowProcess(ClassArchive archive, List<String> usersOptions, Class<?> main, List<String> args)
            throws IOException {
        this.archive = archive;
        this.marker = Files.write(archive.scratchFile("starting"), new byte[0]);
        this.makesArchive = archive.state() == ClassArchive.State.MISSING;
        String installedJava =
                Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // On Windows this keeps to javaw.exe, which opens no console.
        String program = ProcessHandle.current().info().command().orElse(installedJava);
        boolean isMac = System.getProperty("os.name").startsWith("Mac");
        java.addAll(isMac ? MacDock.javaNamedLexStep(Path.of(program), archive.folder()) : List.of(program));
        java.addAll(QuickStart.javaOptions());
        java.add("--enable-native-access=ALL-UNNAMED");
        java.addAll(usersOptions);

        windowCommand.addAll(java);
        windowCommand.addAll(makesArchive ? archive.optionsToListClasses() : archive.optionsToUse());
        windowCommand.addAll(
                List.of("-D" + QuickStart.SWITCH + "=false", "-D" + MARKER + "=" + marker, main.getName()));
        // Without any argument the command-line parser would not be loaded, and so would be missing from the archive.
        windowCommand.addAll(makesArchive && args.isEmpty() ? List.of("--") : args);
    }

    /** Tells whether this is a second process, whose failure to open the window the first will make up for. */
    public static boolean isThisProcess() {
        return System.getProperty(MARKER) != null;
    }

    /** Lets the first process know that the window is open, so that it will not open another after a later failure. */
    public static void reportOpenWindow() {
        if (isThisProcess()) {
            new File(System.getProperty(MARKER)).delete();
        }
    }

    /** Returns the exit status of the process, or nothing if it failed to open the window. */
    OptionalInt run() {
        if (!SystemCodePage.canSpell(String.join(" ", windowCommand))) {
            return OptionalInt.empty();
        }
        try {
            Process window =
                    withoutOptionsInEnvironment(windowCommand).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                shuttingDown = true;
                window.destroy();
            }));
            if (makesArchive) {
                makeArchiveOnceOpen(window);
            }
            int status = window.waitFor();
            if (DELIBERATE_ENDS.contains(status) || shuttingDown || !Files.exists(marker)) {
                return OptionalInt.of(status);
            }
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
        archive.discard();
        System.err.println("lexstep: the quick start failed, so the window opens without it");
        return OptionalInt.empty();
    }

    /** Waits for the window however long that takes, since a first start under a virus scanner can be very slow. */
    private void makeArchiveOnceOpen(Process window) throws InterruptedException {
        while (window.isAlive() && !archive.hasListedAWindow()) {
            window.waitFor(BETWEEN_LOOKS_AT_THE_CLASS_LIST.toSeconds(), TimeUnit.SECONDS);
        }
        window.waitFor(FIRST_STEPS.toSeconds(), TimeUnit.SECONDS);
        boolean failed = !window.isAlive() && window.exitValue() != 0;
        if (!failed && archive.hasListedAWindow()) {
            archive.make(java);
        }
    }

    /** Options from the environment are passed on among the user's options. Java would apply and announce them twice. */
    static ProcessBuilder withoutOptionsInEnvironment(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            builder.environment().remove(variable);
        }
        return builder;
    }
}
