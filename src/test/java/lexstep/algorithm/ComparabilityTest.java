package lexstep.algorithm;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.OrientingPartition.Cut;
import lexstep.algorithm.OrientingPartition.Split;
import lexstep.algorithm.PermutationVerdict.CrossingLines;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;

/** A proof either way settles the question, so a verdict whose proof holds needs no other oracle. */
@Slow
class ComparabilityTest {
    private static final Graph PATH = letters("ab bc cd");
    private static final Graph PENTAGON = letters("ab bc cd de ea");

    private static PermutationVerdict proved(Graph graph) {
        PermutationVerdict verdict = PermutationGraphs.test(graph);
        assertThat(ProofCheck.flaw(graph, verdict)).isEmpty();
        return verdict;
    }

    /** Joins the points of which one lies below the other in every dimension. In two, that is a permutation graph. */
    private static Graph dominance(int n, int dimensions, Random random) {
        double[][] points = Stream.generate(() -> random.doubles(dimensions).toArray())
                .limit(n)
                .toArray(double[][]::new);
        GraphBuilder builder = GraphBuilder.numbered(n);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < n; v++) {
                double[] low = points[u];
                double[] high = points[v];
                if (IntStream.range(0, dimensions).allMatch(d -> low[d] < high[d])) {
                    builder.edge(u, v);
                }
            }
        }
        return builder.build();
    }

    @Test
    void theSearchOfTheComplementNeedsNoneBuilt() {
        for (int seed = 0; seed < 50; seed++) {
            Graph graph = TestGraphs.random(seed, 0.3, seed);
            Ties ties = Ties.LOWEST.withRule(Ties.Rule.RANDOM, seed);
            assertThat(new ComplementLexBfs(graph, ties).run())
                    .isEqualTo(new LabelLexBfs(graph.complement(), ties).run());
        }
    }

    @Test
    void aSourceIsCutOffAndThenSplitsTheRest() {
        Ints order = new ComplementLexBfs(PATH, Ties.LOWEST).run();
        OrientingPartition partition = new OrientingPartition(PATH, order);
        assertThat(PATH.names(order)).containsExactly("a", "c", "d", "b");

        assertThat(partition.move()).hasValue(new Cut(1, order));
        assertThat(partition.move()).hasValue(new Split(1, List.of(order.slice(0, 3))));
        assertThat(partition.classes().stream().map(PATH::names))
                .containsExactly(List.of("b"), List.of("d"), List.of("a", "c"));
    }

    @Test
    void aPentagonForcesEachEdgeInTurn() {
        assertThat(proved(PENTAGON).graph())
                .isInstanceOfSatisfying(
                        ForcingChain.class, chain -> assertThat(chain.arcs()).hasSize(5 + 1));
    }

    @Test
    void largerPartialOrdersAreOrientedAndThoseOfTwoDimensionsDrawn() {
        Random random = new Random(1);
        for (int n = 0; n < 140; n += 3) {
            assertThat(proved(dominance(n, 2, random)).lines()).isPresent();
            assertThat(proved(dominance(n, 3, random)).graph()).isInstanceOf(Orientation.class);
            proved(TestGraphs.random(n, 2.0 / (n + 2), n));
        }
    }

    @Test
    void aGraphPastTheLimitIsRefused() {
        assertThatThrownBy(() -> Comparability.test(
                        GraphBuilder.numbered(Comparability.MAX_VERTICES + 1).build()))
                .isInstanceOf(LimitException.class)
                .hasMessage("Orientation is limited to 5,000 vertices, and this graph has 5,001.");
    }

    @Test
    void theCheckerRefusesWrongProofs() {
        Ints along = Orders.parse(PATH, "a b c d");
        Arc ab = new Arc(0, 1);
        assertThat(ProofCheck.flaw(PATH, new Orientation(along))).hasValue("b reaches d in two arcs but not in one");
        assertThat(ProofCheck.flaw(PATH, new ForcingChain(List.of(ab, ab.reversed()))))
                .hasValue("an arc of the chain does not force the next");
        assertThat(ProofCheck.flaw(PATH, new ForcingChain(List.of(ab, new Arc(2, 1)))))
                .hasValue("the chain does not end in the reverse of its first arc");
        assertThat(ProofCheck.flaw(PATH, new ForcingChain(List.of(new Arc(0, 2)))))
                .hasValue("an arc of the chain is no edge");

        PermutationVerdict right = proved(PATH);
        Optional<CrossingLines> parallel = Optional.of(new CrossingLines(along, along));
        assertThat(ProofCheck.flaw(PATH, new PermutationVerdict(right.graph(), right.complement(), parallel)))
                .hasValue("the lines of a and b do not cross");
        assertThat(ProofCheck.flaw(PATH, new PermutationVerdict(right.graph(), right.complement(), Optional.empty())))
                .hasValue("the diagram is missing");
    }
}
