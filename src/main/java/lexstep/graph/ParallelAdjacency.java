package lexstep.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Turns edges into sorted lists of neighbours in three rounds: count, place and sort. Each round is a list of tasks that
 * write to different cells, so the caller may run them at the same time.
 */
final class ParallelAdjacency {
    /** Each share of the edges needs a counter for every vertex, so more shares would cost more memory. */
    private static final int SHARES = 2;

    private final int[] ends;
    private final int edges;
    private final int n;

    /** At first next[s][v] counts the arcs that share s has for vertex v. Later it says where the next of them goes. */
    private final int[][] next;

    private final int[] firstArc;
    private final int[] arcTarget;

    /** Takes the ends of the edges two by two. No edge is a loop, but any may be repeated. */
    ParallelAdjacency(int n, int[] ends, int edges) {
        this.n = n;
        this.ends = ends;
        this.edges = edges;
        next = new int[SHARES][n];
        firstArc = new int[n + 1];
        arcTarget = new int[2 * edges];
    }

    Graph build(List<String> names, Consumer<List<Runnable>> runAll) {
        runAll.accept(forEachShare(this::countArcs));
        reserveRoom();
        runAll.accept(forEachShare(this::placeArcs));
        // The counters have done their job, so one row of them is used again.
        int[] degree = next[0];
        runAll.accept(forEachShare(share -> {
            for (int v = startOf(share, n), end = startOf(share + 1, n); v < end; v++) {
                degree[v] = sortWithoutRepeats(firstArc[v], firstArc[v + 1]);
            }
        }));
        int arcs = closeGaps(degree);
        boolean manyRepeats = arcs < arcTarget.length - arcTarget.length / 4;
        return new Graph(names, firstArc, manyRepeats ? Arrays.copyOf(arcTarget, arcs) : arcTarget, null);
    }

    private static List<Runnable> forEachShare(IntConsumer work) {
        List<Runnable> tasks = new ArrayList<>();
        for (int i = 0; i < SHARES; i++) {
            int share = i;
            tasks.add(() -> work.accept(share));
        }
        return tasks;
    }

    private static int startOf(int share, int count) {
        return (int) ((long) count * share / SHARES);
    }

    private void countArcs(int share) {
        int[] count = next[share];
        for (int end = 2 * startOf(share, edges), stop = 2 * startOf(share + 1, edges); end < stop; end++) {
            count[ends[end]]++;
        }
    }

    /** Within each vertex's list, the arcs of the first share stand before those of the second. */
    private void reserveRoom() {
        int arcs = 0;
        for (int v = 0; v < n; v++) {
            for (int[] counts : next) {
                int count = counts[v];
                counts[v] = arcs;
                arcs += count;
            }
            firstArc[v + 1] = arcs;
        }
    }

    private void placeArcs(int share) {
        int[] free = next[share];
        for (int end = 2 * startOf(share, edges), stop = 2 * startOf(share + 1, edges); end < stop; end += 2) {
            int u = ends[end];
            int v = ends[end + 1];
            arcTarget[free[u]++] = v;
            arcTarget[free[v]++] = u;
        }
    }

    /** Sorts one list, moves its different neighbours to its start, and returns how many they are. */
    private int sortWithoutRepeats(int from, int to) {
        int sortedUpTo = from + 1;
        while (sortedUpTo < to && arcTarget[sortedUpTo - 1] < arcTarget[sortedUpTo]) {
            sortedUpTo++;
        }
        if (sortedUpTo >= to) {
            return to - from;
        }
        Arrays.sort(arcTarget, from, to);
        int kept = from + 1;
        for (int arc = from + 1; arc < to; arc++) {
            if (arcTarget[arc] != arcTarget[kept - 1]) {
                arcTarget[kept++] = arcTarget[arc];
            }
        }
        return kept - from;
    }

    /** Moves the lists together where repeats have left gaps, and returns the number of arcs. */
    private int closeGaps(int[] degree) {
        int arcs = 0;
        for (int v = 0; v < n; v++) {
            if (firstArc[v] != arcs) {
                System.arraycopy(arcTarget, firstArc[v], arcTarget, arcs, degree[v]);
                firstArc[v] = arcs;
            }
            arcs += degree[v];
        }
        firstArc[n] = arcs;
        return arcs;
    }
}
