package lexstep.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.EliminationGame;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Orders;
import lexstep.algorithm.Verdict;
import lexstep.device.DeviceChoice;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.testing.LayoutQuality;
import lexstep.testing.TestGraphs;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample does what its line says, at the steps that the class plan names. */
class SamplesTest {
    /** By file: a K4 that is drawn as a square has one, and the hidden hole has its twist. */
    private static final Map<String, Integer> CROSSINGS =
            Map.of("first.dot", 1, "clique.dot", 5, "hidden-hole.dot", 2, "forty.dot", 4);

    @Test
    void theMenuHasEachSampleOnceAndEachSectionInOnePiece() {
        assertThat(Samples.all()).extracting(Sample::id).doesNotHaveDuplicates().startsWith("first");
        assertThat(Samples.all()).extracting(Sample::title).doesNotHaveDuplicates();
        assertThat(Samples.all()).allMatch(sample -> sample.watchFor().length() < 90);
        List<String> sections = Samples.all().stream().map(Sample::section).toList();
        assertThat(sections.stream().map(sections::indexOf).toList()).isSorted();
    }

    @ParameterizedTest
    @MethodSource("lexstep.lesson.Samples#all")
    void isDrawnCleanly(Sample sample) {
        LayoutQuality drawn = LayoutQuality.of(sample.lesson().graph());
        assertThat(drawn.crossings()).isEqualTo(CROSSINGS.getOrDefault(sample.file(), 0));
        assertThat(drawn.spacing()).isGreaterThan(95);
        assertThat(drawn.clearance()).isGreaterThan(70);
        assertThat(drawn.aspect()).isBetween(1.0, 3.4);
    }

    @Test
    void inTheFirstGraphBSplitsTwoSets() {
        Run run = Run.of("first");
        assertThat(TestGraphs.toJGraphT(run.graph()).toString())
                .isEqualTo(TestGraphs.toJGraphT(TestGraphs.firstSample()).toString());
        assertThat(run.graph().positions().orElseThrow().get(0).y())
                .as("a is drawn above d")
                .isLessThan(run.graph().positions().orElseThrow().get(3).y());
        assertThat(run.sets(4)).containsExactly("efh", "bcdg");
        assertThat(run.sets(7)).containsExactly("fh", "e", "g", "cd");
        assertThat(run.order()).isEqualTo("abcdgefh");
        assertThat(run.names(run.verdict(Verdict.Chordal.class).clique())).matches("[abcd]{4}");
    }

    @Test
    void fiveThreadsRaceAndOneWins() {
        assertThat(Run.of("race").groups(2).filter(group -> group.status() == VertexGroup.Status.NEW))
                .singleElement()
                .satisfies(winner -> assertThat(winner.losers()).hasSize(4));
    }

    @Test
    void threeEmptySetsGoInOneLaunch() {
        Run run = Run.of("empty-sets");
        assertThat(run.graph().name(run.steps().get(12).current())).isEqualTo("c");
        assertThat(run.groups(12).filter(group -> group.status() == VertexGroup.Status.REMOVED))
                .hasSize(3);
    }

    @Test
    void inACliqueEveryoneMovesAndNoSetSplits() {
        Run run = Run.of("clique");
        for (int iteration = 1; iteration < 5; iteration++) {
            assertThat(run.sets(4 * iteration - 1)).containsExactly("", "abcde".substring(iteration));
        }
    }

    @Test
    void afterTheFirstComponentOnlyTheEmptyLabelIsLeft() {
        Run run = Run.of("disconnected");
        assertThat(run.order()).isEqualTo("abcdefgh");
        assertThat(run.groups(16).filter(set -> set.status() != VertexGroup.Status.REMOVED))
                .singleElement()
                .satisfies(set -> {
                    assertThat(run.names(set.members())).isEqualTo("efgh");
                    assertThat(((VertexGroup.Rank.Label) set.rank()).numbers().get())
                            .isEqualTo(Ints.EMPTY);
                });
    }

