package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lexstep.algorithm.IntervalVerdict.AsteroidalTriple;
import lexstep.algorithm.IntervalVerdict.Intervals;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;

/** A proof either way settles the question, so a verdict whose proof holds needs no other oracle. */
@Slow
class IntervalGraphsTest {
    private static IntervalVerdict proved(Graph graph) {
        IntervalVerdict verdict = IntervalGraphs.test(graph);
        assertThat(ProofCheck.flaw(graph, verdict)).isEmpty();
        return verdict;
    }

    /** Mostly short intervals, so that there are many cliques, some nested under long ones, and often gaps. */
    private static GraphBuilder intervals(int n, Random random) {
        GraphBuilder builder = GraphBuilder.numbered(n);
        int[] left = random.ints(n, 0, 1 + random.nextInt(2 * n)).toArray();
        int[] length =
                random.doubles(n).mapToInt(x -> (int) (Math.pow(x, 6) * n / 2)).toArray();
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                if (left[u] <= left[v] + length[v] && left[v] <= left[u] + length[u]) {
                    builder.edge(u, v);
                }
            }
        }
        return builder;
    }

    @Test
    void findsIntervalsForEveryIntervalGraph() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            assertThat(proved(intervals(1 + round % 60, random).build())).isInstanceOf(Intervals.class);
        }
        assertThat(proved(intervals(2000, random).build())).isInstanceOf(Intervals.class);
        assertThat(proved(Generators.generate(Generators.Kind.INTERVAL, 5000, 1)))
                .isInstanceOf(Intervals.class);
    }

    @Test
    void provesTheVerdictOnGraphsThatAreNearlyIntervalGraphs() {
        Random random = new Random(2);
        int triples = 0;
        for (int round = 0; round < 1500; round++) {
            int n = 5 + round % 50;
            GraphBuilder builder = intervals(n, random);
            builder.edge("leaf", Integer.toString(random.nextInt(n)));
            triples += proved(builder.build()) instanceof AsteroidalTriple ? 1 : 0;
        }
        assertThat(triples).isGreaterThan(20);
    }

    @Test
    void findsTriplesInChordalGraphsAndTrees() {
        for (int seed = 0; seed < 300; seed++) {
            proved(Generators.generate(Generators.Kind.CHORDAL, seed % 60, seed));
            proved(Generators.generate(Generators.Kind.TREE, seed % 30, seed));
        }
        assertThat(proved(Generators.generate(Generators.Kind.CHORDAL, 5000, 1)))
                .isInstanceOf(AsteroidalTriple.class);
    }

    @Test
    void namesTheTipsOfTheNetAndTheEndsOfAPath() {
        AsteroidalTriple net = (AsteroidalTriple) proved(TestGraphs.letters("ab bc ca ax by cz"));
        assertThat(net.triple().toList()).containsExactlyInAnyOrder(3, 4, 5);
        assertThat(proved(TestGraphs.letters("ab bc cd")))
                .isEqualTo(new Intervals(Ints.of(0, 0, 1, 2), Ints.of(0, 1, 2, 2)));
        assertThat(proved(TestGraphs.letters("ab bc cd da"))).isInstanceOf(IntervalVerdict.Hole.class);
    }
}
