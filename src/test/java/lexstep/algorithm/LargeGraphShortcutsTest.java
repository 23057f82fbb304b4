package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import org.junit.jupiter.api.Test;

/** The shortcuts that only large graphs take must not change any result. */
class LargeGraphShortcutsTest {
    @Test
    void testingTheStartOfAnOrderFirstChangesNoAnswer() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int n = 1 + random.nextInt(25);
            Graph graph = randomEdges(n, n, random.nextInt(2 * n), random);
            Ints order = new PartitionLexBfs(graph, Ties.LOWEST).run();
            PeoTest whole = new PeoTest(graph, order, 0);
            PeoTest startFirst = new PeoTest(graph, order, random.nextInt(n + 1));

            assertThat(Chordality.prove(startFirst)).isEqualTo(Chordality.prove(whole));
            assertThat(startFirst.failing()).isEqualTo(whole.failing());
            assertThat(IntStream.range(0, n).map(startFirst::parent).toArray())
                    .isEqualTo(IntStream.range(0, n).map(whole::parent).toArray());
        }
    }

    /** Isolated vertices with high numbers come last, and make the graph large enough for the search to read ahead. */
    @Test
    void readingAheadChangesNoOrder() {
        int joined = 3000;
        Graph small = randomEdges(joined, joined, 4 * joined, new Random(2));
        Graph padded = randomEdges(ReadAhead.FEWEST_VERTICES, joined, 4 * joined, new Random(2));

        assertThat(new PartitionLexBfs(padded, Ties.LOWEST).run().slice(0, joined))
                .isEqualTo(new PartitionLexBfs(small, Ties.LOWEST).run());
    }

    /** The same padding makes the PEO test and the colouring read ahead, on chordal graphs and on others. */
    @Test
    void readingAheadChangesNoProof() {
        for (Graph small : List.of(nested(200), randomEdges(200, 200, 900, new Random(3)))) {
            GraphBuilder builder = GraphBuilder.numbered(ReadAhead.FEWEST_VERTICES);
            for (int u = 0; u < small.vertexCount(); u++) {
                for (int v : small.neighbours(u).toArray()) {
                    builder.edge(u, v);
                }
            }
            Graph padded = builder.build();
            PeoTest ofSmall = new PeoTest(small, new PartitionLexBfs(small, Ties.LOWEST).run());
            PeoTest ofPadded = new PeoTest(padded, new PartitionLexBfs(padded, Ties.LOWEST).run());

            assertThat(ofPadded.failing()).isEqualTo(ofSmall.failing());
            if (Chordality.prove(ofSmall) instanceof Verdict.Chordal proof) {
                Ints colours = ((Verdict.Chordal) Chordality.prove(ofPadded)).colouring();
                assertThat(colours.slice(0, small.vertexCount())).isEqualTo(proof.colouring());
            }
        }
    }

    /** Here almost every unvisited vertex moves in every iteration, so the room for entries runs out many times. */
    @Test
    void clearingOutOldEntriesChangesNoOrder() {
        Random random = new Random(4);
        for (int seed = 0; seed < 20; seed++) {
            Graph graph = randomEdges(120, 120, 200, random).complement();
            Ties ties = seed == 0 ? Ties.LOWEST : Ties.LOWEST.withRule(Ties.Rule.RANDOM, seed);

            assertThat(new PartitionLexBfs(graph, ties).run()).isEqualTo(new LabelLexBfs(graph, ties).run());
        }
    }

    /** Returns a threshold graph, which is chordal: two vertices are joined if their numbers add up to n or more. */
    private static Graph nested(int n) {
        GraphBuilder builder = GraphBuilder.numbered(n);
        for (int u = 0; u < n; u++) {
            for (int v = n - u; v < n; v++) {
                builder.edge(u, v);
            }
        }
        return builder.build();
    }

    private static Graph randomEdges(int n, int joined, int edges, Random random) {
        GraphBuilder builder = GraphBuilder.numbered(n);
        for (int edge = 0; edge < edges; edge++) {
            builder.edge(random.nextInt(joined), random.nextInt(joined));
        }
        return builder.build();
    }
}
