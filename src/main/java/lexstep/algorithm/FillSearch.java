package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/**
 * The common part of {@link LexM} and {@link McsM}, which are searches that add edges to make a graph chordal. The
 * visited vertex x promotes not only its neighbours, but every unvisited u that it reaches through unvisited vertices
 * which are all less urgent than u. If xu is no edge, it becomes a fill edge.
 *
 * <p>An iteration is one graph search, so the whole takes O(N (N + M)). It ends with a {@code CancellationException} if
 * the thread is interrupted, and with a {@link LimitException} past {@link Triangulation#MAX_FILL}.
 */
public abstract sealed class FillSearch extends SequentialSearch permits LexM, McsM {
    /** The largest value of N × (N + M) that is accepted. */
    public static final long MAX_WORK = 5_000_000_000L;

    static final int VISITED = -1;

    final int[] urgency; // For each vertex, a number from 0 to N − 1, or VISITED.

    private final int[] via; // For each vertex, the one before it on its path from x, or NONE if not reached.
    private final Levels waiting;
    private final BitSet promoted = new BitSet();
    private final ArcList fill = new ArcList();

    FillSearch(Graph graph, Ties ties) {
        super(withinLimit(graph), TieBreak.of(graph, ties));
        urgency = new int[n];
        via = new int[n];
        waiting = new Levels(n);
    }

    private static Graph withinLimit(Graph graph) {
        long n = graph.vertexCount();
        if (n * (n + graph.edgeCount()) > MAX_WORK) {
            throw new LimitException(
                    "Fill-in is limited to N × (N + M) ≤ %,d, and this graph has N = %,d vertices and M = %,d edges.",
                    MAX_WORK, n, graph.edgeCount());
        }
        return graph;
    }

    /** Visits all the vertices that are left, and returns the order with its fill. */
    public final Triangulation triangulate() {
        return new Triangulation(run(), fill);
    }

    /** Explores the paths from x in order of their level, lowest first. A path's level is the highest urgency on it. */
    @Override
    protected final void promoteNeighbours() {
        Cancellation.check();
        int x = current();
        Arrays.fill(via, NONE);
        promoted.clear();
        extendPaths(x, VISITED);
        for (int level = 0; !waiting.isEmpty(); level++) {
            for (int y = waiting.poll(level); y != NONE; y = waiting.poll(level)) {
                extendPaths(y, level);
            }
        }
        promoted.stream().filter(u -> via[u] != x).forEach(u -> fill.append(x, u));
        Triangulation.checkSize(fill.size());
        promote(promoted);
    }

    private void extendPaths(int y, int level) {
        for (int arc = graph.firstArc(y), end = graph.firstArc(y + 1); arc < end; arc++) {
            int u = graph.arcTarget(arc);
            if (via[u] == NONE && urgency[u] != VISITED) {
                via[u] = y;
                if (urgency[u] > level) {
                    promoted.set(u);
                }
                waiting.add(Math.max(level, urgency[u]), u);
            }
        }
    }

    /** Makes the vertices more urgent. */
    abstract void promote(BitSet vertices);

    /** After an {@link #update}, returns the vertices that it promoted. */
    public final Ints promoted() {
        expectPicked(false);
        return Ints.from(promoted.stream());
    }

    /**
     * After an {@link #update}, returns the path from the visited vertex that promoted u. Unless it is a single edge,
     * its ends have become a fill edge.
     *
     * @throws IllegalArgumentException if u was not promoted
     */
    public final Ints pathTo(int u) {
        expectPicked(false);
        if (!promoted.get(u)) {
            throw new IllegalArgumentException(graph.name(u) + " was not promoted");
        }
        return Ints.from(IntStream.iterate(u, y -> y != NONE, y -> via[y])).reversed();
    }

    @Override
    protected final int favourite() {
        int best = tieBreak.vertex(0);
        for (int rank = 1; rank < n; rank++) {
            if (urgency[tieBreak.vertex(rank)] > urgency[best]) {
                best = tieBreak.vertex(rank);
            }
        }
        return best;
    }

    @Override
    protected final boolean isTied(int v) {
        return urgency[v] != VISITED && urgency[v] == urgency[favourite()];
    }

    @Override
    protected final void remove(int x) {
        urgency[x] = VISITED;
    }

    @Override
    public final List<Ints> groups() {
        Map<Integer, IntStream.Builder> groups = new TreeMap<>();
        IntStream.range(0, n)
                .map(tieBreak::vertex)
                .filter(v -> urgency[v] != VISITED)
                .forEach(v -> groups.computeIfAbsent(urgency[v], unused -> IntStream.builder())
                        .add(v));
        return groups.values().stream().map(group -> Ints.from(group.build())).toList();
    }

    /** A queue of vertices for each level. First in, first out keeps the paths short. */
    private static final class Levels {
        private final int[] first;
        private final int[] last;
        private final int[] next;
        private int size;

        Levels(int n) {
            first = new int[n];
            last = new int[n];
            next = new int[n];
            Arrays.fill(first, NONE);
        }

        boolean isEmpty() {
            return size == 0;
        }

        void add(int level, int v) {
            if (first[level] == NONE) {
                first[level] = v;
            } else {
                next[last[level]] = v;
            }
            last[level] = v;
            next[v] = NONE;
            size++;
        }

        int poll(int level) {
            int v = first[level];
            if (v != NONE) {
                first[level] = next[v];
                size--;
            }
            return v;
        }
    }
}
