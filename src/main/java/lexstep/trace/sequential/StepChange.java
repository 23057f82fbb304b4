package lexstep.trace.sequential;

import java.util.function.IntUnaryOperator;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.VertexPhrases;

/**
 * The state of a sequential search just before and just after one step.
 *
 * @param position each visited vertex's place in the order, from 0. An unvisited vertex has a value of at least {@link
 *     #iteration}.
 * @param numbers each group's number, by its id
 * @param phase {@link #START}, {@link #PICK}, {@link #UPDATE}, or a higher number if the search has further phases
 * @param contenders the vertices that this iteration could have picked
 */
public record StepChange(
        Graph graph,
        VertexPhrases words,
        IntUnaryOperator position,
        IntUnaryOperator numbers,
        int phase,
        Ints order,
        Ints contenders,
        GroupsSnapshot before,
        GroupsSnapshot after) {
    /** The phase of the step before the first iteration. */
    public static final int START = 0;

    /** The first phase of an iteration, which picks the vertex to visit. */
    public static final int PICK = 1;

    /** The second phase of an iteration, which makes that vertex's unvisited neighbours more urgent. */
    public static final int UPDATE = 2;

    public int n() {
        return graph.vertexCount();
    }

    public int iteration() {
        return order.size();
    }

    /** Returns the vertex that this iteration visits. */
    public int current() {
        return order.get(order.size() - 1);
    }

    public String setName(int id) {
        return "S" + numbers.applyAsInt(id);
    }

    public boolean picks() {
        return phase == PICK;
    }

    public boolean isVisited(int v) {
        return position.applyAsInt(v) < iteration();
    }

    /** Returns the current vertex's unvisited neighbours. */
    public Ints neighbours() {
        return Ints.from(graph.neighbours(current()).stream().filter(y -> !isVisited(y)));
    }

    /** Returns how many iterations have updated their neighbours. */
    public int updated() {
        return picks() ? iteration() - 1 : iteration();
    }

    /** Returns v's neighbours among the first {@code count} vertices of the order, in that order. */
    public Ints neighboursAmongFirst(int count, int v) {
        return Ints.from(graph.neighbours(v).stream()
                .map(position)
                .filter(at -> at < count)
                .sorted()
                .map(order::get));
    }

    /** Returns v's LexBFS label after the given number of iterations. */
    public Ints label(int v, int iterations) {
        return Ints.from(
                neighboursAmongFirst(iterations, v).stream().map(y -> words.appended(position.applyAsInt(y) + 1)));
    }

    /** Tells whether v has a neighbour among the vertices that the given number of iterations have visited. */
    public boolean isReached(int v, int iterations) {
        return graph.neighbours(v).stream().anyMatch(y -> position.applyAsInt(y) < iterations);
    }

    /** Tells whether this iteration's vertex has no visited neighbour, though it is not the first. */
    public boolean startsComponent() {
        return iteration() > 1 && !isReached(current(), iteration());
    }
}
