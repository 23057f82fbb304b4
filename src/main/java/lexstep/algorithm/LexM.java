package lexstep.algorithm;

import java.util.BitSet;
import lexstep.graph.Graph;

/**
 * LEX M (Rose, Tarjan and Lueker, 1976): LexBFS in which the visited vertex also promotes whatever it reaches through
 * smaller labels. It finds a minimal triangulation in O(N (N + M)). A vertex's urgency is the rank of its label.
 */
public final class LexM extends FillSearch {
    /**
     * Prepares a search of the graph.
     *
     * @throws LimitException past {@link #MAX_WORK}
     */
    public LexM(Graph graph, Ties ties) {
        super(graph, ties);
    }

    /**
     * Appending to a label makes it larger than the labels that were equal to it, but does not take it past any other.
     * So each promoted vertex moves up by half a rank, and the ranks are then renumbered as whole numbers.
     */
    @Override
    void promote(BitSet vertices) {
        int[] rank = new int[2 * n + 1];
        for (int v = 0; v < n; v++) {
            if (urgency[v] != VISITED) {
                urgency[v] = 2 * urgency[v] + (vertices.get(v) ? 1 : 0);
                rank[urgency[v] + 1] = 1;
            }
        }
        for (int half = 1; half < rank.length; half++) {
            rank[half] += rank[half - 1];
        }
        for (int v = 0; v < n; v++) {
            if (urgency[v] != VISITED) {
                urgency[v] = rank[urgency[v]];
            }
        }
    }
}