    @Test
    void fortyVerticesMakeALongListInFourLaunchesEach() {
        Run run = Run.of("forty");
        assertThat(run.steps().stream().filter(step -> step.phase().startsWith("kernel")))
                .hasSize(4 * 40);
        assertThat(IntStream.rangeClosed(1, 40)
                        .map(iteration -> run.sets(4 * iteration).size()))
                .anyMatch(sets -> sets >= 6);
        assertThat(run.verdict(Verdict.Chordal.class).clique().size()).isEqualTo(4);
    }

    @Test
    void theLastVertexOfTheSquareFails() {
        Run run = Run.of("square");
        assertThat(run.order()).isEqualTo("abdc");
        assertThat(run.failed()).isEqualTo("c");
        assertThat(run.names(((Diagram.Tested) run.steps().get(21).diagram()).left()))
                .isEqualTo("bd");
    }

    @Test
    void oneVertexGivesTheHiddenHoleAway() {
        Run run = Run.of("hidden-hole");
        assertThat(run.failed()).isEqualTo("l");
        assertThat(((Diagram.Tested) run.steps().get(77).diagram()).missing()).isEqualTo(Ints.of('h' - 'a'));
        assertThat(run.names(run.verdict(Verdict.NotChordal.class).hole())).matches("[dfimlhg]{7}");
    }

    @Test
    void inATreeTheParentIsTheOnlyLeftNeighbour() {
        Run run = Run.of("tree");
        assertThat(run.scenes(Diagram.Tested.class).skip(1))
                .hasSize(10)
                .allMatch(test -> test.left().equals(Ints.of(test.parent())));
        assertThat(run.verdict(Verdict.Chordal.class).colouring().toList()).containsOnly(0, 1);
    }

    @Test
    void theSunIsChordalInsideARimOfSix() {
        Run run = Run.of("sun");
        String rim = "abdefca";
        assertThat(IntStream.range(0, 6))
                .allMatch(i -> run.graph().adjacent(rim.charAt(i) - 'a', rim.charAt(i + 1) - 'a'));
        assertThat(run.verdict(Verdict.Chordal.class).clique().size()).isEqualTo(3);
    }

    @Test
    void bfsFailsOnAChordalGraph() {
        Run run = Run.of("bfs-fails");
        assertThat(TestGraphs.chordalByJGraphT(run.graph())).isTrue();
        assertThat(run.order()).startsWith("abcd");
        assertThat(run.failed()).isEqualTo("d");
        assertThat(run.conclusion().verdict()).isEmpty();
        Run lexical = Run.of("bfs-fails", options -> options.withAlgorithm(Algorithm.PARALLEL_LEXBFS));
        assertThat(lexical.order()).startsWith("abdc");
        assertThat(lexical.failed()).isEmpty();
    }

    @Test
    void mcsTakesEWhereLexBfsTakesG() {
        assertThat(Run.of("mcs").order()).startsWith("abcde");
        assertThat(Run.of("mcs").failed()).isEmpty();
        assertThat(Run.of("mcs", options -> RunOptions.DEFAULT).order()).startsWith("abcdg");
    }

