package lexstep.algorithm;

import java.util.List;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Edges, called fill, that make a graph chordal, and of which none can be left out. Such a fill is <em>minimal</em>. It
 * need not be the smallest possible, since finding that is NP-hard.
 *
 * @param order an order in which every vertex's left neighbours form a clique, once the fill is added
 * @param fill the new edges as they were found, each from the vertex that is earlier in the order
 */
public record Triangulation(Ints order, List<Arc> fill) {
    /** The most edges that a fill may have. */
    public static final int MAX_FILL = 5_000_000;

    /**
     * Returns no fill for a chordal graph, in O(N + M), and otherwise that of {@link LexM}.
     *
     * @throws LimitException if the graph is not chordal and past the limits of {@link FillSearch}
     */
    public static Triangulation of(Graph graph) {
        Ints order = new PartitionLexBfs(graph, Ties.LOWEST).run();
        return new PeoTest(graph, order).passes()
                ? new Triangulation(order, List.of())
                : new LexM(graph, Ties.LOWEST).triangulate();
    }

    static void checkSize(int fill) {
        if (fill > MAX_FILL) {
            throw new LimitException("The fill has more than %,d edges, which is the limit.", MAX_FILL);
        }
    }
}
