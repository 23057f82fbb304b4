package lexstep.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Collects vertices and edges for a {@link Graph}, in linear time. Loops and repeated edges are dropped. */
public final class GraphBuilder {
    private final Map<String, Integer> numbers = new HashMap<>();
    private List<String> names = new ArrayList<>();
    /** This holds each edge's lower end, and then its higher end. */
    private int[] ends = new int[32];

    private int endCount;

    /** Starts with the vertices 0 … count − 1, named by their numbers. */
    public static GraphBuilder numbered(int count) {
        return numbered(count, v -> v);
    }

    /** Starts with the vertices 0 … count − 1, each named by the number that it is mapped to. These must differ. */
    public static GraphBuilder numbered(int count, IntUnaryOperator numberOf) {
        GraphBuilder builder = new GraphBuilder();
        builder.names = new Numerals(count, numberOf);
        return builder;
    }

    /** Returns the number of the vertex with this name, which is added if it is new. */
    public int vertex(String name) {
        if (names instanceof Numerals numerals) {
            names = new ArrayList<>();
            numerals.forEach(this::vertex);
        }
        Integer known = numbers.putIfAbsent(name, names.size());
        if (known != null) {
            return known;
        }
        names.add(name);
        return names.size() - 1;
    }

    /** Replaces the edges by those whose ends stand two by two at the start of an array, which it takes over. */
    public GraphBuilder adoptEdges(int[] pairs, int count) {
        ends = pairs;
        endCount = 0;
        for (int end = 0; end < 2 * count; end += 2) {
            edge(pairs[end], pairs[end + 1]);
        }
        return this;
    }

    /** Joins two vertices by name, and adds those that are new. */
    public GraphBuilder edge(String u, String v) {
        return edge(vertex(u), vertex(v));
    }

    /** Joins two vertices by number. */
    public GraphBuilder edge(int u, int v) {
        Objects.checkIndex(u, names.size());
        Objects.checkIndex(v, names.size());
        if (u != v) {
            if (endCount + 1 >= ends.length) {
                // The array grows by about half, and keeps an even length.
                ends = Arrays.copyOf(ends, Math.addExact(endCount, 2 + endCount / 4 * 2));
            }
            ends[endCount++] = Math.min(u, v);
            ends[endCount++] = Math.max(u, v);
        }
        return this;
    }

    /** Makes the graph. The builder cannot be used afterwards. */
    public Graph build() {
        int n = names.size();
        int[] firstLower = new int[n + 1];
        int[] lower = lowerNeighbours(firstLower);
        int[] firstArc = new int[n + 1];
        dropRepeatsAndCount(lower, firstLower, firstArc);

        // Handing each vertex to its neighbours, in ascending order, sorts every list without a comparison.
        int[] arcTarget = new int[firstArc[n]];
        int[] free = new int[n];
        Arrays.setAll(free, v -> firstArc[v] + firstLower[v + 1] - firstLower[v]);
        for (int v = 0; v < n; v++) {
            for (int i = firstLower[v]; i < firstLower[v + 1]; i++) {
                arcTarget[free[lower[i]]++] = v;
            }
        }
        System.arraycopy(firstArc, 0, free, 0, n);
        for (int u = 0; u < n; u++) {
            for (int arc = free[u]; arc < firstArc[u + 1]; arc++) {
                arcTarget[free[arcTarget[arc]]++] = u;
            }
        }
        return new Graph(finalNames(), firstArc, arcTarget, null);
    }

    /**
     * Makes the same graph as {@link #build()}, in tasks that can run on several cores. This is faster for a large sparse
     * graph. It sorts each list of neighbours, so it takes O(N + M log Δ), where Δ is the highest degree.
     *
     * @param runAll runs a list of tasks, in any order or at the same time, and returns when all of them are done
     */
    public Graph build(Consumer<List<Runnable>> runAll) {
        int[] pairs = ends;
        ends = new int[0];
        return new ParallelAdjacency(names.size(), pairs, endCount / 2).build(finalNames(), runAll);
    }

    private List<String> finalNames() {
        return names instanceof Numerals ? names : List.copyOf(names);
    }

    /** Returns the edges' lower ends, grouped by their higher ends; v's group starts at {@code first[v]}. */
    private int[] lowerNeighbours(int[] first) {
        for (int end = 1; end < endCount; end += 2) {
            first[ends[end]]++;
        }
        accumulate(first);
        int[] lower = new int[endCount / 2];
        for (int end = 0; end < endCount; end += 2) {
            lower[--first[ends[end + 1]]] = ends[end];
        }
        ends = new int[0];
        return lower;
    }

    private static void dropRepeatsAndCount(int[] lower, int[] firstLower, int[] firstArc) {
        int n = firstLower.length - 1;
        // Vertex 0 has no lower neighbour, so 0 can stand for "not seen yet".
        int[] lastSeenFrom = new int[n];
        int kept = 0;
        for (int v = 0; v < n; v++) {
            int from = firstLower[v];
            firstLower[v] = kept;
            for (int i = from; i < firstLower[v + 1]; i++) {
                int u = lower[i];
                if (lastSeenFrom[u] != v) {
                    lastSeenFrom[u] = v;
                    lower[kept++] = u;
                    firstArc[u + 1]++;
                    firstArc[v + 1]++;
                }
            }
        }
        firstLower[n] = kept;
        accumulate(firstArc);
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }
}
