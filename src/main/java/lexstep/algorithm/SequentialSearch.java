package lexstep.algorithm;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * The base class of the searches that run on one thread. Each repeatedly visits a <em>most urgent</em> vertex: one that
 * the search's own rule ranks highest, such as one with the largest label in LexBFS. Among several, the {@link Ties}
 * decide, and the one that they prefer is called the <em>favourite</em>.
 *
 * <p>{@link #run} runs the search to its end. To watch it instead, call {@link #pick} and {@link #update} in turn, and
 * read {@link #groups} in between. Both ways execute the same code, and nothing is recorded.
 */
public abstract class SequentialSearch {
    final Graph graph;
    final TieBreak tieBreak;
    final int n;

    private final int[] order;
    private int iteration;
    private boolean picked; // True between a pick() and the update() that follows it.

    /** Prepares a search of your own. It keeps the unvisited vertices, and this class keeps the order and settles ties. */
    protected SequentialSearch(Graph graph, Ties ties) {
        this(graph, TieBreak.of(graph, ties));
    }

    SequentialSearch(Graph graph, TieBreak tieBreak) {
        this.graph = graph;
        this.tieBreak = tieBreak;
        n = graph.vertexCount();
        order = new int[n];
    }

    /** Visits all the vertices that are left, and returns the whole order. */
    public final Ints run() {
        if (picked) {
            update();
        }

        while (iteration < n) {
            pick();
            update();
        }
        return order();
    }

    /**
     * Begins the next iteration: visits one of the most urgent vertices, and returns it.
     *
     * @throws IllegalStateException if the last iteration lacks its {@link #update}, or no vertex is left
     */
    public final int pick() {
        expectPicked(false);
        if (iteration == n) {
            throw new IllegalStateException("every vertex has been visited");
        }
        iteration++;
        int forcedVertex = tieBreak.forcedVertex(iteration);
        int x = forcedVertex >= 0 && forcedVertex < n && isTied(forcedVertex) ? forcedVertex : favourite();
        order[iteration - 1] = x;
        remove(x);
        picked = true;
        return x;
    }

    /**
     * Ends the iteration: makes the unvisited neighbours of the vertex just picked more urgent.
     *
     * @throws IllegalStateException unless it follows a {@link #pick}
     */
    public final void update() {
        expectPicked(true);
        promoteNeighbours();
        picked = false;
    }

    /** Returns the unvisited vertices in groups of equal urgency, the most urgent group last. */
    public abstract List<Ints> groups();

    /** Between two iterations, returns the vertices that the next {@link #pick} may visit, the favourite first. */
    public final Ints contenders() {
        expectPicked(false);
        return Ints.from(
                IntStream.range(0, iteration < n ? n : 0).map(tieBreak::vertex).filter(this::isTied));
    }

    /** Returns the vertices visited so far, in constant time. */
    public final Ints order() {
        return Ints.wrap(order).slice(0, iteration);
    }

    /** Returns the number of this iteration, from 1. */
    protected final int iteration() {
        return iteration;
    }

    /** Returns the vertex that this iteration visits. */
    protected final int current() {
        return order[iteration - 1];
    }

    /** Returns the place of v when there is a tie. Of several vertices that are equally urgent, the smallest place wins. */
    protected final int priority(int v) {
        return tieBreak.priority(v);
    }

    final void expectPicked(boolean expected) {
        if (picked != expected) {
            throw new IllegalStateException(picked ? "update() must come first" : "pick() must come first");
        }
    }

    /** Returns the most urgent vertex, or among several the one with the smallest priority. */
    protected abstract int favourite();

    /** Tells whether v is unvisited and as urgent as the favourite. */
    protected abstract boolean isTied(int v);

    /** Removes x, which is one of the most urgent vertices, from the search's data structure. */
    protected abstract void remove(int x);

    /** Makes the unvisited neighbours of the current vertex more urgent. */
    protected abstract void promoteNeighbours();
}
