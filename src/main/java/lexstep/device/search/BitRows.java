package lexstep.device.search;

import lexstep.graph.Graph;
import lexstep.support.Cancellation;

/**
 * {@code Adj} with one bit for each cell, for a run without steps on the CPU. One operation then does the work of 64
 * cells.
 */
final class BitRows {
    private final long[][] rows;

    BitRows(Graph graph) {
        int n = graph.vertexCount();
        rows = new long[n][words(n)];
        for (int v = 0; v < n; v++) {
            Cancellation.check();
            fill(rows[v], graph, v);
        }
    }

    /**
     * Sets the bits of v's neighbours in an empty row. The neighbours ascend, so if the first and the last of 64 differ
     * by 63, they are consecutive and can be set at once.
     */
    static void fill(long[] row, Graph graph, int v) {
        int end = graph.firstArc(v + 1);
        for (int arc = graph.firstArc(v); arc < end; arc += Long.SIZE) {
            int stop = Math.min(end, arc + Long.SIZE);
            int first = graph.arcTarget(arc);
            int last = graph.arcTarget(stop - 1);
            if (stop - arc == Long.SIZE && last - first == Long.SIZE - 1) {
                row[wordOf(first)] |= -1L << first;
                row[wordOf(last)] |= -1L >>> ~last;
            } else {
                fillOneByOne(row, graph, arc, stop);
            }
        }
    }

    /**
     * Sets the bits of some neighbours. The current word is kept in a local variable, which saves reading it back each
     * time.
     */
    private static void fillOneByOne(long[] row, Graph graph, int firstArc, int stop) {
        int word = wordOf(graph.arcTarget(firstArc));
        long bits = row[word];
        for (int arc = firstArc; arc < stop; arc++) {
            int u = graph.arcTarget(arc);
            bits = (wordOf(u) == word ? bits : 0) | 1L << u;
            word = wordOf(u);
            row[word] = bits;
        }
    }

    /** Returns the index of the word that holds the bit of a vertex. A shift by 6 divides by 64. */
    static int wordOf(int vertex) {
        return vertex >>> 6;
    }

    static int words(int n) {
        return (n + Long.SIZE - 1) / Long.SIZE;
    }

    static long bytes(int n) {
        return (long) n * words(n) * Long.BYTES;
    }

    long[] row(int v) {
        return rows[v];
    }

    /** Runs {@code preparationLNandP} and {@code testing}, and returns the flag. The rows become {@code LN}. */
    boolean testPeo(int[] order) {
        int n = order.length;
        int[] position = new int[n];
        int[] p = new int[n];
        long[] left = new long[words(n)];
        for (int i = 0; i < n; i++) {
            int x = order[i];
            position[x] = i;
            keepOnly(rows[x], left);
            int latest = latest(rows[x], order, position, i);
            p[x] = latest < 0 ? Graph.NONE : order[latest];
            left[wordOf(x)] |= 1L << x;
        }
        boolean flag = true;
        for (int x = 0; x < n; x++) {
            flag &= p[x] == Graph.NONE || lacksOnlyOne(rows[p[x]], rows[x]);
        }
        return flag;
    }

    private static void keepOnly(long[] row, long[] left) {
        for (int word = 0; word < row.length; word++) {
            row[word] &= left[word];
        }
    }

    /** Returns the position of the latest vertex in the LN of the vertex at position i, or -1. */
    private static int latest(long[] row, int[] order, int[] position, int i) {
        // In a dense graph the latest left neighbour is only a few places back, so those places are tried before the
        // whole row is read.
        for (int j = i - 1; j >= Math.max(0, i - row.length); j--) {
            if ((row[wordOf(order[j])] & 1L << order[j]) != 0) {
                return j;
            }
        }
        int latest = -1;
        for (int word = 0; word < row.length; word++) {
            for (long bits = row[word]; bits != 0; bits &= bits - 1) {
                latest = Math.max(latest, position[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
            }
        }
        return latest;
    }

    /**
     * Tells whether x passes the test. The parent's left neighbours always lack one of x's, the parent itself, and must
     * lack no other.
     */
    private static boolean lacksOnlyOne(long[] ofParent, long[] ofX) {
        int lacking = 0;
        for (int word = 0; word < ofX.length; word++) {
            lacking += Long.bitCount(ofX[word] & ~ofParent[word]);
        }
        return lacking == 1;
    }
}
