package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Optional;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/**
 * Decides whether a graph is a comparability graph: whether its edges can be given directions so that u → v → w always
 * comes with u → w.
 *
 * <p>A LexBFS of the complement and an {@link OrientingPartition} find such an orientation if there is one, in O(N²)
 * (Habib, McConnell, Paul and Viennot, 2000). They return an orientation for any graph, so it has to be checked for
 * transitivity. That check, and finding a forcing chain if it fails, take O(N M / 64). An interrupted thread gets a
 * {@code CancellationException}.
 */
public final class Comparability {
    /**
     * The largest number of vertices allowed. The limit exists because the graph and its complement are held as
     * matrices.
     */
    public static final int MAX_VERTICES = 5_000;

    private Comparability() {}

    /**
     * Tests the graph on the calling thread.
     *
     * @throws LimitException past {@link #MAX_VERTICES}
     */
    public static ComparabilityVerdict test(Graph graph) {
        return test(graph, Sweep.SEQUENTIAL);
    }

    /** Like {@link #test(Graph)}, with the given LexBFS. */
    public static ComparabilityVerdict test(Graph graph, Sweep sweep) {
        BitMatrix adjacent = BitMatrix.of(withinLimit(graph), false);
        return decide(adjacent, sweep.orderOfComplement(graph, Ties.LOWEST.priorities(graph.vertexCount())));
    }

    /** Like {@link #test(Graph, Sweep)}, for the graph's complement. */
    public static ComparabilityVerdict testComplement(Graph graph, Sweep sweep) {
        BitMatrix adjacent = BitMatrix.of(withinLimit(graph), true);
        return decide(adjacent, sweep.order(graph, Ties.LOWEST.priorities(graph.vertexCount())));
    }

    /**
     * Points each edge from its earlier end in the order to its later, and returns some u → v → w without u → w.
     *
     * @throws IllegalArgumentException unless the order holds each vertex once
     */
    public static Optional<Ints> intransitiveTriple(Graph graph, Ints order) {
        Orders.positions(graph, order);
        return intransitiveTriple(BitMatrix.of(withinLimit(graph), false), order);
    }

    private static Optional<Ints> intransitiveTriple(BitMatrix adjacent, Ints order) {
        BitMatrix arcs = new BitMatrix(order.size());
        for (int i = order.size() - 1; i >= 0; i--) {
            Cancellation.check();
            int u = order.get(i);
            for (int j = i + 1; j < order.size(); j++) {
                int v = order.get(j);
                if (adjacent.get(u, v)) {
                    arcs.flip(u, v);
                    int w = arcs.firstNotIn(v, adjacent, u);
                    if (w != NONE) {
                        return Optional.of(Ints.of(u, v, w));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static ComparabilityVerdict decide(BitMatrix adjacent, Ints lexBfsOfComplement) {
        Ints order = new OrientingPartition(adjacent, lexBfsOfComplement).run();
        Optional<Ints> triple = intransitiveTriple(adjacent, order);
        if (triple.isEmpty()) {
            return new Orientation(order);
        }
        return ForcingSearch.find(
                        adjacent, new Arc(triple.get().get(0), triple.get().get(1)))
                .orElseThrow(() -> new IllegalArgumentException("the sweep gave no LexBFS order"));
    }

    static Graph withinLimit(Graph graph) {
        if (graph.vertexCount() > MAX_VERTICES) {
            throw new LimitException(
                    "Orientation is limited to %,d vertices, and this graph has %,d.",
                    MAX_VERTICES, graph.vertexCount());
        }
        return graph;
    }
}
