package lexstep.algorithm;

import java.util.Optional;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict.CrossingLines;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Decides whether a graph is a permutation graph: whether its vertices can be put in two orders which disagree on
 * exactly the pairs of neighbours. That is so when both the graph and its complement are comparability graphs (Pnueli,
 * Lempel and Even, 1971), so it costs two tests of {@link Comparability}.
 */
public final class PermutationGraphs {
    private PermutationGraphs() {}

    /**
     * Tests the graph on the calling thread.
     *
     * @throws LimitException past {@link Comparability#MAX_VERTICES}
     */
    public static PermutationVerdict test(Graph graph) {
        return test(graph, Sweep.SEQUENTIAL);
    }

    /** Like {@link #test(Graph)}, with the given LexBFS. */
    public static PermutationVerdict test(Graph graph, Sweep sweep) {
        ComparabilityVerdict own = Comparability.test(graph, sweep);
        ComparabilityVerdict complement = Comparability.testComplement(graph, sweep);
        Optional<CrossingLines> lines = Optional.empty();
        if (own instanceof Orientation edges && complement instanceof Orientation others) {
            lines = Optional.of(new CrossingLines(
                    merge(graph, edges.order(), others.order()),
                    merge(graph, edges.order().reversed(), others.order())));
        }
        return new PermutationVerdict(own, complement, lines);
    }

    /**
     * Merges an orientation of the graph with one of its complement. Together they give every pair of vertices a
     * direction, so a vertex's place in the merged order is the number of arcs that point to it.
     */
    private static Ints merge(Graph graph, Ints forEdges, Ints forOthers) {
        int[] byEdges = Orders.positions(graph, forEdges);
        int[] byOthers = Orders.positions(graph, forOthers);
        int[] merged = new int[graph.vertexCount()];
        for (int v = 0; v < merged.length; v++) {
            merged[earlierNeighbours(graph, v, byEdges) + byOthers[v] - earlierNeighbours(graph, v, byOthers)] = v;
        }
        return Ints.wrap(merged);
    }

    private static int earlierNeighbours(Graph graph, int v, int[] position) {
        return (int) graph.neighbours(v).stream()
                .filter(y -> position[y] < position[v])
                .count();
    }
}
