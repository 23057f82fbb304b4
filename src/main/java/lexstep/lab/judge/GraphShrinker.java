package lexstep.lab.judge;

import java.util.function.ToIntFunction;
import lexstep.graph.Graph;
import lexstep.lab.judge.TrialRunner.Share;

/** Takes vertices and edges out of a graph that breaks a program, for as long as it still does. */
final class GraphShrinker {
    /** Shrinking stops after so many instructions, and keeps the smallest graph that it has found by then. */
    private static final long MOST_WORK = 60_000_000;

    /** A graph with more vertices than this is first cut down in large pieces, and gets no more schedules than at first. */
    private static final int LARGE = 12;

    private static final Share SMALL_SHARE = new Share(150, 600_000);

    private final TrialRunner effort;
    private final boolean fromLast;
    private final Share largeShare;
    private long deadline;
    private Graph smallest;

    /** Takes a graph that fails, whether the search starts at its last vertex, and the share within which it failed. */
    GraphShrinker(TrialRunner effort, Graph failing, boolean fromLast, Share share) {
        largeShare = share;
        this.effort = effort;
        this.fromLast = fromLast;
        smallest = failing;
    }

    Graph shrink() {
        deadline = effort.work() + MOST_WORK;
        if (smallest.vertexCount() > LARGE) {
            dropPieces(graph -> graph.vertexCount() - 1, TrialGraphs::withoutVertices);
            // The edges get instructions of their own, because a sparse graph is much easier to read.
            deadline = effort.work() + MOST_WORK / 2;
            dropPieces(Graph::edgeCount, TrialGraphs::withoutEdges);
        }
        boolean shrunk = true;
        while (shrunk) {
            shrunk = dropOne(smallest.vertexCount() == 1 ? 0 : smallest.vertexCount(), TrialGraphs::withoutVertices)
                    || dropOne(smallest.edgeCount(), TrialGraphs::withoutEdges);
        }
        return smallest;
    }

    /** Returns a graph without some of its vertices or edges that stand in a row. */
    private interface Removal {
        Graph without(Graph graph, int first, int count);
    }

    /** Tries to drop halves, then quarters and so on. Only a few pieces of each size are tried, spread over the graph. */
    private void dropPieces(ToIntFunction<Graph> parts, Removal removal) {
        for (int size = parts.applyAsInt(smallest) / 2; size > 0; size /= 2) {
            int first = 0;
            while (first + size <= parts.applyAsInt(smallest) && effort.work() < deadline) {
                if (!adopt(removal.without(smallest, first, size))) {
                    first += Math.max(size, parts.applyAsInt(smallest) / placesToTry());
                }
            }
        }
    }

    /** A run costs about N² steps, so a larger graph affords fewer attempts. */
    private int placesToTry() {
        return Math.max(2, Trial.MOST_VERTICES / smallest.vertexCount());
    }

    private boolean dropOne(int parts, Removal removal) {
        for (int part = 0; part < parts && effort.work() < deadline; part++) {
            if (adopt(removal.without(smallest, part, 1))) {
                return true;
            }
        }
        return false;
    }

    private boolean adopt(Graph smaller) {
        boolean fails = effort.attempt(smaller, fromLast, shareOf(smaller.vertexCount()))
                .fails();
        if (fails) {
            smallest = smaller;
        }
        return fails;
    }

    private Share shareOf(int n) {
        if (n <= Judge.EXHAUSTIVE) {
            // So small a graph may have passed for want of schedules, so it now gets many.
            return Share.THOROUGH;
        }
        return n <= LARGE ? SMALL_SHARE : largeShare;
    }
}
