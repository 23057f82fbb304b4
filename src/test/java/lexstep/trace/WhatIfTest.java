package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.RandomScheduler;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.lab.lanes.ThreadLanesTest;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class WhatIfTest {
    private static final int LARGEST = Boolean.getBoolean("lexstep.requireAll") ? 5 : 4;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NO_BARRIER_1_2  | ab ac ad de | 1  | no vertex would be next
        NO_BARRIER_1_2  | ab ac       | 1  | Only by luck
        NO_BARRIER_2_3  | ab ac bd    | 2  | No arrow leads to b any more
        NO_BARRIER_2_3  | ab bc cd    | 6  | d read next_label[S1] on line 19, before c wrote S3 there
        NO_BARRIER_3_4  | ab bc       | 3  | c read counter[S2] on line 16, before b wrote 1 there
        PRINTED_KERNEL4 | ab bc cd    | 8  | there is no next vertex
        PRINTED_TESTING | ab bc ac    | 17 | b and c fail on their own parents
        """)
    void breaksAndSaysHow(WhatIf fault, String edges, int step, String words) {
        try (Trace trace = Runs.open(TestGraphs.letters(edges), fault)) {
            assertThat(trace.outline().lastStep()).isEqualTo(step);
            assertThat(trace.step(step).phase()).isEqualTo("broken");
            assertThat(trace.step(step).narration().text()).contains(words);
            assertThat(trace.caveat()).contains("What if: " + fault.title());
            assertThat(Lanes.of(trace, step, 0).agrees()).isFalse();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyRunEndsInRealDamageOrInTheTrueVerdict(WhatIf fault) {
        Runs.awkward().forEach(graph -> {
            try (Trace trace = Runs.open(graph, fault)) {
                List<Step> steps = Runs.steps(trace);
                steps.forEach(step -> TraceTest.assertFits(graph, step));
                Step last = steps.get(steps.size() - 1);
                IntStream.of(last.number() - 1, last.number())
                        .filter(trace::hasLanes)
                        .forEach(number -> ThreadLanesTest.assertConsistent(Lanes.of(trace, number, 0)));
                assertTrue(trace.highlights().stream().allMatch(mark -> mark.step() < last.number()));
                if (fault == WhatIf.PRINTED_TESTING) {
                    assertEquals(graph.edgeCount() > 0 && TestGraphs.chordalByJGraphT(graph), breaks(trace));
                } else if (breaks(trace)) {
                    assertDamaged(fault, last, graph);
                } else {
                    assertThat(last.narration().text()).contains("found no schedule");
                }
            }
        });
    }

    /** Follows the arrows as a reader of the picture would. */
    private static void assertDamaged(WhatIf fault, Step step, Graph graph) {
        List<VertexGroup> groups = Runs.groups(step);
        Map<Integer, VertexGroup> byId =
                groups.stream().collect(Collectors.toMap(VertexGroup::id, Function.identity()));
        List<VertexGroup> reachable = new ArrayList<>();
        for (VertexGroup group = groups.get(0); group != null; group = byId.get(group.next())) {
            assertFalse(reachable.contains(group));
            reachable.add(group);
        }
        groups.forEach(group -> assertEquals(group.status() == Status.LOST, !reachable.contains(group)));
        assertEquals(
                graph.vertexCount() - step.order().size(),
                groups.stream().mapToInt(group -> group.members().size()).sum());
        long labels = groups.stream()
                .map(group -> ((VertexGroup.Rank.Label) group.rank()).numbers().get())
                .distinct()
                .count();
        assertTrue(
                switch (fault) {
                    case NO_BARRIER_1_2 -> labels < groups.size();
                    case PRINTED_KERNEL4 ->
                        reachable.stream().anyMatch(group -> group.members().isEmpty());
                    default -> reachable.size() < groups.size();
                });
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_BARRIER_1_2", "NO_BARRIER_2_3", "NO_BARRIER_3_4"})
    void whereNoBadScheduleIsFoundRandomOnesDoNoHarmEither(WhatIf fault) {
        KernelProgram program = KernelProgram.edited(KernelEdits.of(fault));
        assertTrue(randomScheduleBreaks(TestGraphs.firstSample(), program));
        Runs.upTo(LARGEST).forEach(graph -> {
            try (Trace trace = Runs.open(graph, fault)) {
                assertTrue(breaks(trace) || !randomScheduleBreaks(graph, program));
            }
        });
    }

    @Test
    void thePrintedKernel4SurvivesOnlyWhereNothingButFirstSetsRunEmpty() {
        Runs.upTo(LARGEST).forEach(graph -> {
            try (Trace truth = Runs.open(graph, Algorithm.PARALLEL_LEXBFS);
                    Trace printed = Runs.open(graph, WhatIf.PRINTED_KERNEL4)) {
                boolean needsAJump = Runs.steps(truth).stream()
                        .anyMatch(step -> step.phase().equals("kernel4")
                                && step.code().lines().get(3).lit());
                assertEquals(needsAJump, breaks(printed));
            }
        });
    }

    @Test
    void theLanesOfABrokenStepShowTheWriteThatWasLost() {
        try (Trace trace = Runs.open(TestGraphs.letters("ab ac bd"), WhatIf.NO_BARRIER_2_3)) {
            ThreadLanes lanes = Lanes.of(trace, 2, 0);
            assertThat(lanes.shuffled()).isFalse();
            assertThat(lanes.accesses().stream()
                            .filter(ThreadLanes.Access::writes)
                            .map(w -> w.cell() + " ← " + w.value()))
                    .containsSubsequence("next_label[S1] ← S3", "label[b] ← S3", "next_label[S1] ← S2");
        }
    }

    private static boolean breaks(Trace trace) {
        return trace.step(trace.outline().lastStep()).phase().equals("broken");
    }

    /** Runs the edited source from the start, where the what-if tries stretches of the device's list. */
    private static boolean randomScheduleBreaks(Graph graph, KernelProgram program) {
        Trial trial = new Trial(program, graph, Ties.LOWEST);
        Ints order = Chordality.test(graph).order();
        return LongStream.range(0, 10)
                .mapToObj(RandomScheduler::new)
                .anyMatch(random -> trial.run((number, launch) -> {
                            // Ties go to the lowest vertex, as in the what-if.
                            int time = number / Trial.KERNELS;
                            SimulatedMemory memory = launch.memory();
                            if (number % Trial.KERNELS == 0
                                    && time < order.size()
                                    && memory.get(KernelArray.LABEL, Trial.chosen(memory, time))
                                            == memory.get(KernelArray.LABEL, order.get(time))) {
                                memory.set(KernelArray.WINNER, time, order.get(time));
                            }
                            random.run(number, launch);
                        })
                        .isPresent());
    }

    @Test
    void thePrintedTestFailsTheVerticesThatItsSourceFails() {
        Graph graph = TestGraphs.letters("ab bc ac de f");
        try (Trace trace = Runs.open(graph, WhatIf.PRINTED_TESTING)) {
            Trial trial = new Trial(KernelProgram.edited(KernelEdits.of(WhatIf.PRINTED_TESTING)), graph, Ties.LOWEST);
            SimulatedMemory memory = trial.start();
            IntStream.range(0, trial.launches())
                    .forEach(launch -> trial.launch(launch, memory).finish());
            assertThat(((Diagram.Tested) trace.step(trace.outline().lastStep()).diagram())
                            .failed()
                            .toList())
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, graph.vertexCount())
                            .filter(x -> memory.get(KernelArray.FAILED_ON, x) != Graph.NONE)
                            .boxed()
                            .toList());
        }
    }
}
