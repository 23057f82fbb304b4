package lexstep.graph;

import static lexstep.testing.TestGraphs.chordalByJGraphT;
import static lexstep.testing.TestGraphs.toJGraphT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Generators.Kind;
import lexstep.testing.Slow;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.clique.ChordalGraphMaxCliqueFinder;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class GeneratorsTest {
    @ParameterizedTest
    @EnumSource
    void graphsAreSimpleAndConnected(Kind kind) {
        for (int n : new int[] {0, 1, 2, 3, 4, 5, 6, 9, 20, 64, 65, 130}) {
            Graph graph = Generators.generate(kind, n, n);
            assertThat(graph.vertexCount()).isEqualTo(n);
            assertThat(new ConnectivityInspector<>(toJGraphT(graph)).connectedSets())
                    .hasSize(Math.min(n, 1));
            assertThat(toJGraphT(graph).edgeSet()).hasSize(graph.edgeCount());
            for (int v = 0; v < n; v++) {
                int from = v;
                assertThat(graph.name(v)).isEqualTo(Integer.toString(v));
                assertThat(graph.neighbours(v).toList())
                        .isSorted()
                        .doesNotHaveDuplicates()
                        .allMatch(u -> u != from && graph.adjacent(u, from));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CLIQUE")
    void theSeedDecidesTheGraph(Kind kind) {
        assertThat(rows(Generators.generate(kind, 30, 7))).isEqualTo(rows(Generators.generate(kind, 30, 7)));
        assertThat(twenty(kind, 12).map(GeneratorsTest::rows)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "CLIQUE, 300, 44850, 44850",
        "DENSE, 300, 21900, 23300",
        "SPARSE, 12, 12, 18",
        "SPARSE, 1000, 20000, 20000",
        "SPARSE, 10000, 200000, 200000",
        "TREE, 1000000, 999999, 999999",
        "CYCLE, 1000000, 1000000, 1000000",
        "CHORDAL, 3000, 50000, 500000",
        "INTERVAL, 3000, 50000, 500000"
    })
    void eachKindHasItsNumberOfEdges(Kind kind, int n, int least, int most) {
        assertThat(Generators.generate(kind, n, 1).edgeCount()).isBetween(least, most);
    }

    @Test
    void aCycleHasDegreeTwoEverywhere() {
        assertThat(twenty(Kind.CYCLE, 9))
                .allMatch(graph -> IntStream.range(0, 9).allMatch(v -> graph.degree(v) == 2));
    }

    @Test
    void allSixteenTreesOnFourVerticesComeUp() {
        List<Graph> trees = IntStream.range(0, 200)
                .mapToObj(seed -> Generators.generate(Kind.TREE, 4, seed))
                .toList();
        assertThat(trees).allMatch(tree -> GraphTests.isTree(toJGraphT(tree)));
        assertThat(trees.stream().map(GeneratorsTest::rows).distinct()).hasSize(16);
    }

    @ParameterizedTest
    @EnumSource(names = {"CHORDAL", "INTERVAL"})
    void chordalKindsAreChordalWithCliquesOfSeveralSizes(Kind kind) {
        for (int n : new int[] {4, 7, 15, 120}) {
            assertThat(twenty(kind, n)).allMatch(graph -> chordalByJGraphT(graph));
        }
        assertThat(twenty(kind, 15)
                        .map(graph -> new ChordalGraphMaxCliqueFinder<>(toJGraphT(graph))
                                .getClique()
                                .size())
                        .distinct())
                .hasSizeGreaterThan(1);
    }

    /** A chordal graph is an interval graph exactly if it has no asteroidal triple. */
    @Test
    void onlyTheIntervalKindNeverHasAnAsteroidalTriple() {
        assertThat(twenty(Kind.INTERVAL, 16)).noneMatch(GeneratorsTest::hasAsteroidalTriple);
        assertThat(twenty(Kind.CHORDAL, 16)).anyMatch(GeneratorsTest::hasAsteroidalTriple);
    }

    @ParameterizedTest
    @CsvSource({"TREE, -1, '5,000,000'", "CYCLE, 5000001, '5,000,000'", "CLIQUE, 14143, '100,000,000 edges'"})
    void sizesPastTheLimitsAreRefused(Kind kind, int n, String limit) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Generators.generate(kind, n, 1))
                .withMessageContaining(limit);
    }

    @Test
    void anInterruptStopsIt() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Generators.generate(Kind.DENSE, 100, 1)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static Stream<Graph> twenty(Kind kind, int n) {
        return IntStream.range(0, 20).mapToObj(seed -> Generators.generate(kind, n, seed));
    }

    private static List<Ints> rows(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(graph::neighbours)
                .toList();
    }

    private static boolean hasAsteroidalTriple(Graph graph) {
        int n = graph.vertexCount();
        boolean[][][] joinedAvoiding = new boolean[n][n][n];
        for (int v = 0; v < n; v++) {
            var rest = toJGraphT(graph);
            rest.removeAllVertices(graph.neighbours(v).toList());
            rest.removeVertex(v);
            boolean[][] joined = joinedAvoiding[v];
            new ConnectivityInspector<>(rest)
                    .connectedSets()
                    .forEach(part -> part.forEach(a -> part.forEach(b -> joined[a][b] = true)));
        }
        return IntStream.range(0, n * n * n).anyMatch(triple -> {
            int a = triple % n;
            int b = triple / n % n;
            int c = triple / n / n;
            return joinedAvoiding[a][b][c] && joinedAvoiding[b][c][a] && joinedAvoiding[c][a][b];
        });
    }
}
