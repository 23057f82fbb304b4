package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class LibraryDocsTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n(import .*?)\n\n(.*?)```\n\nThis prints `(.*?)`", Pattern.DOTALL);

    @Test
    void theExamplesPrintWhatTheDocsSayWithNoOtherLibrary(@TempDir Path folder) throws Exception {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("docs", "reference", "library.md")))
                .results()
                .toList();
        assertThat(examples).hasSize(2);
        Path classes = Path.of(Chordality.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        for (MatchResult example : examples) {
            Path source = Files.writeString(
                    folder.resolve("Example.java"),
                    example.group(1) + "class Example { public static void main(String[] args) {" + example.group(2)
                            + "}}");
            Process java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            classes.toString(),
                            source.toString())
                    .redirectErrorStream(true)
                    .start();
            assertThat(java.inputReader().lines().toList()).contains(example.group(3));
            assertThat(java.waitFor()).isZero();
        }
    }
}
