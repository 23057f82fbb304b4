package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.ProofCheck;
import lexstep.algorithm.Ties;
import lexstep.figure.FontFace;
import lexstep.graph.Graph;
import lexstep.runs.Traces;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.Trace.Highlight.Kind;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for the trace of every algorithm. */
@Slow
class TraceTest {
    @ParameterizedTest
    @EnumSource
    void everyStepFitsItsPanels(Algorithm algorithm) {
        Runs.awkward().forEach(graph -> {
            try (Trace trace =
                    Traces.open(graph, Runs.CPU.withAlgorithm(algorithm).with(FollowUp.INTERVAL, true))) {
                Runs.steps(trace).forEach(step -> assertFits(graph, step));
            }
        });
    }

    static void assertFits(Graph graph, Step step) {
        Runs.assertReadable(step.narration());
        CodeListing code = step.code();
        assertTrue(code.lines().size() <= 6 && code.tab() < code.tabs().size());
        for (CodeListing.Line line : code.lines()) {
            assertTrue(2 * line.indent() + line.text().length() <= 44, line.text());
            assertTrue(line.text().codePoints().allMatch(FontFace.MONO::hasGlyph), line.text());
        }
        assertTrue(step.table().rows().size() <= 5);
        assertTrue(step.table().leading().stream().allMatch(v -> v >= 0 && v < graph.vertexCount()));
        for (ArrayTable.Row row : step.table().rows()) {
            Runs.assertReadable(row.name(), 20);
            for (int x = 0; x < graph.vertexCount(); x++) {
                assertTrue(row.cells().apply(x).text().codePoints().allMatch(FontFace.SANS::hasGlyph));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void noTwoLiveSetsShareAShadeWhileOneIsFreeOrWhenSideBySide(Algorithm algorithm) {
        Stream<Graph> graphs = IntStream.range(0, 30).mapToObj(seed -> TestGraphs.random(30, 0.03 * seed, seed));
        graphs.forEach(graph -> {
            try (Trace trace = Runs.open(graph, algorithm)) {
                Map<Integer, Integer> shades = Map.of();
                for (int number = 0; number < trace.outline().prepareStep(); number++) {
                    shades = checkShades(Runs.groups(trace.step(number)), shades);
                }
            }
        });
    }

    private static Map<Integer, Integer> checkShades(List<VertexGroup> groups, Map<Integer, Integer> before) {
        List<VertexGroup> live = groups.stream()
                .filter(group -> !group.members().isEmpty() || group.status() == VertexGroup.Status.NEW)
                .toList();
        List<Integer> colours =
                live.stream().map(VertexGroup::shade).filter(shade -> shade > 0).toList();
        assertThat(Set.copyOf(colours)).hasSize(Math.min(colours.size(), VertexGroup.SHADES - 1));
        Map<Integer, Integer> shades = new HashMap<>();
        int beside = -1;
        for (VertexGroup group : live) {
            assertNotEquals(beside, group.shade());
            assertTrue(group.shade() > 0 || beside == -1, "only the first group can be grey");
            Integer old = before.get(group.id());
            if (old != null
                    && Collections.frequency(before.values(), old) == 1
                    && groups.size() < VertexGroup.SHADES
                    && group.rank() instanceof VertexGroup.Rank.Label) {
                assertEquals(old, group.shade(), "a set keeps a shade that is its own");
            }
            beside = group.shade();
            shades.put(group.id(), group.shade());
        }
        return shades;
    }

    @Test
    void theSetsOfTheFirstSampleAllDiffer() {
        try (Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS)) {
            assertThat(Runs.groups(trace.step(10)))
                    .hasSize(7)
                    .filteredOn(group -> group.status() != VertexGroup.Status.EMPTY)
                    .extracting(VertexGroup::shade)
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @EnumSource
    void stepsAreTheSameInAnyOrder(Algorithm algorithm) {
        Graph graph = TestGraphs.random(40, 0.2, 7);
        try (Trace played = Runs.open(graph, algorithm);
                Trace scrubbed = Runs.open(graph, algorithm)) {
            List<Step> steps = new ArrayList<>(Runs.steps(played));
            Collections.shuffle(steps, new Random(1));
            steps.forEach(step -> assertEquals(gist(step), gist(scrubbed.step(step.number()))));
            assertEquals(played.highlights(), scrubbed.highlights());
        }
    }

    @Test
    void theWinnersRepeatARacedRun() {
        Graph graph = TestGraphs.random(30, 0.3, 3);
        RunOptions raced = Runs.tied(Ties.Rule.RACE, 0);
        try (Trace first = Traces.open(graph, raced)) {
            List<?> steps = Runs.steps(first).stream().map(TraceTest::gist).toList();
            try (Trace again = Traces.open(graph, raced.withTies(raced.ties().withWinners(first.winners())))) {
                assertEquals(
                        steps, Runs.steps(again).stream().map(TraceTest::gist).toList());
            }
        }
    }

    @Test
    void highlightsAppearAsTheRunReachesThem() {
        try (Trace trace = Runs.open(TestGraphs.letters("ab bc cd da"), Algorithm.PARALLEL_LEXBFS)) {
            trace.step(4);
            assertThat(trace.reached()).isEqualTo(5);
            assertThat(trace.highlights()).containsExactly(new Highlight(3, Kind.SPLIT));
            trace.step(trace.outline().prepareStep());
            assertThat(trace.highlights()).extracting(Highlight::step).containsExactly(3, 8, 12, 16);
            trace.step(trace.outline().lastStep());
            assertThat(trace.highlights()).endsWith(new Highlight(21, Kind.FIRST_FAILURE));
        }
    }

    @Test
    void timeIsTheLongestThreadOfEachLaunchAndOnOneProcessorTheWork() {
        Graph graph = TestGraphs.firstSample();
        try (Trace parallel = Runs.open(graph, Algorithm.PARALLEL_LEXBFS);
                Trace sequential = Runs.open(graph, Algorithm.SETS)) {
            assertThat(parallel.step(32).cost()).isEqualTo(new RunCost(4 * 8 * 8, 4 * 8));
            assertThat(parallel.step(42).cost()).isEqualTo(new RunCost(6 * 8 * 8, 4 * 8 + 2 * 8));
            assertThat(Runs.steps(sequential))
                    .extracting(Step::cost)
                    .allMatch(effort -> effort.time() == effort.work())
                    .extracting(RunCost::work)
                    .isSorted();
        }
    }

    @ParameterizedTest
    @EnumSource
    void workIsNeverMoreThanThreadsTimesTime(Algorithm algorithm) {
        Runs.awkward().forEach(graph -> {
            long threads = algorithm.isParallel() ? graph.vertexCount() : 1;
            try (Trace trace = Runs.open(graph, algorithm)) {
                assertThat(Runs.steps(trace))
                        .extracting(Step::cost)
                        .allMatch(effort -> effort.work() <= threads * effort.time());
            }
        });
    }

    @Test
    void theSequentialTestIsToldLikeTheParallelOne() {
        Runs.awkward().forEach(graph -> {
            try (Trace trace = Runs.open(graph, Algorithm.PARTITION)) {
                List<Step> steps = Runs.steps(trace);
                ParallelTraceTest.checkProof(
                        graph, steps.subList(trace.outline().prepareStep(), steps.size()));
            }
        });
    }

    @Test
    void aBfsOrderThatFailsProvesNothing() {
        Graph chordal = TestGraphs.letters("ab ac ad bd cd");
        try (Trace trace = Runs.open(chordal, Algorithm.BFS)) {
            Step end = trace.step(trace.outline().lastStep());
            assertThat(((Diagram.Concluded) end.diagram()).failed().toList()).containsExactly(3);
            assertThat(((Diagram.Concluded) end.diagram()).verdict()).isEmpty();
            assertThat(Runs.steps(trace))
                    .noneMatch(step -> step.narration().toString().contains("not chordal"));
        }
    }

    @Test
    void theIntervalStepBringsEachKindOfProof() {
        Map<String, Class<?>> proofs = Map.of(
                "ab bc", IntervalVerdict.Intervals.class,
                "ab bc cd da", IntervalVerdict.Hole.class,
                "ab bc ad de af fg", IntervalVerdict.AsteroidalTriple.class);
        proofs.forEach((edges, proof) -> {
            try (Trace trace = Traces.open(TestGraphs.letters(edges), Runs.CPU.with(FollowUp.INTERVAL, true))) {
                Step last = trace.step(trace.outline().verdictStep() + 1);
                IntervalVerdict verdict = ((Diagram.IntervalProof) last.diagram()).verdict();
                assertThat(last.phase()).isEqualTo("interval");
                assertThat(verdict).isInstanceOf(proof);
                assertThat(ProofCheck.flaw(trace.graph(), verdict)).isEmpty();
            }
        });
    }

    @Test
    void anInterruptCancelsAStepButNotTheTrace() {
        Trace trace = Runs.open(TestGraphs.firstSample(), Algorithm.PARALLEL_LEXBFS);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> trace.step(42)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(trace.step(42).phase()).isEqualTo("verdict");
        trace.close();
        assertThatThrownBy(() -> trace.step(1)).isInstanceOf(CancellationException.class);
    }

    /** Returns the parts of a step that can be compared. */
    private static List<?> gist(Step step) {
        Object diagram = step.diagram() instanceof Diagram.Sets sets
                ? sets.groups().stream()
                        .map(group -> List.of(group.id(), group.members(), group.shade(), group.next(), group.losers()))
                        .toList()
                : step.diagram();
        return List.of(step.phase(), step.order(), step.narration(), step.code(), step.cost(), diagram);
    }
}
