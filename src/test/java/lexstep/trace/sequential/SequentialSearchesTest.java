package lexstep.trace.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SequentialSearchesTest {
    private static Trace open(Algorithm algorithm, Graph graph, Ties ties) {
        return Traces.open(
                graph,
                RunOptions.DEFAULT
                        .withAlgorithm(algorithm)
                        .withDevice(DeviceChoice.CPU)
                        .withTies(ties));
    }

    private static List<VertexGroup> groups(Step step) {
        return ((Diagram.Sets) step.diagram()).groups();
    }

    /** Everything that a step shows, with its lazy parts worked out. */
    private static List<Object> contents(Step step, int n) {
        List<Object> contents = new ArrayList<>(List.of(step.order(), step.narration(), step.code(), step.cost()));
        groups(step)
                .forEach(group ->
                        contents.add(List.of(group.id(), group.shade(), group.status(), rank(group), group.members())));
        step.table()
                .rows()
                .forEach(row -> IntStream.range(0, n).mapToObj(row.cells()).forEach(contents::add));
        return contents;
    }

    private static Object rank(VertexGroup group) {
        return group.rank() instanceof VertexGroup.Rank.Label label
                ? label.numbers().get()
                : group.rank();
    }

    private static List<List<Object>> occupied(Step step) {
        return groups(step).stream()
                .filter(group -> !group.members().isEmpty())
                .map(group -> List.of(
                        rank(group), group.members().stream().sorted().boxed().toList()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"LABELS", "SETS", "PARTITION", "MCS"})
    void eachIterationEndsAsOnTheDevice(Algorithm algorithm) {
        Algorithm parallel = algorithm == Algorithm.MCS ? Algorithm.PARALLEL_MCS : Algorithm.PARALLEL_LEXBFS;
        for (int seed = 0; seed < 30; seed++) {
            Graph graph = TestGraphs.random(seed % 15, (seed % 4 + 0.5) / 4, seed);
            Ties ties = seed % 2 == 0 ? Ties.LOWEST : Ties.LOWEST.withRule(Ties.Rule.RANDOM, seed);
            try (Trace trace = open(algorithm, graph, ties);
                    Trace device = open(parallel, graph, ties)) {
                for (int i = 0; i <= graph.vertexCount(); i++) {
                    Step step = trace.step(trace.outline().endOfIteration(i));
                    Step expected = device.step(device.outline().endOfIteration(i));
                    assertThat(step.order()).isEqualTo(expected.order());
                    assertThat(occupied(step)).isEqualTo(occupied(expected));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BFS", "LABELS", "SETS", "PARTITION", "MCS"})
    void aStepIsTheSameHoweverItIsReached(Algorithm algorithm) {
        int n = 45;
        try (Trace trace = open(algorithm, TestGraphs.random(n, 0.06, 3), Ties.LOWEST)) {
            List<Integer> numbers = new ArrayList<>(
                    IntStream.range(0, trace.outline().prepareStep()).boxed().toList());
            List<List<Object>> forwards = numbers.stream()
                    .map(number -> contents(trace.step(number), n))
                    .toList();
            Collections.shuffle(numbers, new Random(1));
            numbers.forEach(
                    number -> assertThat(contents(trace.step(number), n)).isEqualTo(forwards.get(number)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BFS", "LABELS", "SETS", "PARTITION", "MCS"})
    void everyStepFitsItsPanels(Algorithm algorithm) {
        for (int seed = 0; seed < 40; seed++) {
            try (Trace trace = open(algorithm, TestGraphs.random(seed, (seed % 5 + 0.3) / 5, seed), Ties.LOWEST)) {
                IntStream.range(0, trace.outline().prepareStep())
                        .mapToObj(trace::step)
                        .forEach(SequentialSearchesTest::fits);
            }
        }
    }

    private static void fits(Step step) {
        assertThat(step.narration().text()).endsWith(".").hasSizeLessThanOrEqualTo(VertexPhrases.LONGEST_TEXT);
        assertThat(step.code().lines())
                .hasSizeBetween(1, 6)
                .allMatch(line -> 2 * line.indent() + line.text().length() <= 44);
        List<VertexGroup> groups = groups(step);
        assertThat(groups.stream().map(VertexGroup::id)).doesNotHaveDuplicates();

        Diagram.Sets diagram = (Diagram.Sets) step.diagram();
        assertThat(diagram.contenders().contains(step.current()))
                .isEqualTo(step.phase().equals("visit"));
    }

    @ParameterizedTest
    @EnumSource(names = {"LABELS", "SETS", "PARTITION"})
    void aGroupThatIsSplitOffIsNew(Algorithm algorithm) {
        try (Trace trace = open(algorithm, TestGraphs.firstSample(), Ties.LOWEST)) {
            Step step = trace.step(2);
            assertThat(groups(step))
                    .extracting(VertexGroup::status)
                    .containsExactly(VertexGroup.Status.PLAIN, VertexGroup.Status.NEW);
            assertThat(groups(step).get(1).members()).isEqualTo(Ints.of(1, 2, 3, 6));
            assertThat(step.narration().text()).startsWith("b, c, d and g are unvisited neighbours of a");
            assertThat(trace.highlights()).containsExactly(new Trace.Highlight(2, Trace.Highlight.Kind.SPLIT));
        }
    }
}
