package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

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
        Graph padded = randomEdges(1 << 17, joined, 4 * joined, new Random(2));

        assertThat(new PartitionLexBfs(padded, Ties.LOWEST).run().slice(0, joined))
                .isEqualTo(new PartitionLexBfs(small, Ties.LOWEST).run());
    }

    private static Graph randomEdges(int n, int joined, int edges, Random random) {
        GraphBuilder builder = GraphBuilder.numbered(n);
        for (int edge = 0; edge < edges; edge++) {
            builder.edge(random.nextInt(joined), random.nextInt(joined));
        }
        return builder.build();
    }
}
