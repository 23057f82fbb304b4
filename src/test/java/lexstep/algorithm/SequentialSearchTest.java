package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class SequentialSearchTest {
    @SuppressWarnings("ImmutableEnumChecker")
    enum Kind {
        BFS(Bfs::new, Definitions::propertyB),
        LABELS(LabelLexBfs::new, Definitions::propertyLb),
        SETS(SetLexBfs::new, Definitions::propertyLb),
        PARTITION(PartitionLexBfs::new, Definitions::propertyLb),
        MCS(Mcs::new, Definitions::maximumCardinality);

        final BiFunction<Graph, Ties, SequentialSearch> search;
        final Predicate<Definitions> definition;

        Kind(BiFunction<Graph, Ties, SequentialSearch> search, Predicate<Definitions> definition) {
            this.search = search;
            this.definition = definition;
        }

        Ints run(Graph graph, Ties ties) {
            return search.apply(graph, ties).run();
        }
    }

    private static Stream<Graph> graphs() {
        Stream<Graph> random =
                IntStream.range(0, 120).mapToObj(seed -> TestGraphs.random(seed % 24, (seed % 7 + 0.5) / 7, seed));
        return Stream.concat(TestGraphs.allLabelled(5), random);
    }

    private static Ties random(long seed) {
        return Ties.LOWEST.withRule(Ties.Rule.RANDOM, seed);
    }

    @ParameterizedTest
    @EnumSource
    void everyOrderMeetsTheDefinition(Kind kind) {
        graphs().forEach(graph -> {
            for (Ties ties : List.of(Ties.LOWEST, random(graph.edgeCount()))) {
                Ints order = kind.run(graph, ties);
                assertThat(order.stream().sorted().toArray())
                        .isEqualTo(IntStream.range(0, graph.vertexCount()).toArray());
                assertThat(kind.definition.test(new Definitions(graph, order)))
                        .as("%s", order)
                        .isTrue();
            }
        });
    }

    @Test
    void theVersionsOfLexBfsAgree() {
        graphs().forEach(graph -> {
            for (Ties ties : List.of(Ties.LOWEST, random(graph.edgeCount()))) {
                assertThat(Kind.LABELS.run(graph, ties))
                        .isEqualTo(Kind.SETS.run(graph, ties))
                        .isEqualTo(Kind.PARTITION.run(graph, ties))
                        .isEqualTo(Sweep.SEQUENTIAL.order(graph, ties.priorities(graph.vertexCount())));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void theSmallestPriorityWinsEveryTie(Kind kind) {
        Graph graph = TestGraphs.random(150, 0.03, 1);
        int[] priority = random(5).priorities(150);
        SequentialSearch search = kind.search.apply(graph, random(5));
        for (int i = 0; i < 150; i++) {
            int best = search.contenders().stream().map(v -> priority[v]).min().orElseThrow();
            assertThat(priority[search.pick()]).isEqualTo(best);
            search.update();
            assertThat(search.groups().stream().mapToInt(Ints::size).sum()).isEqualTo(149 - i);
        }
        assertThat(search.contenders()).isEqualTo(Ints.EMPTY);
    }

    @ParameterizedTest
    @EnumSource
    void aPinnedVertexIsVisitedOnlyIfItIsTied(Kind kind) {
        Graph graph = TestGraphs.firstSample();
        Ties fromB = Ties.LOWEST.withStart(OptionalInt.of(1));
        Ints pinned = kind.run(graph, fromB.withWinners(Winners.NONE.choosing(2, 4)));
        assertThat(graph.names(pinned)).startsWith("b", "e");
        assertThat(kind.definition.test(new Definitions(graph, pinned))).isTrue();
        for (int notTied : new int[] {7, 1, 99}) {
            assertThat(kind.run(graph, fromB.withWinners(Winners.NONE.choosing(2, notTied))))
                    .isEqualTo(kind.run(graph, fromB));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRaceIsRandomWithItsSeed(Kind kind) {
        Graph graph = TestGraphs.random(30, 0.1, 2);
        assertThat(kind.run(graph, Ties.LOWEST.withRule(Ties.Rule.RACE, 9)))
                .isEqualTo(kind.run(graph, random(9)))
                .isNotEqualTo(kind.run(graph, Ties.LOWEST));
    }

    @Test
    void nothingRecursesOnAMillionVertices() {
        int n = 1_000_000;
        GraphBuilder builder = GraphBuilder.numbered(n);
        IntStream.range(1, n).forEach(v -> builder.edge(v - 1, v));
        Graph path = builder.build();
        for (Kind kind : Kind.values()) {
            assertThat(kind.run(path, Ties.LOWEST).equals(Ints.from(IntStream.range(0, n))))
                    .as("%s", kind)
                    .isTrue();
        }
        assertThat(new OrderCheck(path, Ints.from(IntStream.range(0, n)).reversed()).has(OrderCheck.Property.LEXBFS))
                .isTrue();
        assertThat(Chordality.test(path)).isInstanceOf(Verdict.Chordal.class);
        assertThat(IntervalGraphs.test(path)).isInstanceOf(IntervalVerdict.Intervals.class);
    }

    @ParameterizedTest
    @EnumSource
    void refusesStepsOutOfTurnAndRunsOnFromHalfAnIteration(Kind kind) {
        Graph graph = TestGraphs.firstSample();
        SequentialSearch search = kind.search.apply(graph, random(3));
        assertThatIllegalStateException().isThrownBy(search::update);
        search.pick();
        assertThatIllegalStateException().isThrownBy(search::pick);
        assertThatIllegalStateException().isThrownBy(search::contenders);
        assertThat(search.run()).isEqualTo(kind.run(graph, random(3)));
        assertThatIllegalStateException().isThrownBy(search::pick);
    }

    @Test
    void refusesAStartOrPrioritiesThatDoNotFitTheGraph() {
        Graph graph = TestGraphs.letters("ab bc");
        assertThatIllegalArgumentException().isThrownBy(() -> new Mcs(graph, Ties.LOWEST.withStart(OptionalInt.of(3))));
        for (int[] priority : new int[][] {{0, 1}, {0, 1, 1}, {0, 1, 3}}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Sweep.SEQUENTIAL.order(graph, priority));
        }
    }
}
