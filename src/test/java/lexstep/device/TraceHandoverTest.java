package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class TraceHandoverTest {
    @Test
    void aTraceGoesOnUnchangedWhenItsDeviceFailsAndSaysSo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("graph.txt"), "a b\na c\nb c\nb d\nc e\nd e\ne f\n");
        Fork calm = trace(file, 0, "cpu");
        Fork disturbed = trace(file, 20, "auto");
        assertThat(disturbed.status()).isZero();
        assertThat(disturbed.out()).isEqualTo(calm.out()).contains("\"phase\":\"verdict\"");
        assertThat(disturbed.err()).contains("in iteration", "took over").hasLineCount(1);
    }

    private static Fork trace(Path file, int failingLaunch, String device) {
        return Fork.java(
                StandIn.environment(),
                CudaScenarios.class.getName(),
                StandIn.HALFWAY,
                String.valueOf(failingLaunch),
                String.valueOf(StandIn.LAUNCH_FAILED),
                "trace",
                file.toString(),
                "--device",
                device);
    }
}
