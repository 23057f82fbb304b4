package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.cli.Main;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import lexstep.testing.Fork;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

/**
 * The OpenCL kernels in Oclgrind, a simulator by other people that checks every call, every access and every race. Its
 * check for uninitialised values stays off, since it gives false reports after a buffer is written in parts.
 */
@Slow
class OclgrindTest {
    /** The command oclgrind would preload its library, which JOCL passes by. So it is named as the only driver. */
    private static final Path DRIVER = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");

    private static final Pattern SOURCE_LINE = Pattern.compile("At line .*\\n\\s*(.*)");

    // docs/reference/devices.md explains these.
    private static final Race UNLINKING =
            new Race("kernel4", Set.of("next_label[label[x]] = next_label[s];", "if (next_label[label[x]] == NIL)"));
    private static final List<Race> TIES = List.of(
            new Race("kernel2", Set.of("*cell = new_set;")),
            new Race("kernel4", Set.of("*cell = x;")),
            new Race("mcsKernel3", Set.of("*cell = x;")));

    private record Race(String kernel, Set<String> statements) {}

    @Test
    void withPrioritiesTheOnlyRaceIsKernel4sHarmlessOne() {
        assertThat(races("breaksTiesByPriority", Map.of())).containsOnly(UNLINKING);
    }

    @Test
    void theKernelsSuitADeviceWithTinyBlocksAndLittleLocalMemory() {
        Map<String, String> limits = Map.of("OCLGRIND_MAX_WGSIZE", "2", "OCLGRIND_LOCAL_MEM_SIZE", "4096");
        assertThat(races("breaksTiesByPriority", limits)).containsOnly(UNLINKING);
    }

    /** The self-test comes first, and runs every kernel. */
    static void breaksTiesByPriority() {
        for (Generators.Kind kind : List.of(Generators.Kind.CLIQUE, Generators.Kind.DENSE, Generators.Kind.CHORDAL)) {
            Graph threeWordsARow = Generators.generate(kind, 70, 1);
            DeviceCheck.agreesWithPartition(threeWordsARow, DeviceChoice.OPENCL, DeviceCheck.seeded(1));
        }
        Graph sample = TestGraphs.firstSample();
        assertThat(DeviceCheck.dump(sample, DeviceChoice.OPENCL, DeviceCheck.seeded(1)))
                .isEqualTo(DeviceCheck.dump(sample, DeviceChoice.CPU, DeviceCheck.seeded(1)));
    }

    @Test
    void racedTiesAddJustTheirOwnRaces() {
        assertThat(races("leavesTiesToRaces", Map.of()).stream().filter(race -> !race.equals(UNLINKING)))
                .hasSameElementsAs(TIES);
    }

    static void leavesTiesToRaces() {
        Graph sample = TestGraphs.firstSample();
        boolean chordal = TestGraphs.chordalByJGraphT(sample);
        assertThat(Devices.runLexBfs(sample, DeviceChoice.OPENCL, DeviceCheck.RACE)
                        .peo())
                .isEqualTo(chordal);
        assertThat(Devices.runMcs(sample, DeviceChoice.OPENCL, DeviceCheck.RACE).peo())
                .isEqualTo(chordal);
    }

    @Test
    void aDeviceWithTooLittleLocalMemoryIsNotUsed() {
        Fork devices =
                Fork.java(environment(Map.of("OCLGRIND_LOCAL_MEM_SIZE", "1024")), Main.class.getName(), "devices");
        assertThat(devices.out()).contains("opencl: not usable", "CL_OUT_OF_RESOURCES", "did not pass its self-test");
    }

    /** Runs a method of this class under Oclgrind, which must report nothing but races. */
    private static List<Race> races(String method, Map<String, String> limits) {
        Fork fork = Fork.java(environment(limits), Fork.class.getName(), OclgrindTest.class.getName(), method);
        assertThat(fork.status()).as(fork.err()).isZero();
        // A report begins at the margin, and goes on indented.
        return Arrays.stream(fork.err().strip().split("\\n(?=\\S)"))
                .map(OclgrindTest::race)
                .distinct()
                .toList();
    }

    private static Race race(String report) {
        assertThat(report).containsPattern("^(Read|Write)-write data race");
        String kernel = report.lines().toList().get(1).replace("Kernel:", "").strip();
        return new Race(
                kernel,
                SOURCE_LINE.matcher(report).results().map(line -> line.group(1)).collect(Collectors.toSet()));
    }

    private static Map<String, String> environment(Map<String, String> limits) {
        Needs.that(OS.LINUX.isCurrentOs() && Files.exists(DRIVER), "Oclgrind, where Debian installs it");
        Map<String, String> environment = new HashMap<>(limits);
        environment.put("OCL_ICD_VENDORS", DRIVER.toString());
        environment.put("OCLGRIND_CHECK_API", "1");
        environment.put("OCLGRIND_DATA_RACES", "1");
        environment.put("OCLGRIND_MAX_ERRORS", "1000000");
        return environment;
    }
}
