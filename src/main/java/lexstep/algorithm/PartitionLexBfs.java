package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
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
 * <p>Each class will fill a range of positions in the order. It only ever loses positions at its front, so its last
 * position serves as its name. Swapping vertices within the range would change the order of tied ones. So the vertices
 * of C ∩ N(x) are listed anew at the end of {@link #members}, and their old entries are skipped when C is read.
 *
 * <p>Three shortcuts leave the order as it is: a class that lies wholly in N(x) stays where it is, a vertex that is alone
 * in its class is passed over from then on, and once every class is a single vertex the rest is read off.
 */
public final class PartitionLexBfs extends SequentialSearch {
    /** With this much room, old entries are cleared out so rarely that it takes constant time for each move. */
    private static final int ENTRIES_PER_VERTEX = 3;

    /** Of each vertex that will soon be visited, this many neighbours are read ahead. */
    private static final int ARCS_READ_AHEAD = 24;

    /** A long holds 2⁶ bits. Java shifts a long by the lowest 6 bits of the distance alone. */
    private static final int LOG_OF_WORD_SIZE = 6;

    private final int[] classOf; // Each vertex's class, or NONE once it has been visited.

    /**
     * A bit for each vertex, which is 0 once the vertex is visited or known to be alone in its class. It is read for every
     * arc, and bits stay in the processor's cache where bytes would not.
     */
    private final long[] movable;

    private final int[] classStartingAt; // For the first position of each class, that class.
    private final int[] size;
    private final int[] neighbourCount; // For each class C, how many vertices of C ∩ N(x) have still to move.
    private final int[] firstEntry; // Where in members each class's entries begin.
    private int classes = 1;
    private int visited; // How many vertices have been taken out, which is the first position of the first class.

    /** The vertices of each class, the favourite first. An entry is old if its vertex has left that class. */
    private final int[] members;

    private int entriesUsed;

    private final int[] neighbours; // The movable neighbours of the current vertex x.

    private final ReadAhead ahead;
    private final int[] upcoming = new int[ReadAhead.STEPS];

    /** Prepares a search of the graph. */
    public PartitionLexBfs(Graph graph, Ties ties) {
        this(graph, TieBreak.of(graph, ties));
    }

    PartitionLexBfs(Graph graph, TieBreak tieBreak) {
        super(graph, tieBreak);
        classOf = new int[n];
        movable = new long[n / Long.SIZE + 1];
        Arrays.fill(movable, -1L);
        classStartingAt = new int[n];
        size = new int[n];
        neighbourCount = new int[n];
        firstEntry = new int[n];
        members = new int[ENTRIES_PER_VERTEX * n];
        neighbours = new int[n];
        ahead = new ReadAhead(graph);
        if (n > 0) {
            putAllInOneClass();
        }
    }

    private void putAllInOneClass() {
        int all = n - 1;
        classStartingAt[0] = all;
        size[all] = n;
        for (int rank = 0; rank < n; rank++) {
            int v = tieBreak.vertex(rank);
            members[rank] = v;
            classOf[v] = all;
        }
        entriesUsed = n;
    }

    @Override
    protected int favourite() {
        int c = classStartingAt[visited];
        while (classOf[members[firstEntry[c]]] != c) {
            firstEntry[c]++;
        }
        return members[firstEntry[c]];
    }

    @Override
    protected boolean isTied(int v) {
        return classOf[v] == classStartingAt[visited];
    }

    @Override
    protected void remove(int x) {
        int c = classOf[x];
        classOf[x] = NONE;
        passOver(x);
        visited++;
        if (--size[c] == 0) {
            classes--;
        } else {
            classStartingAt[visited] = c;
        }
    }

    /** Replaces each class C by C ∩ N(x) and C − N(x). */
    @Override
    protected void promoteNeighbours() {
        boolean everyClassIsSingle = classes == n - visited;
        if (everyClassIsSingle) {
            return;
        }
        if (ahead.isDue(visited)) {
            readAhead();
        }
        int count = listMovableNeighbours(current());
        if (entriesUsed + count > members.length) {
            clearOutOldEntries();
        }
        for (int k = 0; k < count; k++) {
            neighbourCount[classOf[neighbours[k]]]++;
        }
        for (int k = 0; k < count; k++) {
            int y = neighbours[k];
            int c = classOf[y];
            if (neighbourCount[c] == size[c]) {
                // The class lies wholly in N(x), so none of its vertices has to move.
                neighbourCount[c] = 0;
                noteIfAlone(y, size[c]);
            } else if (neighbourCount[c] > 0) {
                moveAhead(y, c);
            }
        }
    }

    /** Fills {@link #neighbours}, and returns how many there are. */
    private int listMovableNeighbours(int x) {
        int count = 0;
        for (int arc = graph.firstArc(x), end = graph.firstArc(x + 1); arc < end; arc++) {
            int y = tieBreak.arcTarget(arc);
            neighbours[count] = y;
            count += movableBit(y); // Adding is faster than a branch that the CPU cannot predict.
        }
        return count;
    }

    /** Moves y from its class C to the end of C ∩ N(x), which takes the first positions of C. */
    private void moveAhead(int y, int c) {
        int staying = size[c] - neighbourCount[c];
        int part = c - staying;
        if (size[part] == 0) {
            classes++;
            classStartingAt[firstPosition(c)] = part;
            classStartingAt[part + 1] = c;
            firstEntry[part] = entriesUsed;
            entriesUsed += neighbourCount[c];
            noteIfAlone(y, neighbourCount[c]);
        }
        members[firstEntry[part] + size[part]++] = y;
        classOf[y] = part;
        size[c]--;
        neighbourCount[c]--;
    }

    private void noteIfAlone(int y, int sizeOfItsClass) {
        if (sizeOfItsClass == 1) {
            passOver(y);
        }
    }

    private void passOver(int v) {
        movable[v >>> LOG_OF_WORD_SIZE] &= ~(1L << v);
    }

    private int movableBit(int v) {
        return (int) (movable[v >>> LOG_OF_WORD_SIZE] >>> v) & 1;
    }

    private int firstPosition(int c) {
        return c + 1 - size[c];
    }

    private void clearOutOldEntries() {
        System.arraycopy(unvisitedByPosition(), visited, members, visited, n - visited);
        for (int position = visited; position < n; position = classStartingAt[position] + 1) {
            firstEntry[classStartingAt[position]] = position;
        }
        entriesUsed = n;
    }

    /** Returns the list itself: for each position from the first class on, the vertex that stands there now. */
    private int[] unvisitedByPosition() {
        int[] list = new int[n];
        int[] placed = new int[n];
        for (int rank = n - 1; rank >= 0; rank--) {
            int v = tieBreak.vertex(rank);
            int c = classOf[v];
            if (c != NONE) {
                list[c - placed[c]++] = v;
            }
        }
        return list;
    }

    /** Reads the vertices that are likely to be visited next, then their neighbours, and then the classes of those. */
    private void readAhead() {
        int vertices = 0;
        for (int position = visited; position < n && vertices < upcoming.length; ) {
            int c = classStartingAt[position];
            for (int k = 0; k < size[c] && vertices < upcoming.length; k++) {
                upcoming[vertices++] = members[firstEntry[c] + k];
            }
            position = c + 1;
        }
        for (int k = 0; k < vertices; k++) {
            ahead.keep(classOf[upcoming[k]]);
            ahead.neighboursOf(upcoming[k]);
        }
        int count = 0;
        for (int k = 0; k < vertices; k++) {
            int from = graph.firstArc(upcoming[k]);
            for (int arc = from, end = from + Math.min(graph.degree(upcoming[k]), ARCS_READ_AHEAD); arc < end; arc++) {
                neighbours[count] = tieBreak.arcTarget(arc);
                count += movableBit(neighbours[count]);
            }
        }
        for (int k = 0; k < count; k++) {
            int c = classOf[neighbours[k]];
            ahead.keep(size[c] + neighbourCount[c]);
        }
    }

    @Override
    public List<Ints> groups() {
        Ints list = Ints.wrap(unvisitedByPosition());
        List<Ints> groups = new ArrayList<>();
        for (int c = n - 1; c >= visited; c -= size[c]) {
            groups.add(list.slice(firstPosition(c), c + 1));
        }
        return groups;
    }
}
