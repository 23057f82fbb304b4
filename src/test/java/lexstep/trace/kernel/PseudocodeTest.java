package lexstep.trace.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.LexBfsMemory;
import lexstep.device.McsMemory;
import lexstep.device.Recording;
import lexstep.graph.Ints;
import lexstep.hardware.Devices;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.DeviceMemories;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.lanes.CompiledPseudocode;
import lexstep.testing.TestGraphs;
import lexstep.trace.CodeListing;
import lexstep.trace.Runs;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ties the pseudocode, and who is said to have run it, to the source in {@code kernels/}. */
class PseudocodeTest {
    @ParameterizedTest
    @EnumSource
    void itsLinesTellOfTheSourcesLinesInTheirOrder(Pseudocode kernel) {
        List<String> source = kernel.source().lines().toList();
        assertThat(source)
                .as("the text that is shown is the text that the interpreter compiles")
                .isEqualTo(CompiledPseudocode.of(kernel).function().source());
        List<Integer> places = kernel.pieces().stream()
                .map(piece -> IntStream.range(0, source.size())
                        .filter(line -> source.get(line).contains(piece))
                        .findFirst()
                        .orElse(-1))
                .toList();
        assertThat(places).isSorted().doesNotContain(-1);
    }

    @Test
    void aLineThatWritesIsLitForTheThreadsThatRanItInTheInterpreter() {
        Stream.of(TestGraphs.firstSample(), TestGraphs.random(15, 0.3, 1)).forEach(graph -> {
            for (Algorithm algorithm : List.of(Algorithm.PARALLEL_LEXBFS, Algorithm.PARALLEL_MCS)) {
                try (Trace trace = Runs.open(graph, algorithm);
                        Recording<LexBfsMemory> lexBfs = Devices.recordLexBfs(graph, DeviceChoice.CPU, Ties.LOWEST);
                        Recording<McsMemory> mcs = Devices.recordMcs(graph, DeviceChoice.CPU, Ties.LOWEST)) {
                    for (Step step :
                            Runs.steps(trace).subList(1, trace.outline().prepareStep())) {
                        int time = step.iteration() - 1;
                        if (algorithm == Algorithm.PARALLEL_MCS) {
                            assertRanAsTold(
                                    step,
                                    "mcsK" + step.phase().substring(1),
                                    DeviceMemories.of(graph, mcs.after(step.number() - 1), time));
                        } else {
                            assertRanAsTold(
                                    step,
                                    step.phase(),
                                    DeviceMemories.of(graph, lexBfs.after(step.number() - 1), time));
                        }
                    }
                    Step prepare = trace.step(trace.outline().prepareStep());
                    assertRanAsTold(prepare, "preparationLNandP", DeviceMemories.unprepared(graph, prepare.order()));
                }
            }
        });
    }

    private static void assertRanAsTold(Step step, String name, SimulatedMemory before) {
        CompiledPseudocode kernel = CompiledPseudocode.of(Pseudocode.named(name));
        Ints threads = Ints.from(IntStream.range(0, before.vertexCount()));
        KernelLaunch launch = new KernelLaunch(
                        kernel.program(), kernel.function(), before, Math.max(0, step.iteration() - 1), true, threads)
                .watching(access -> access.isAtomic()
                        || (access.writes() && (access.cell().array() != KernelArray.LN || access.value() == 1)));
        // In step, every member of a set finds the arrow that it is about to move, as the steps tell it.
        launch.inStep(threads, Integer.MAX_VALUE);
        List<CodeListing.Line> ran = kernel.ranBy(launch.log()).lines();
        assertThat(ran.stream().mapToInt(line -> line.ranBy().size()).sum())
                .as("every write has a line")
                .isEqualTo(launch.log().stream()
                        .map(access -> List.of(access.line(), access.thread()))
                        .distinct()
                        .count());
        for (int line = 0; line < ran.size(); line++) {
            if (!ran.get(line).text().matches("(if|for|s|new) .*")) {
                assertEquals(
                        ran.get(line).ranBy(),
                        step.code().lines().get(line).ranBy(),
                        ran.get(line).text());
            }
        }
    }
}