    @Test
    void theIntervalSamplesEndInTheirProofs() {
        assertThat(Run.of("interval").intervalVerdict()).isInstanceOf(IntervalVerdict.Intervals.class);
        Run net = Run.of("asteroidal");
        assertThat(net.names(((IntervalVerdict.AsteroidalTriple) net.intervalVerdict()).triple()))
                .matches("[def]{3}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    registers | 42 | needs just those 3 colours
    registers | 43 | a starts Bag1
    registers | 51 | The 6 maximal cliques form a tree
    talks     | 48 | a greedy pass
    talks     | 52 | i, f and c are independent, and 3 cliques cover
    bayes     | 43 | LEX M · make the graph chordal
    bayes     | 51 | Either reaches Smoker through Bronchitis
    bayes     | 61 | LEX M · 1 fill edge
    bayes     | 70 | The largest has 3 vertices
    mesh      | 74 | LEX M · 7 fill edges
    divisors  | 47 | 18 goes in front
    divisors  | 48 | With the first reversed, 18 → 2 →
    divisors  | 53 | Orientation · a comparability graph
    divisors  | 55 | A permutation graph
    forcing   | 46 | the check fails
    forcing   | 53 | That edge can point neither way
    """)
    void aFollowUpSaysWhatTheSecondClassPlanExpects(String sample, int step, String words) {
        assertThat(Run.of(sample).steps().get(step).narration().toString()).contains(words);
    }

    @Test
    void theMeshCanBeFilledWithFewerEdgesThanLexMs() {
        Graph mesh = Run.of("mesh").graph();
        assertThat(EliminationGame.fill(mesh, Orders.parse(mesh, "1 3 7 9 2 4 5 6 8")))
                .hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "NO_BARRIER_1_2, 1, 3 new sets have one label",
        "NO_BARRIER_2_3, 2, No arrow leads to b",
        "NO_BARRIER_3_4, 3, c read counter[S2]",
        "PRINTED_KERNEL4, 8, no next vertex",
        "PRINTED_TESTING, 17, b and c fail"
    })
    void aFaultBreaksItsSample(WhatIf fault, int step, String damage) {
        Step last = Run.of(fault.id()).last();
        assertThat(last.phase()).isEqualTo("broken");
        assertThat(last.number()).isEqualTo(step);
        assertThat(last.narration().toString()).contains(damage);
        assertThat(Run.of(fault.id(), options -> RunOptions.DEFAULT).failed()).isEmpty();
    }

    /** All the steps of a sample. */
    private record Run(Graph graph, List<Step> steps) {
        static Run of(String id) {
            return of(id, options -> options);
        }

        static Run of(String id, UnaryOperator<RunOptions> change) {
            Lesson lesson = Samples.all().stream()
                    .filter(sample -> sample.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .lesson();
            try (Trace trace =
                    Traces.open(lesson.graph(), change.apply(lesson.options()).withDevice(DeviceChoice.CPU))) {
                IntStream numbers =
                        IntStream.iterate(0, step -> step < trace.outline().size(), step -> step + 1);
                return new Run(lesson.graph(), numbers.mapToObj(trace::step).toList());
            }
        }

        Step last() {
            return steps.get(steps.size() - 1);
        }

        String names(Ints vertices) {
            return String.join("", graph.names(vertices));
        }

        String order() {
            return names(last().order());
        }

        Stream<VertexGroup> groups(int step) {
            return ((Diagram.Sets) steps.get(step).diagram()).groups().stream();
        }

        List<String> sets(int step) {
            return groups(step)
                    .filter(group -> group.status() != VertexGroup.Status.REMOVED)
                    .map(group -> names(group.members()))
                    .toList();
        }

        <S extends Diagram> Stream<S> scenes(Class<S> kind) {
            return steps.stream().map(Step::diagram).filter(kind::isInstance).map(kind::cast);
        }

        Diagram.Concluded conclusion() {
            return scenes(Diagram.Concluded.class).findFirst().orElseThrow();
        }

        String failed() {
            return names(conclusion().failed());
        }

        <V extends Verdict> V verdict(Class<V> kind) {
            return kind.cast(conclusion().verdict().orElseThrow());
        }

        IntervalVerdict intervalVerdict() {
            return ((Diagram.IntervalProof) last().diagram()).verdict();
        }
    }

    @Test
    void noTitleAnswersTheQuestionThatARoomVotesOn() {
        assertThat(Samples.all())
                .extracting(Sample::title)
                .noneMatch(Pattern.compile("(?i)hole|chordal|asteroidal|an interval graph|not enough")
                        .asPredicate());
    }
}
