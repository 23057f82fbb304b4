package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class NotationTest {
    private static final Graph HOUSE = TestGraphs.letters("ab bc cd da ae be");

    @ParameterizedTest
    @EnumSource
    void theTextbookTellsTheSameRunInItsOwnWords(Algorithm algorithm) {
        Stream.concat(Stream.of(HOUSE), Runs.awkward().skip(60)).forEach(graph -> {
            try (Trace paper = Runs.open(graph, algorithm);
                    Trace textbook =
                            Traces.open(graph, Runs.CPU.withAlgorithm(algorithm).withNotation(Notation.TEXTBOOK))) {
                assertThat(textbook.outline().size()).isEqualTo(paper.outline().size());
                for (Step step : Runs.steps(textbook)) {
                    assertThat(step.order()).isEqualTo(paper.step(step.number()).order());
                    assertThat(step.code().lines())
                            .allMatch(line -> 2 * line.indent() + line.text().length() <= 44);
                    Runs.assertReadable(step.narration());
                    Stream<String> asked = textbook.questionsBefore(step.number()).stream()
                            .map(question -> question.judge(question.solution()).explanation());
                    assertThat(Stream.concat(
                                    Stream.of(
                                            step.narration().heading(),
                                            step.narration().text()),
                                    asked))
                            .noneMatch(text -> text.matches(
                                    ".*(left neighbour|latest|place in the order|the last (set|class)).*"));
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_LEXBFS", "LABELS", "SETS", "PARTITION"})
    void aTextbookLabelIsTheNumbersOfTheNumberedNeighbours(Algorithm algorithm) {
        Graph graph = TestGraphs.random(12, 0.4, 5);
        try (Trace trace = Traces.open(graph, Runs.CPU.withAlgorithm(algorithm).withNotation(Notation.TEXTBOOK))) {
            for (int iteration = 1; iteration < 12; iteration++) {
                Step step = trace.step(trace.outline().endOfIteration(iteration));
                for (VertexGroup group : step.diagram().groups()) {
                    Ints label =
                            ((VertexGroup.Rank.Label) group.rank()).numbers().get();
                    group.members().stream()
                            .forEach(v -> assertThat(label)
                                    .isEqualTo(Ints.from(step.order().stream()
                                            .filter(u -> graph.adjacent(u, v))
                                            .map(u -> 12 - step.order().indexOf(u)))));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_LEXBFS", "LABELS", "SETS", "PARTITION"})
    void setsAreNamedInTheOrderOfTheirMakingAndKeepTheirNames(Algorithm algorithm) {
        try (Trace trace = Runs.open(TestGraphs.random(30, 0.3, 1), algorithm)) {
            Map<Integer, String> names = new HashMap<>();
            Runs.steps(trace).stream()
                    .flatMap(step -> step.diagram().groups().stream())
                    .forEach(group -> {
                        names.putIfAbsent(group.id(), "S" + (names.size() + 1));
                        assertThat(group.name()).isEqualTo(names.get(group.id()));
                    });
        }
    }

    @Test
    void theVerdictSpellsAShortHoleOut() {
        try (Trace trace = Runs.open(HOUSE, Algorithm.PARALLEL_LEXBFS)) {
            assertThat(trace.step(trace.outline().verdictStep()).narration().text())
                    .containsPattern("the hole (.)( – [a-d]){3} – \\1,");
        }
    }
}
