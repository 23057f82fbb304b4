package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a step tells a reader who does not know the algorithm. */
class RulesTest {
    /** A chordal graph, one with a hole and a second component, and one that has no transitive orientation. */
    private static final List<Graph> GRAPHS = List.of(
            TestGraphs.firstSample(), TestGraphs.letters("ab bc cd da de fg"), TestGraphs.letters("ab bc cd de ea"));

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyPhaseHasOneRuleOnAllGraphsAndTheAlgorithmViewNeverSpeaksOfTheDevice(Algorithm algorithm) {
        for (Notation notation : Notation.values()) {
            Map<String, String> rules = new HashMap<>();
            for (Step step : steps(algorithm, notation)) {
                Runs.assertReadable(step.rule(), Step.LONGEST_RULE);
                // The last step of an independent set either proves it largest or says why there is none.
                if (!step.phase().equals("independent-set")) {
                    assertThat(rules.computeIfAbsent(step.phase(), phase -> step.rule()))
                            .isEqualTo(step.rule());
                }
                Step plain = step.withoutDevice();
                Runs.assertReadable(plain.narration());
                assertThat(plain.narration().heading() + " " + plain.narration().text() + " " + plain.rule())
                        .doesNotContainPattern("(?i)\\b(thread|kernel|launch|counter|cell|race|device|memory)");
                assertThat(plain.diagram().groups())
                        .allMatch(group -> group.counter().isEmpty()
                                && group.cell().isEmpty()
                                && group.losers().isEmpty());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theSetMarkedNextDoesNotSplitBeforeItsVertexIsVisited(Algorithm algorithm) {
        Graph graph = TestGraphs.random(12, 0.4, 1);
        try (Trace trace = Runs.open(graph, algorithm)) {
            List<Step> search = Runs.steps(trace).subList(0, trace.outline().prepareStep());
            Ints order = search.get(search.size() - 1).order();
            for (int visited = 0; visited < order.size(); visited++) {
                Ints settled = lastSet(search.get(trace.outline().endOfIteration(visited)));
                int iteration = visited;
                assertThat(search.stream().filter(step -> step.iteration() == iteration && isMarked(step)))
                        .isNotEmpty()
                        .allMatch(step -> lastSet(step).equals(settled));
                assertThat(settled.toList()).contains(order.get(visited));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_LEXBFS", "LABELS", "SETS", "PARTITION"})
    void theNarrationSaysWhereTheAppendedNumberComesFrom(Algorithm algorithm) {
        assertThat(steps(algorithm, Notation.PAPER))
                .anyMatch(step -> step.withoutDevice().narration().text().contains("7 (N − i = 8 − 1)"));
        assertThat(steps(algorithm, Notation.TEXTBOOK))
                .anyMatch(step -> step.withoutDevice().narration().text().contains("8 (the number of a)"));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theNarrationSaysThatTheFirstOfTheTiedVerticesWins(Algorithm algorithm) {
        assertThat(steps(algorithm, Notation.PAPER).stream()
                        .map(step -> step.withoutDevice().narration().text())
                        .filter(text -> text.contains("wins the tie")))
                .isNotEmpty()
                .allMatch(text -> text.matches("(.*\\. )?(\\w)(,| and) .*\\. The first, \\2, wins the tie.*"));
    }

    @Test
    void predictShowsTheRuleToApplyUnlessItGivesTheAnswerAway() {
        try (Trace trace = Traces.open(GRAPHS.get(1), Runs.CPU.with(FollowUp.CLIQUE_TREE, true))) {
            List<Question> questions = IntStream.range(0, trace.outline().size())
                    .mapToObj(trace::questionsBefore)
                    .flatMap(List::stream)
                    .toList();
            assertThat(questions)
                    .extracting(Question::kind)
                    .contains(Question.Kind.NEXT, Question.Kind.SPLIT, Question.Kind.FILL);
            for (Question question : questions) {
                boolean heldBack = question.kind() == Question.Kind.NEXT || question.kind() == Question.Kind.FILL;
                assertThat(question.backdrop().rule())
                        .isEqualTo(
                                heldBack
                                        ? ""
                                        : trace.step(question.step()).rule().replace(" (ringed)", ""));
            }
        }
    }

    private static boolean isMarked(Step step) {
        return step.diagram().asSets().orElseThrow().cues().next();
    }

    private static Ints lastSet(Step step) {
        return step.diagram().groups().stream()
                .map(VertexGroup::members)
                .filter(members -> !members.isEmpty())
                .reduce(Ints.EMPTY, (earlier, later) -> later);
    }

    private static List<Step> steps(Algorithm algorithm, Notation notation) {
        List<Step> steps = new ArrayList<>();
        for (Graph graph : GRAPHS) {
            try (Trace trace = Traces.open(
                    graph,
                    Runs.CPU
                            .withAlgorithm(algorithm)
                            .withNotation(notation)
                            .withFollowUps(EnumSet.allOf(FollowUp.class)))) {
                steps.addAll(Runs.steps(trace));
            }
        }
        return steps;
    }
}
