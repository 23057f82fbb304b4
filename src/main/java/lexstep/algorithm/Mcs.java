package lexstep.algorithm;

import java.util.ArrayList;
import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Maximum cardinality search (Tarjan and Yannakakis, 1984): always visit a vertex with the most visited neighbours.
 * That number is the vertex's weight. The unvisited vertices are kept in one bucket for each weight, which takes O(N +
 * M) moves between buckets. Knowing which vertex of a bucket wins a tie costs a further factor of log N.
 */
public final class Mcs extends SequentialSearch {
    private static final int VISITED = -1;

    private final int[] weight; // For each vertex, its number of visited neighbours, or VISITED.
    private final Buckets buckets; // The buckets hold the vertices' tie priorities, not their numbers.
    private int top; // No bucket above this one has a vertex.

    /** Prepares a search of the graph. */
    public Mcs(Graph graph, Ties ties) {
        this(graph, TieBreak.of(graph, ties));
    }

    Mcs(Graph graph, TieBreak tieBreak) {
        super(graph, tieBreak);
        weight = new int[n];
        buckets = new Buckets(n);
        for (int rank = 0; rank < n; rank++) {
            buckets.add(0, rank);
        }
    }

    @Override
    protected int favourite() {
        return tieBreak.vertex(buckets.smallest(top));
    }

    @Override
    protected boolean isTied(int v) {
        return weight[v] == top;
    }

    @Override
    protected void remove(int x) {
        buckets.remove(top, tieBreak.priority(x));
        weight[x] = VISITED;
    }

    @Override
    protected void promoteNeighbours() {
        int x = current();
        for (int arc = graph.firstArc(x); arc < graph.firstArc(x + 1); arc++) {
            int y = graph.arcTarget(arc);
            if (weight[y] != VISITED) {
                buckets.remove(weight[y], tieBreak.priority(y));
                buckets.add(++weight[y], tieBreak.priority(y));
            }
        }
        top++;
        while (top > 0 && buckets.size(top) == 0) {
            top--;
        }
    }

    /** Returns the buckets from weight 0 up to the top one, also those that are empty. */
    @Override
    public List<Ints> groups() {
        int[] members = new int[n - iteration()];
        int[] free = new int[top + 1];
        List<Ints> groups = new ArrayList<>();
        for (int bucket = 0, start = 0; bucket <= top; start += buckets.size(bucket++)) {
            free[bucket] = start;
            groups.add(Ints.wrap(members).slice(start, start + buckets.size(bucket)));
        }
        for (int rank = 0; rank < n; rank++) {
            int v = tieBreak.vertex(rank);
            if (weight[v] != VISITED) {
                members[free[weight[v]]++] = v;
            }
        }
        return groups;
    }
}
