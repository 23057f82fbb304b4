package lexstep.algorithm;

import lexstep.graph.Graph;

/**
 * Brings into the processor's cache what the next steps of an algorithm will need, and changes no result. On a large
 * graph a step mostly waits for memory, one read after another. Reads that are made together, in a short loop, overlap.
 */
final class ReadAhead {
    /** Reading ahead is done for this many steps at a time. */
    static final int STEPS = 32;

    /** A graph with fewer vertices fits the processor's caches, so reading ahead would gain nothing. */
    static final int FEWEST_VERTICES = 1 << 17;

    private final Graph graph;

    /** Storing the sum of what was read keeps the compiler from dropping those reads as useless. */
    @SuppressWarnings("UnusedVariable")
    private int sum;

    ReadAhead(Graph graph) {
        this.graph = graph;
    }

    /** Tells whether it is time to read for this step, counted from 0, and the ones after it. */
    boolean isDue(int step) {
        return step % STEPS == 0 && graph.vertexCount() >= FEWEST_VERTICES;
    }

    /** Reads both ends of v's list of neighbours, which brings in all of a short list. */
    void neighboursOf(int v) {
        if (graph.degree(v) > 0) {
            keep(graph.arcTarget(graph.firstArc(v)) + graph.arcTarget(graph.firstArc(v + 1) - 1));
        }
    }

    /** Takes a value that was read only to have it in the cache. */
    void keep(int value) {
        sum += value;
    }
}
