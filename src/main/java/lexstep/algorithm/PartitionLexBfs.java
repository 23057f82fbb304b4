package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayList;
import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * LexBFS by partition refinement, in O(N + M) (Habib, McConnell, Paul and Viennot, 2000). The unvisited vertices stand
 * in one list that is cut into classes of equal label, the largest label first.
 *
 * <pre>
 * while the list is not empty:
 *     visit its first vertex x, and take it out
 *     replace each class C by C ∩ N(x) and C − N(x), in this order
 * </pre>
 *
 * <p>The list is linked, because swaps in an array would change the order of tied vertices. Three shortcuts leave the order as it is: a
 * class that lies wholly in N(x) stays where it is, a vertex that is alone in its class is passed over from then on, and
 * once every class is a single vertex the rest is read off.
 */
public final class PartitionLexBfs extends SequentialSearch {
    /** A graph with fewer vertices fits the processor's caches, so reading ahead would gain nothing. */
    private static final int FEWEST_VERTICES_TO_READ_AHEAD = 1 << 17;

    private static final int VERTICES_READ_AHEAD = 32;
    private static final int ARCS_READ_AHEAD = 24;

    private final int[] next; // next[v] follows v in the circular list, whose sentinel is the index n.
    private final int[] previous;
    private final int[] classOf; // Each vertex's class, or NONE once it has been visited.
    private final byte[] movable; // 1, or 0 for a vertex that is visited or known to be alone in its class.

    private final int[] first; // first[c] is class c's first vertex
    private final int[] size;
    private final int[] neighbourCount; // |C ∩ N(x)| for each class, until that class has been split.
    private final int[] part; // The class that C ∩ N(x) becomes, which is C itself if C lies in N(x).

    private int classes = 1;
    private int freeId = NONE; // The ids of emptied classes form a free list, linked through first[].

    private final int[] neighbours; // The movable neighbours of the current vertex x.

    private final int[] upcoming = new int[VERTICES_READ_AHEAD];

    /** Storing the sum of what was read ahead keeps the compiler from dropping those reads as useless. */
    @SuppressWarnings("UnusedVariable")
    private int sumReadAhead;

    /** Prepares a search of the graph. */
    public PartitionLexBfs(Graph graph, Ties ties) {
        this(graph, TieBreak.of(graph, ties));
    }

    PartitionLexBfs(Graph graph, TieBreak tieBreak) {
        super(graph, tieBreak);
        next = new int[n + 1];
        previous = new int[n + 1];
        classOf = new int[n];
        movable = new byte[n];
        first = new int[n + 1];
        size = new int[n + 1];
        neighbourCount = new int[n + 1];
        part = new int[n + 1];
        neighbours = new int[n];
        listAllVertices();
        first[0] = next[n];
        size[0] = n;
    }

    private void listAllVertices() {
        int last = n;
        for (int rank = 0; rank < n; rank++) {
            int v = tieBreak.vertex(rank);
            link(last, v);
            movable[v] = 1;
            last = v;
        }
        link(last, n);
    }

    @Override
    protected int favourite() {
        return next[n];
    }

    /** Replaces each class C by C ∩ N(x) and C − N(x). */
    @Override
    protected void promoteNeighbours() {
        if (everyClassIsSingle()) {
            return;
        }
        if (n >= FEWEST_VERTICES_TO_READ_AHEAD && iteration() % VERTICES_READ_AHEAD == 0) {
            readAhead();
        }
        int count = listMovableNeighbours(current());
        for (int k = 0; k < count; k++) {
            neighbourCount[classOf[neighbours[k]]]++;
        }
        for (int k = 0; k < count; k++) {
            int y = neighbours[k];
            int c = classOf[y];
            if (neighbourCount[c] > 0) {
                openPart(c, y);
            }
            if (part[c] != c) {
                moveToPart(y, c);
            }
        }
    }

    @Override
    protected boolean isTied(int v) {
        return classOf[v] == classOf[favourite()];
    }

    @Override
    protected void remove(int x) {
        int c = classOf[x];
        classOf[x] = NONE;
        movable[x] = 0;
        if (first[c] == x) {
            first[c] = next[x];
        }
        link(previous[x], next[x]);
        if (--size[c] == 0) {
            classes--;
            first[c] = freeId;
            freeId = c;
        }
    }

    private boolean everyClassIsSingle() {
        return classes == n - iteration();
    }

    /** Decides which class C ∩ N(x) is, on meeting its first vertex y. */
    private void openPart(int c, int y) {
        part[c] = neighbourCount[c] == size[c] ? c : splitOff(c, y);
        neighbourCount[c] = 0;
        movable[y] = (byte) Integer.signum(size[part[c]] - 1);
    }

    /** Fills {@link #neighbours}, and returns how many there are. */
    private int listMovableNeighbours(int x) {
        int count = 0;
        for (int arc = graph.firstArc(x), end = graph.firstArc(x + 1); arc < end; arc++) {
            int y = tieBreak.arcTarget(arc);
            neighbours[count] = y;
            count += movable[y]; // Adding is faster than a branch that the CPU cannot predict.
        }
        return count;
    }

    /** Returns a new class for C ∩ N(x), whose first vertex will be y. */
    private int splitOff(int c, int y) {
        int id = classes++;
        if (freeId != NONE) {
            id = freeId;
            freeId = first[id];
        }
        first[id] = y;
        size[id] = neighbourCount[c];
        size[c] -= neighbourCount[c];
        return id;
    }

    /** Makes y the last vertex of the class that stands just before its own. */
    private void moveToPart(int y, int c) {
        int boundary = first[c];
        if (y == boundary) {
            first[c] = next[y];
        } else {
            link(previous[y], next[y]);
            link(previous[boundary], y);
            link(y, boundary);
        }
        classOf[y] = part[c];
    }

    private void link(int u, int v) {
        next[u] = v;
        previous[v] = u;
    }

    /**
     * Brings into the processor's cache what the next visits are likely to need, and changes nothing. On a large graph a
     * visit mostly waits for memory, one read after another. These reads do not depend on each other, so they overlap.
     */
    private void readAhead() {
        int count = 0;
        for (int v = next[n]; v != n && count < upcoming.length; v = next[v]) {
            upcoming[count++] = v;
        }
        int sum = 0;
        for (int k = 0; k < count; k++) {
            int v = upcoming[k];
            sum += size[classOf[v]] + first[classOf[v]];
            if (graph.degree(v) > 0) {
                sum += tieBreak.arcTarget(graph.firstArc(v)) + tieBreak.arcTarget(graph.firstArc(v + 1) - 1);
            }
        }
        for (int k = 0; k < count; k++) {
            int from = graph.firstArc(upcoming[k]);
            int end = from + Math.min(graph.degree(upcoming[k]), ARCS_READ_AHEAD);
            for (int arc = from; arc < end; arc++) {
                // A neighbour that cannot move is not needed, and vertex 0 is read in its place to avoid a branch.
                int y = tieBreak.arcTarget(arc) * movable[tieBreak.arcTarget(arc)];
                sum += classOf[y] + next[y] + previous[y];
            }
        }
        sumReadAhead = sum;
    }

    @Override
    public List<Ints> groups() {
        int[] list = new int[n - iteration()];
        for (int k = 0, v = next[n]; v != n; k++, v = next[v]) {
            list[k] = v;
        }
        List<Ints> groups = new ArrayList<>();
        for (int end = list.length; end > 0; end -= size[classOf[list[end - 1]]]) {
            groups.add(Ints.wrap(list).slice(end - size[classOf[list[end - 1]]], end));
        }
        return groups;
    }
}
