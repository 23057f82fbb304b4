package lexstep.ui.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.graphstream.ui.fx_viewer.FxViewPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real quick starts of a stand-in for the window, which says in which process it opened. */
@Slow
class WindowProcessTest {
    /** A Java that dies of a segmentation fault has this exit status. */
    private static final int CRASH = 139;

    @TempDir
    Path home;

    @Test
    void aCrashBeforeTheWindowIsOpenOpensItInTheFirstProcess() {
        Fork start = start("--crash-at-once");
        assertThat(start.out().lines()).containsExactly("opened in the first process");
        assertThat(start.err()).contains("the quick start failed").hasLineCount(1);
        assertThat(start.status()).isZero();
    }

    @Test
    void aCrashOfTheOpenWindowOpensNoOther() {
        Fork start = start("--crash-later");
        assertThat(start.out().lines()).containsExactly("opened in the second process");
        assertThat(start.status()).isEqualTo(CRASH);
    }

    @Test
    void aJavaWithoutTheManagementModuleStartsPlainly() {
        Fork start = start("--open", "--limit-modules=java.base");
        start.assertClean();
        assertThat(start.out().lines()).containsExactly("opened in the first process");
    }

    @Test
    void aSlowFirstStartMakesItsArchiveAndADamagedOneIsNeverUsed() throws IOException {
        assumeTrue(Boolean.getBoolean("lexstep.requireAll"), "waits for eleven seconds");
        start("--open-slowly").assertClean();
        assertThat(archive().state()).isEqualTo(ClassArchive.State.READY);

        try (RandomAccessFile file =
                new RandomAccessFile(archive().folder().resolve("classes.jsa").toFile(), "rw")) {
            file.seek(file.length() / 2);
            file.writeBytes("damage that keeps the size");
        }
        assertThat(archive().state()).isEqualTo(ClassArchive.State.MISSING);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void javaRunsUnderTheNameThatTheDockShows() {
        List<String> java = MacDock.javaNamedLexStep(Path.of(System.getProperty("java.home"), "bin", "java"), home);
        assertThat(Path.of(java.get(0))).hasFileName("LexStep");
        assertThat(home.resolve("icon.png")).isNotEmptyFile();
        assertThat(Fork.run(Map.of(), List.of(java.get(0), "--version")).out())
                .contains(System.getProperty("java.version"));
    }

    private ClassArchive archive() throws IOException {
        return new ClassArchive(home.resolve("cache"), System.getProperty("java.class.path"));
    }

    private Fork start(String behaviour, String... javaOptions) {
        List<String> arguments = new ArrayList<>(List.of(javaOptions));
        arguments.addAll(
                List.of("-Dlexstep.archive=true", "-Dlexstep.home=" + home, StandInWindow.class.getName(), behaviour));
        return Fork.java(Map.of(), arguments.toArray(String[]::new));
    }

    /** Starts as LexStep does, and then behaves in the second process as its argument says. */
    static final class StandInWindow {
        public static void main(String[] args) throws InterruptedException {
            OptionalInt elsewhere = QuickStart.run(StandInWindow.class, args);
            elsewhere.ifPresent(System::exit);
            if (!WindowProcess.isThisProcess()) {
                System.out.println("opened in the first process");
                return;
            }
            if (args[0].equals("--crash-at-once")) {
                Runtime.getRuntime().halt(CRASH);
            }
            if (args[0].equals("--open-slowly")) {
                Thread.sleep(11_000);
                System.out.println("loaded " + FxViewPanel.class);
            }
            WindowProcess.reportOpenWindow();
            System.out.println("opened in the second process");
            System.exit(args[0].equals("--crash-later") ? CRASH : 0);
        }
    }
}
