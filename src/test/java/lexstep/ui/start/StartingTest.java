package lexstep.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The decisions before a start. {@code .ci/try-package} makes real ones. */
class StartingTest {
    @TempDir
    Path folder;

    @Test
    void eachSystemIsGivenItsOwnJavaFx() {
        assertThat(JavaFxLibraries.platform("Windows 11", "amd64")).contains("win");
        assertThat(JavaFxLibraries.platform("Mac OS X", "aarch64")).contains("mac-aarch64");
        assertThat(JavaFxLibraries.platform("Mac OS X", "x86_64")).contains("mac");
        assertThat(JavaFxLibraries.platform("Linux", "aarch64")).contains("linux-aarch64");
        assertThat(JavaFxLibraries.platform("Windows 11", "aarch64")).isEmpty();
        assertThat(JavaFxLibraries.platform("FreeBSD", "amd64")).isEmpty();
    }

    @Test
    void onlyTheWindowIsWorthAWindowProcess() {
        assertThat(QuickStart.opensWindow()).isTrue();
        assertThat(QuickStart.opensWindow("samples/sun.dot", "--play")).isTrue();
        assertThat(QuickStart.opensWindow("check", "samples/sun.dot")).isFalse();
        assertThat(QuickStart.opensWindow("--help")).isFalse();
        assertThat(QuickStart.opensWindow("--play", "/dev/fd/63")).isFalse();
        assertThat(QuickStart.opensWindow("--play", "-")).isFalse();
    }

    @Test
    void aDebuggerKeepsTheWindowInItsOwnProcess() {
        assertThat(QuickStart.canPassOn(List.of("-Xmx4g", "-Dlexstep.home=C:/Archive/agents")))
                .isTrue();
        assertThat(QuickStart.canPassOn(List.of("-agentlib:jdwp=transport=dt_socket")))
                .isFalse();
        assertThat(QuickStart.canPassOn(List.of("-XX:SharedArchiveFile=mine.jsa")))
                .isFalse();
    }

    @Test
    void anotherJarGetsAnotherArchiveAndJarsComeFirst() throws IOException {
        Path jar =
                Files.writeString(folder.resolve("lexstep.jar"), "one release").toRealPath();
        Path classes = Files.createDirectory(folder.resolve("classes")).toRealPath();
        String classPath = classes + File.pathSeparator + jar;

        List<String> first = new ClassArchive(folder, classPath).optionsToUse();
        assertThat(new ClassArchive(folder, classPath).optionsToUse()).isEqualTo(first);
        assertThat(first.get(first.size() - 1)).endsWith(".jar" + File.pathSeparator + classes);

        Files.writeString(jar, "the next release");
        assertThat(new ClassArchive(folder, classPath).optionsToUse()).isNotEqualTo(first);
    }
}
