package lexstep.figure.order;

import java.util.ArrayList;
import java.util.List;
import lexstep.algorithm.EliminationGame;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.support.Cancellation;

/**
 * The elimination game after some moves.
 *
 * @param gone the vertices that have been eliminated, in order
 * @param fill the edges that eliminating them has added
 * @param fillBeforeLastMove how many of those edges were there before the last move
 * @param filled the graph with those edges
 */
public record EliminationState(Ints gone, List<Arc> fill, int fillBeforeLastMove, Graph filled) {
    /**
     * Returns the state after eliminating the given vertices in order. They need not be all of the graph's vertices.
     */
    public static EliminationState of(Graph graph, Ints gone) {
        EliminationGame game = new EliminationGame(graph);
        List<Arc> fill = new ArrayList<>();
        int fillBeforeLastMove = 0;
        for (int v : gone.toArray()) {
            Cancellation.check();
            fillBeforeLastMove = fill.size();
            fill.addAll(game.eliminate(v));
        }
        return new EliminationState(gone, fill, fillBeforeLastMove, graph.plus(fill));
    }

    /** Returns a vertex's neighbours that have not been eliminated. */
    Ints neighbours(int v) {
        IndexLookup places = new IndexLookup(gone);
        return Ints.from(filled.neighbours(v).stream().filter(u -> places.of(u) < 0));
    }

    /** Returns how many edges eliminating v next would add. */
    int cost(int v) {
        Ints around = neighbours(v);
        return around.stream()
                .map(a -> (int) around.stream()
                        .filter(b -> a < b && !filled.adjacent(a, b))
                        .count())
                .sum();
    }
}
