package lexstep.trace.followup;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Comparability;
import lexstep.algorithm.FillSearch;
import lexstep.algorithm.LimitException;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.graph.Arc;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.FollowUpResult;
import lexstep.trace.Notation;
import lexstep.trace.Question;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.cliquetree.CliqueTreeFollowUp;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;

class FollowUpStagesTest {
    private static final RunOptions ALL = RunOptions.DEFAULT
            .withAlgorithm(Algorithm.PARTITION)
            .withFollowUps(Set.of(FollowUp.CLIQUE_TREE, FollowUp.INDEPENDENT_SET, FollowUp.ORIENT));
    private static final Graph SQUARE = letters("ab bc cd da");
    private static final int LONGEST_CODE_LINE = 44;

    private static List<Step> afterVerdict(Trace trace) {
        return IntStream.range(
                        trace.outline().verdictStep() + 1, trace.outline().size())
                .mapToObj(trace::step)
                .toList();
    }

    private static List<Step> steps(Graph graph, RunOptions options) {
        try (Trace trace = Traces.open(graph, options)) {
            return afterVerdict(trace);
        }
    }

    private static Step first(List<Step> steps, String phase) {
        return steps.stream()
                .filter(step -> step.phase().equals(phase))
                .findFirst()
                .orElseThrow();
    }

    private static List<FollowUpResult> conclusions(List<Step> steps) {
        return steps.stream().flatMap(step -> step.result().stream()).toList();
    }

    private static Stream<Graph> graphs() {
        return IntStream.range(0, 24)
                .mapToObj(seed -> seed % 3 == 0
                        ? Generators.generate(Generators.Kind.CHORDAL, seed / 2, seed)
                        : TestGraphs.random(seed / 2, 0.4, seed));
    }

    @Test
    void aPathIsToldWithItsLabelsInEitherNotation() {
        assertThat(first(steps(SQUARE, ALL), "fill-path").narration().text())
                .isEqualTo(
                        "b reaches d through c, whose label ⟨ ⟩ is smaller than the ⟨3⟩ of d. So d will be promoted, and b–d becomes a fill edge.");
        assertThat(first(steps(SQUARE, ALL.withNotation(Notation.TEXTBOOK)), "fill-path")
                        .narration()
                        .text())
                .contains("the ⟨4⟩ of d");
        assertThat(first(steps(SQUARE, ALL.withAlgorithm(Algorithm.MCS)), "fill-path")
                        .narration()
                        .toString())
                .contains("MCS-M", "whose weight 0 is smaller than the 1 of d");
    }

    @Test
    void theWidthIsCalledTheTreewidthOnlyWithoutFill() {
        assertThat(first(steps(SQUARE, ALL), "clique-tree").narration().heading())
                .endsWith("· width 2");
        assertThat(first(steps(letters("ab bc cd da ac"), ALL), "clique-tree")
                        .narration()
                        .heading())
                .endsWith("· treewidth 2");
    }

    @Test
    void whereABfsMissesThePeoTheFollowUpsFindTheirOwn() {
        Graph diamond = letters("ab ac ad bd cd");
        assertThat(conclusions(steps(diamond, ALL.withAlgorithm(Algorithm.BFS))))
                .isEqualTo(conclusions(steps(diamond, ALL)));
    }

    @Test
    void theKernelsOrientAsOneProcessorDoes() {
        Graph graph = TestGraphs.random(12, 0.3, 1);
        assertThat(conclusions(steps(
                        graph, ALL.withAlgorithm(Algorithm.PARALLEL_LEXBFS).withDevice(DeviceChoice.CPU))))
                .isEqualTo(conclusions(steps(graph, ALL)));
    }

    @Test
    void theSetsThatAreShownAreThoseOfTheSearchThatFills() {
        for (Algorithm algorithm : List.of(Algorithm.PARTITION, Algorithm.MCS)) {
            Graph graph = TestGraphs.random(14, 0.25, 2);
            RunOptions options = ALL.withAlgorithm(algorithm).withTies(Ties.LOWEST.withRule(Ties.Rule.RANDOM, 5));
            FillSearch search =
                    CliqueTreeFollowUp.fillSearch(graph, algorithm.definition().family(), options.ties());
            List<Step> promotions = steps(graph, options).stream()
                    .filter(step -> step.phase().equals("fill-promote"))
                    .toList();
            assertThat(promotions).hasSize(graph.vertexCount());
            for (Step step : promotions) {
                assertThat(step.current()).isEqualTo(search.pick());
                search.update();
                assertThat(step.diagram().groups().stream()
                                .map(group -> Set.copyOf(group.members().toList()))
                                .filter(set -> !set.isEmpty()))
                        .containsExactlyElementsOf(search.groups().stream()
                                .map(group -> Set.copyOf(group.toList()))
                                .toList());
            }
        }
    }

    @Test
    void anEdgeGainsItsArrowheadOnceAndKeepsIt() {
        graphs().forEach(graph -> {
            List<Step> steps = steps(graph, ALL);
            Stream<Arc> fresh = steps.stream()
                    .filter(step -> step.phase().equals("refine-orientation"))
                    .flatMap(step -> step.overlay().links().stream())
                    .filter(link -> link.emphasis() == EdgeOverlay.Emphasis.FRESH)
                    .map(link -> new Arc(link.from(), link.to()));
            assertThat(fresh)
                    .hasSize(graph.edgeCount())
                    .containsExactlyInAnyOrderElementsOf(first(steps, "orientation").overlay().links().stream()
                            .map(link -> new Arc(link.from(), link.to()))
                            .toList());
        });
    }

    @Test
    void everyStepIsToldInFullAndEveryQuestionMarksItsOwnSolution() {
        Set<Question.Kind> asked = EnumSet.noneOf(Question.Kind.class);
        graphs().forEach(graph -> {
            try (Trace trace = Traces.open(graph, ALL.withNotation(Notation.values()[graph.edgeCount() % 2]))) {
                for (Step step : afterVerdict(trace)) {
                    assertThat(step.narration().heading()).doesNotContain("…");
                    assertThat(step.narration().text())
                            .endsWith(".")
                            .hasSizeLessThanOrEqualTo(VertexPhrases.LONGEST_TEXT);
                    assertThat(step.code().lines())
                            .allMatch(line -> 2 * line.indent() + line.text().length() <= LONGEST_CODE_LINE);
                    for (Question question : trace.questionsBefore(step.number())) {
                        asked.add(question.kind());
                        assertThat(question.step()).isEqualTo(step.number());
                        assertThat(question.judge(question.solution()).right()).isTrue();
                        assertThat(question.choices().toList())
                                .containsAll(question.solution().toList());
                        Ints wrong = question.solution().isEmpty() ? question.choices() : Ints.EMPTY;
                        assertThat(question.judge(wrong).right()).isFalse();
                    }
                }
            }
        });
        assertThat(asked).containsAll(EnumSet.range(Question.Kind.FILL, Question.Kind.FORCED));
    }

    @Test
    void theWindowOpensNoRunPastTheLimit() {
        Graph large = GraphBuilder.numbered(Comparability.MAX_VERTICES + 1).build();
        assertThatThrownBy(() -> Traces.open(large, ALL)).isInstanceOf(LimitException.class);
    }
}
