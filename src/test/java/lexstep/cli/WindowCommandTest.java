package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import lexstep.ui.model.FailureLog;
import lexstep.ui.model.UserFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the window's command says when it opens no window. */
@Slow
class WindowCommandTest {
    @TempDir
    private Path folder;

    @Test
    void namesTheCauseOfABadFile() throws IOException {
        Map<Path, String> causes = Map.of(
                folder.resolve("absent.dot"), "no such file",
                Files.writeString(folder.resolve("blank.txt"), ""), "empty",
                Files.write(folder.resolve("photo.txt"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 13, 1, 2}),
                        "binary",
                Files.writeString(folder.resolve("cut.dot"), "graph {\n a -- "), "line 2");
        causes.forEach((file, cause) -> {
            Outcome outcome = Outcome.of(file);
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err())
                    .contains(file.getFileName().toString(), cause)
                    .hasLineCount(1);
        });
    }

    @Test
    void refusesAStartThatTheGraphLacks() {
        Outcome outcome = Outcome.of("samples/square.dot", "--start", "z");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("z").hasLineCount(1);
    }

    @Test
    void neverReplacesADeviceAskedForByName() {
        assumeFalse(Outcome.of("devices").out().contains("cuda: usable"), "needs a machine without CUDA");
        Outcome outcome = Outcome.of("--device", "cuda");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.err()).contains("CUDA").hasLineCount(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void saysInOneLineThatThereIsNoDisplay() {
        Fork fork = Fork.java(Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "none"), Main.class.getName());
        assertThat(fork.status()).isEqualTo(2);
        assertThat(fork.err()).contains("the window cannot open").hasLineCount(1);
    }

    @Test
    void onASystemWithoutJavaFxOnlyTheWindowIsRefused() {
        Fork window = Fork.java(Map.of(), "-Dos.arch=riscv64", Main.class.getName());
        Fork check = Fork.java(Map.of(), "-Dos.arch=riscv64", Main.class.getName(), "check", "samples/square.dot");

        assertThat(window.status()).isEqualTo(2);
        assertThat(window.err()).contains("no JavaFX for", "on riscv64").hasLineCount(1);
        check.assertClean();
    }

    @Test
    void aFaultIsOneLineAndItsTraceIsLogged() {
        StringWriter err = new StringWriter();
        Path log = new FailureLog(UserFolders.folder()).file();

        assertThat(Main.failed(new StackOverflowError(), new PrintWriter(err))).isEqualTo(1);

        assertThat(err.toString())
                .contains("StackOverflowError", log.toString())
                .hasLineCount(1);
        assertThat(log).content(StandardCharsets.UTF_8).contains("aFaultIsOneLineAndItsTraceIsLogged");
    }

    @Test
    void listsEveryCommandWithExamples() {
        assertThat(Outcome.of("--help").out())
                .contains("check", "trace", "export", "verify", "convert", "generate", "devices", "bench", "Examples:");
    }
}
