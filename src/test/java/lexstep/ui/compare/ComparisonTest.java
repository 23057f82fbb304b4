package lexstep.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Rect;
import lexstep.figure.Theme;
import lexstep.figure.compare.CompareSlide;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.layout.Layouts;
import lexstep.testing.FigureChecks;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.RunCost;
import lexstep.trace.Step;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class ComparisonTest {
    private static final RunOptions ON_CPU = RunOptions.DEFAULT.withDevice(DeviceChoice.CPU);

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void theFirstDifferenceIsATieExactlyWhereTheDefinitionAllowsTheOtherVertex(Algorithm left) {
        List<Boolean> ties = new ArrayList<>();
        for (int seed = 0; seed < 42; seed++) {
            Graph graph = TestGraphs.random(9, 0.4, seed);
            List<Algorithm> pair = List.of(left, Algorithm.values()[seed % Algorithm.values().length]);
            Ties random = Ties.LOWEST.withRule(Ties.Rule.RANDOM, seed).withStart(OptionalInt.of(seed % 5 == 0 ? 1 : 0));
            RunOptions right = ON_CPU.withAlgorithm(pair.get(1)).withTies(random);
            try (Comparison both = new Comparison(graph, List.of(ON_CPU.withAlgorithm(left), right)).run()) {
                List<Ints> orders = both.at(9).steps().stream().map(Step::order).toList();
                int agreed = both.at(0)
                        .firstDifference()
                        .map(FirstDifference::agreed)
                        .orElse(9);
                Ints common = orders.get(0).slice(0, agreed);
                assertThat(orders.get(1).slice(0, agreed)).isEqualTo(common);
                for (int side = 0; side < 2 && agreed < 9; side++) {
                    ChosenVertex pick = both.at(agreed).pick(side).orElseThrow();
                    assertThat(pick.taken())
                            .isEqualTo(orders.get(side).get(agreed))
                            .isNotEqualTo(pick.rival());
                    assertThat(pick.rival()).isEqualTo(orders.get(1 - side).get(agreed));
                    boolean tied = urgency(pair.get(side), graph, common, pick.taken())
                            .equals(urgency(pair.get(side), graph, common, pick.rival()));
                    assertThat(pick.objection().isEmpty())
                            .as("%s, seed %d", pair, seed)
                            .isEqualTo(tied);
                    assertThat(pick.contenders().contains(pick.rival())).isEqualTo(tied);
                    ties.add(tied);
                }
            }
        }
        assertThat(ties).contains(true, false);
    }

    @ParameterizedTest
    @EnumSource(names = {"LABELS", "SETS", "PARTITION"})
    void everyLexBfsShowsTheSameSetsAsTheKernelsAfterEachIteration(Algorithm sequential) {
        try (Comparison both = compare(TestGraphs.random(14, 0.3, 1), Algorithm.PARALLEL_LEXBFS, sequential)) {
            for (int iteration = 0; iteration <= 14; iteration++) {
                StepPair now = both.at(iteration);
                assertThat(now.firstDifference()).isEmpty();
                assertThat(sets(now.steps().get(1))).isEqualTo(sets(now.steps().get(0)));
            }
        }
    }

    @Test
    void theKernelsTakeLinearTimeHoweverManyEdgesThereAre() {
        Graph clique = Generators.generate(Generators.Kind.CLIQUE, 30, 1);
        try (Comparison both = compare(clique, Algorithm.PARALLEL_LEXBFS, Algorithm.BFS)) {
            List<CompareSlide.Cost> costs = both.at(30).costs();
            assertThat(costs.get(0).soFar()).isEqualTo(new RunCost(4 * 30 * 30, 4 * 30));
            assertThat(costs.get(1).soFar()).isEqualTo(new RunCost(2 * 30 + 30 * 29, 2 * 30 + 30 * 29));
            assertThat(both.at(31).costs()).allMatch(cost -> cost.soFar().equals(cost.total()));
        }
    }

    @Test
    void aFailedBfsOrderIsNotCalledAVerdict() {
        try (Comparison both = compare(TestGraphs.letters("ab ac ad bd cd"), Algorithm.BFS, Algorithm.MCS)) {
            assertThat(both.at(5).narration().text())
                    .contains("proves nothing", "MCS finds that the graph is chordal")
                    .doesNotContain("not chordal");
        }
    }

    @Test
    void closingClosesTheTracesEvenBeforeTheyAreOpen() {
        Comparison done = compare(TestGraphs.firstSample(), Algorithm.PARALLEL_MCS, Algorithm.SETS);
        done.close();
        assertThatThrownBy(() -> done.at(1)).isInstanceOf(CancellationException.class);
        Comparison early = new Comparison(TestGraphs.firstSample(), List.of(ON_CPU, ON_CPU));
        early.close();
        assertThatThrownBy(early::run).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 40})
    void nothingIsClippedOrOverlapping(int n) {
        Graph graph = Layouts.placed(TestGraphs.random(n, 4.0 / (n + 1), n));
        try (Comparison both = compare(graph, Algorithm.PARTITION, Algorithm.MCS)) {
            for (AvailableSpace room : List.of(
                    new AvailableSpace(1024, 640, Theme.LIGHT, 1), new AvailableSpace(1920, 960, Theme.DARK, 2))) {
                CompareSlide slide = new CompareSlide(graph, room, true);
                Rect half = slide.place(0);
                assertThat(slide.side().graphArea()).isPresent();
                for (int number = 0; number <= n + 1; number++) {
                    StepPair now = both.at(number);
                    assertThat(FigureChecks.faults(
                                    slide.foot(now.costs(), now.narration()), room.width(), room.height()))
                            .isEmpty();
                    for (Step step : now.steps()) {
                        assertThat(FigureChecks.faults(
                                        slide.side().frame(step).shapes(), (int) half.width(), (int) half.height()))
                                .isEmpty();
                    }
                }
            }
        }
    }

    private static Comparison compare(Graph graph, Algorithm left, Algorithm right) {
        return new Comparison(graph, List.of(ON_CPU.withAlgorithm(left), ON_CPU.withAlgorithm(right))).run();
    }

    /** Returns all that a search knows of a vertex: two are tied exactly if this is equal. */
    private static Object urgency(Algorithm algorithm, Graph graph, Ints visited, int v) {
        List<Integer> seenBy =
                visited.stream().filter(u -> graph.adjacent(u, v)).boxed().toList();
        return switch (algorithm.definition().family()) {
            case BFS -> seenBy.stream().findFirst();
            case MCS -> seenBy.size();
            case LEXBFS -> seenBy;
        };
    }

    private static List<Set<Integer>> sets(Step step) {
        return ((Diagram.Sets) step.diagram())
                .groups().stream()
                        .map(group -> Set.copyOf(group.members().toList()))
                        .toList();
    }
}
