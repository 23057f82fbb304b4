package lexstep.algorithm;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import org.jspecify.annotations.Nullable;

/**
 * A graph's vertices and arcs in the order of their priorities. A search that takes the neighbours in this order keeps
 * every group of tied vertices sorted, and so never has to look for a tie's winner.
 */
final class TieBreak {
    private final Graph graph;
    // These three arrays are null if each vertex's priority is simply its own number.
    private int @Nullable [] priority;
    private int @Nullable [] byPriority;
    private int @Nullable [] arcTarget;
    private final Map<Integer, Integer> forcedVertices = new HashMap<>();

    /** Creates the rule by which the vertex with the lowest number wins. */
    private TieBreak(Graph graph) {
        this.graph = graph;
    }

    TieBreak(Graph graph, int[] priority) {
        this(graph);
        int[] sorted = Orders.positions(graph, Ints.wrap(priority));
        if (!isIdentity(priority)) {
            this.priority = priority;
            byPriority = sorted;
            arcTarget = sortArcs(sorted);
        }
    }

    private static boolean isIdentity(int[] priority) {
        int v = 0;
        while (v < priority.length && priority[v] == v) {
            v++;
        }
        return v == priority.length;
    }

    /**
     * Applies the tie options to a graph. A single thread has no races, so {@code RACE} is treated as {@code RANDOM}.
     */
    static TieBreak of(Graph graph, Ties ties) {
        TieBreak tieBreak = ties.rule() == Ties.Rule.LOWEST
                ? new TieBreak(graph)
                : new TieBreak(
                        graph, ties.withRule(Ties.Rule.RANDOM, ties.seed()).priorities(graph.vertexCount()));
        if (ties.start().isPresent()) {
            int start = ties.start().getAsInt();
            if (graph.vertexCount() > 0 && (start < 0 || start >= graph.vertexCount())) {
                throw new IllegalArgumentException("The graph has no vertex " + start + " to start from");
            }
            tieBreak.forcedVertices.put(1, start);
        }
        tieBreak.forcedVertices.putAll(ties.winners().visits());
        return tieBreak;
    }

    /**
     * Returns the vertex that was chosen in advance for this iteration, or {@code Graph.NONE}. The search visits it
     * only if it is among the tied vertices.
     */
    int forcedVertex(int iteration) {
        return forcedVertices.isEmpty() ? Graph.NONE : forcedVertices.getOrDefault(iteration, Graph.NONE);
    }

    int priority(int v) {
        return priority == null ? v : priority[v];
    }

    /** Returns the vertex that has the given priority. */
    int vertex(int rank) {
        return byPriority == null ? rank : byPriority[rank];
    }

    /** Like {@link Graph#arcTarget}, but each vertex's arcs lead to its neighbours by priority. */
    int arcTarget(int arc) {
        return arcTarget == null ? graph.arcTarget(arc) : arcTarget[arc];
    }

    /** Sorts in O(N + M): each vertex in turn adds itself to its neighbours' lists. */
    private int[] sortArcs(int[] vertices) {
        int[] sorted = new int[2 * graph.edgeCount()];
        int[] free = IntStream.range(0, vertices.length).map(graph::firstArc).toArray();
        for (int v : vertices) {
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                sorted[free[graph.arcTarget(arc)]++] = v;
            }
        }
        return sorted;
    }
}
