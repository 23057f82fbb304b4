package lexstep.algorithm;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Arc;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;

@Slow
class FillInTest {
    private static final Graph SQUARE = letters("ab bc cd da");

    private static List<String> named(Graph graph, List<Arc> arcs) {
        return arcs.stream()
                .map(arc -> graph.name(arc.tail()) + graph.name(arc.head()))
                .toList();
    }

    private static Set<Set<Integer>> undirected(Stream<Arc> arcs) {
        return arcs.map(arc -> Set.of(arc.tail(), arc.head())).collect(Collectors.toSet());
    }

    private static Stream<Graph> randomGraphs() {
        return IntStream.range(0, 60).mapToObj(seed -> TestGraphs.random(seed % 20, 0.1 + seed % 7 / 10.0, seed));
    }

    @Test
    void aSquareGetsOneChord() {
        LexM search = new LexM(SQUARE, Ties.LOWEST);
        search.pick();
        search.update();
        assertThat(SQUARE.name(search.pick())).isEqualTo("b");
        search.update();

        assertThat(SQUARE.names(search.promoted())).containsExactly("c", "d");
        assertThat(SQUARE.names(search.pathTo(3))).containsExactly("b", "c", "d");
        assertThat(named(SQUARE, search.triangulate().fill())).containsExactly("bd");
    }

    @Test
    void lexMPromotesWhomItsDefinitionDoes() {
        Comparator<Ints> dictionary = (a, b) -> Arrays.compare(a.toArray(), b.toArray());
        randomGraphs().forEach(graph -> followDefinition(graph, new LexM(graph, Ties.LOWEST), dictionary));
    }

    @Test
    void mcsMPromotesWhomItsDefinitionDoes() {
        Ties shuffled = Ties.LOWEST.withRule(Ties.Rule.RANDOM, 1);
        randomGraphs()
                .forEach(graph -> followDefinition(graph, new McsM(graph, shuffled), Comparator.comparing(Ints::size)));
    }

    private static void followDefinition(Graph graph, FillSearch search, Comparator<Ints> byLabel) {
        Map<Integer, Ints> unvisited = new TreeMap<>();
        IntStream.range(0, graph.vertexCount()).forEach(v -> unvisited.put(v, Ints.EMPTY));
        for (int number = graph.vertexCount(); number > 0; number--) {
            int x = search.pick();
            Ints largest = unvisited.remove(x);
            assertThat(unvisited.values()).allMatch(label -> byLabel.compare(label, largest) <= 0);
            search.update();
            for (int u : unvisited.keySet()) {
                IntPredicate smaller =
                        y -> unvisited.containsKey(y) && byLabel.compare(unvisited.get(y), unvisited.get(u)) < 0;
                Components inner = new Components(graph, smaller);
                boolean reached = graph.adjacent(x, u)
                        || inner.touchedBy(x).anyMatch(c -> inner.touchedBy(u).anyMatch(d -> c == d));
                assertThat(search.promoted().contains(u)).isEqualTo(reached);
                if (reached) {
                    Ints path = search.pathTo(u);
                    assertThat(path.toList()).startsWith(x).endsWith(u);
                    assertThat(path.slice(1, path.size() - 1).stream().allMatch(smaller))
                            .isTrue();
                }
            }
            for (int u : search.promoted().toArray()) {
                unvisited.put(u, Ints.from(IntStream.concat(unvisited.get(u).stream(), IntStream.of(number))));
            }
        }
        assertThat(ProofCheck.flaw(graph, search.triangulate())).isEmpty();
    }

    @Test
    void eliminatingAStarsCentreFirstJoinsItsLeaves() {
        Graph star = letters("ab ac ad");
        assertThat(named(star, new EliminationGame(star).eliminate(0))).containsExactly("bc", "bd", "cd");
        assertThat(EliminationGame.fill(star, Orders.parse(star, "b c d a"))).isEmpty();
    }

    @Test
    void theFillOfAWholeOrderIsThatOfItsMoves() {
        randomGraphs().forEach(graph -> {
            Ints order = Ints.wrap(Ties.LOWEST.withRule(Ties.Rule.RANDOM, 2).priorities(graph.vertexCount()));
            EliminationGame game = new EliminationGame(graph);
            Set<Set<Integer>> played =
                    undirected(order.stream().mapToObj(game::eliminate).flatMap(List::stream));
            List<Arc> fill = EliminationGame.fill(graph, order);
            assertThat(undirected(fill.stream())).isEqualTo(played).hasSameSizeAs(fill);
        });
    }

    @Test
    void eliminatingInTheReverseOfLexMsOrderGivesItsFill() {
        randomGraphs().forEach(graph -> {
            Triangulation found = Triangulation.of(graph);
            assertThat(undirected(EliminationGame.fill(graph, found.order().reversed()).stream()))
                    .isEqualTo(undirected(found.fill().stream()));
        });
    }

    @Test
    void aChordalGraphIsNotHeldToTheLimit() {
        Graph tree = Generators.generate(Generators.Kind.TREE, 60_000, 1);
        assertThatThrownBy(() -> new LexM(tree, Ties.LOWEST))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("N = 60,000");
        assertThat(CliqueTree.of(tree, Triangulation.of(tree).order()).width()).isOne();
    }

    @Test
    void aFillPastTheLimitIsRefused() {
        int leaves = (int) Math.sqrt(2.0 * Triangulation.MAX_FILL) + 2;
        Graph star = GraphBuilder.numbered(leaves + 1)
                .build()
                .plus(IntStream.rangeClosed(1, leaves)
                        .mapToObj(leaf -> new Arc(0, leaf))
                        .toList());
        assertThatThrownBy(() -> EliminationGame.fill(star, Ints.from(IntStream.rangeClosed(0, leaves))))
                .hasMessage("The fill has more than 5,000,000 edges, which is the limit.");
    }

    @Test
    void anInterruptionCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Triangulation.of(SQUARE)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> PermutationGraphs.test(SQUARE)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void theCheckerRefusesAFillThatIsTooSmallOrTooLarge() {
        Ints order = Orders.parse(SQUARE, "a b d c");
        Arc bd = new Arc(1, 3);
        assertThat(ProofCheck.flaw(SQUARE, new Triangulation(order, List.of())))
                .hasValue("the left neighbours of c are no clique");
        assertThat(ProofCheck.flaw(SQUARE, new Triangulation(order, List.of(bd, new Arc(0, 2)))))
                .hasValue("the fill can do without b–d");
        assertThat(ProofCheck.flaw(SQUARE, new Triangulation(order, List.of(bd, bd))))
                .hasValue("a fill edge is there already");
    }
}
