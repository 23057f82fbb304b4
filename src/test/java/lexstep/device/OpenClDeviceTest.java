package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lexstep.algorithm.Ties;
import lexstep.cli.Main;
import lexstep.device.backend.Backend;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.hardware.CandidateDevice;
import lexstep.hardware.Devices;
import lexstep.hardware.opencl.OpenClObjects;
import lexstep.testing.Fork;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs on whatever OpenCL offers here: in CI that is PoCL, whose work-groups really run at the same time. */
@Slow
class OpenClDeviceTest {
    private static final Path POCL = Path.of("/etc/OpenCL/vendors/pocl.icd");

    @BeforeEach
    void needsOpenCl() {
        // A device that is there but faulty must fail the tests, not skip them.
        Needs.that(
                Files.exists(POCL)
                        || !(CandidateDevice.of(DeviceChoice.OPENCL).get(0).probe() instanceof CandidateDevice.Missing),
                "an OpenCL device");
    }

    @ParameterizedTest
    @EnumSource
    void passes(DeviceCheck check) {
        check.on(DeviceChoice.OPENCL);
    }

    @Test
    void withoutADriverItExitsWithThreeAndOneLine(@TempDir Path folder) throws IOException {
        assumeTrue(OS.LINUX.isCurrentOs() && Files.exists(POCL), "needs the OpenCL loader of Linux");
        Path noVendors = Files.createDirectory(folder.resolve("vendors"));
        Path file = Files.writeString(folder.resolve("edges.txt"), "a b\n");
        Map<String, String> environment = Map.of("OCL_ICD_VENDORS", noVendors.toString());
        Fork named = Fork.java(environment, Main.class.getName(), "check", file.toString(), "--device", "opencl");
        assertThat(named)
                .isEqualTo(new Fork(3, "", "lexstep: OpenCL is not available: no OpenCL driver is installed.\n"));
    }

    @Test
    void onPoclAlone() {
        assumeTrue(OS.LINUX.isCurrentOs() && Files.exists(POCL), "needs PoCL");
        Map<String, String> environment = Map.of("OCL_ICD_VENDORS", POCL.toString(), "POCL_MEMORY_LIMIT", "1");
        Fork.call(environment, OpenClDeviceTest.class, "withOneGigabyte", "-Xmx48m");
    }

    static void withOneGigabyte() {
        DeviceReport report = Devices.survey().get(1);
        assertThat(report.usable()).isTrue();
        assertThat(report.chosenByAuto()).as("PoCL is no GPU").isFalse();
        int zero = report.found().orElseThrow().passedSelfTest() ? 0 : 1;
        assertThatThrownBy(() -> assertThat(1 / zero).isNotNull(), "PoCL has not kept the JVM's signals")
                .isInstanceOf(ArithmeticException.class);
        for (int n : new int[] {report.found().orElseThrow().largestN() + 1, 20_000}) {
            Graph large = GraphBuilder.numbered(n).build();
            assertThatThrownBy(() -> Devices.runPaperLexBfs(large, DeviceChoice.OPENCL, Ties.LOWEST))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("is out of memory");
        }

        Backend pocl = CandidateDevice.OPENCL_ANY.open();
        int before = OpenClObjects.heldFor(pocl);
        int runs = 50;
        for (int run = 0; run < runs; run++) {
            try (Recording<LexBfsMemory> recording =
                    Devices.recordLexBfs(GraphBuilder.numbered(10).build(), DeviceChoice.OPENCL, Ties.LOWEST)) {
                assertThat(recording.after(4).current()).isEqualTo(1);
                assertThat(OpenClObjects.heldFor(pocl)).isGreaterThan(before);
            }
        }
        // The driver's own threads may still hold the last few, but a leak would leave one for each run.
        assertThat(OpenClObjects.heldFor(pocl) - before).isLessThan(runs);
    }
}
