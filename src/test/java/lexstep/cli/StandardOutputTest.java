package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Linux has a device, /dev/full, that behaves like a file on a full disk. */
@EnabledOnOs(OS.LINUX)
@Slow
class StandardOutputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check samples/square.dot",
                "check samples/square.dot --json",
                "trace samples/square.dot",
                "convert samples/square.dot --to graphml -o -",
                "generate tree 5 -o -",
                "--help",
                "--version"
            })
    void aFullDiskIsExitStatusTwo(String command) throws IOException {
        StringWriter err = new StringWriter();
        try (FileOutputStream full = new FileOutputStream("/dev/full")) {
            assertThat(Main.run(new StandardOutput(full), new PrintWriter(err), command.split(" ")))
                    .isEqualTo(2);
        }
        assertThat(err.toString())
                .startsWith("lexstep: cannot write to standard output: ")
                .hasLineCount(1);
    }

    @Test
    void aClosedPipeIsQuiet() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Fork pipeline = Fork.run(
                Map.of("CLASSPATH", System.getProperty("java.class.path")),
                List.of(
                        "bash",
                        "-o",
                        "pipefail",
                        "-c",
                        "\"$0\" lexstep.cli.Main generate tree 50000 -o - | head -n 1",
                        java));
        pipeline.assertClean();
        assertThat(pipeline.out()).hasLineCount(1);
    }
}
