package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lexstep.cli.Main;
import lexstep.hardware.CandidateDevice;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real JCuda code and the PTX that ships, on the stand-in driver. No GPU takes part. */
@Slow
class CudaDeviceTest {
    private static String file;

    @BeforeAll
    static void writeGraph(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("edges.txt"), "a b\nb c\nc d\nd a\nd e\n")
                .toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "passesEveryCheck",
                "copiesLittleAndLeaksNothing",
                "refusesFaultyDrivers",
                "survivesRunningOutOfMemory",
                "handsOverWhereverItFails",
                "startsAgainWhereverATunedRunFails",
                "cancelEndsATunedRunAfterTheLaunchInHand"
            })
    void onTheStandIn(String scenario) {
        Fork.java(
                        StandIn.environment(),
                        "-Xmx256m",
                        passedOn("lexstep.requireAll"),
                        passedOn("lexstep.exhaustive"),
                        Fork.class.getName(),
                        CudaScenarios.class.getName(),
                        scenario)
                .assertClean();
    }

    private static String passedOn(String property) {
        return "-D" + property + "=" + Boolean.getBoolean(property);
    }

    @Test
    void theStandInObjectsToMisuse() {
        Fork misuse = Fork.java(
                StandIn.environment(), Fork.class.getName(), CudaScenarios.class.getName(), "misusesTheDriver");
        assertThat(misuse.status()).isZero();
        assertThat(misuse.err()).contains("out of bounds", "no bytes", "without a context", "1 allocations leaked");
    }

    @Test
    void aFailedLaunchEndsARunOnCudaButNotOnAuto() {
        String cause = "lexstep: Stand-in GPU failed while it ran the kernels (CUDA_ERROR_LAUNCH_FAILED)";
        assertThat(checkWithFailingLaunch("cuda")).isEqualTo(new Fork(3, "", cause + ".\n"));
        Fork auto = checkWithFailingLaunch("auto");
        assertThat(auto.status()).isZero();
        assertThat(auto.out()).contains("\"chordal\":false").doesNotContain("cuda");
        assertThat(auto.err())
                .startsWith(cause)
                .endsWith("took over from the start.\n")
                .hasLineCount(1);
    }

    private static Fork checkWithFailingLaunch(String device) {
        String error = String.valueOf(StandIn.LAUNCH_FAILED);
        return Fork.java(
                StandIn.environment(),
                CudaScenarios.class.getName(),
                StandIn.HALFWAY,
                "2",
                error,
                "check",
                file,
                "--json",
                "--device",
                device);
    }

    @Test
    void withoutADriverItExitsWithThreeAndOneLine() {
        assumeTrue(CandidateDevice.CUDA.probe() instanceof CandidateDevice.Missing, "needs a computer without CUDA");
        assertOneLine(
                Fork.java(Map.of(), Main.class.getName(), "check", file, "--device", "cuda"), "CUDA is not available");
        Fork.java(Map.of(), Main.class.getName(), "check", file, "--device", "auto")
                .assertClean();
    }

    @Test
    void aDriverThatCannotBeLoadedIsOneLineToo(@TempDir Path folder) throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "needs LD_LIBRARY_PATH");
        Files.writeString(folder.resolve("libcuda.so.1"), "not a library");
        Map<String, String> environment = Map.of("LD_LIBRARY_PATH", folder.toString());
        assertOneLine(Fork.java(environment, Main.class.getName(), "check", file, "--device", "cuda"), "JCuda");
    }

    @Test
    void aPlatformWithoutJcudaIsNamed() {
        Fork arm = Fork.java(Map.of(), "-Dos.arch=aarch64", Main.class.getName(), "check", file, "--device", "cuda");
        assertOneLine(arm, "on aarch64");
    }

    private static void assertOneLine(Fork fork, String words) {
        assertThat(fork.err()).contains(words).hasLineCount(1);
        assertThat(fork.out()).isEmpty();
        assertThat(fork.status()).isEqualTo(3);
    }
}
