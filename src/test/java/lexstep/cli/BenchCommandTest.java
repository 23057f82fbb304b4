package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class BenchCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsJsonAndWritesTheTableAndThePlot() throws IOException {
        Path csv = folder.resolve("results.csv");
        Path plot = folder.resolve("plot.png");
        Outcome outcome = Outcome.of("bench", "--quick", "--device", "cpu", "--json", "-o", csv, "-o", plot);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("%  Chordal, N = 2,000\n");
        assertThat(new ObjectMapper().readTree(outcome.out()).get("results")).hasSize(16);
        assertThat(Files.readAllLines(csv)).hasSize(17);
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isEqualTo(1920);
    }

    @Test
    void refusesABadOutputBeforeItMeasures() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "precious");
        for (Path output : List.of(old, folder.resolve("plot.bmp"), folder.resolve("nowhere/plot.png"))) {
            Outcome outcome = Outcome.of("bench", "-o", output);
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).startsWith("lexstep: " + output).hasLineCount(1);
        }
        assertThat(old).hasContent("precious");
    }

    @Test
    void theCpuIsTimedOnEveryGraphThatItsPackedKernelsFit() {
        Fork fork =
                Fork.java(Map.of(), "-Xmx26m", Main.class.getName(), "bench", "--quick", "--device", "cpu", "--csv");
        assertThat(fork.status()).as(fork.err()).isZero();
        assertThat(fork.out().lines()).anyMatch(line -> line.startsWith("tree,2000,") && line.contains(",cpu,"));
    }
}
