package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Finds paths that avoid a vertex and its neighbours. Holes and asteroidal triples are made of such paths. */
final class Detours {
    private Detours() {}

    /** Returns a shortest path between two vertices whose inner vertices are neither v nor neighbours of v. */
    static Optional<Ints> around(Graph graph, int v, int from, int to) {
        int[] towards = new int[graph.vertexCount()]; // For each vertex, the next one on the way to the target.
        Arrays.fill(towards, NONE);
        towards[v] = v;
        for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
            towards[graph.arcTarget(arc)] = v;
        }
        towards[from] = NONE;
        towards[to] = to;
        int[] queue = new int[graph.vertexCount()];
        queue[0] = to;
        for (int head = 0, tail = 1; head < tail && towards[from] == NONE; head++) {
            int x = queue[head];
            for (int arc = graph.firstArc(x); arc < graph.firstArc(x + 1); arc++) {
                int y = graph.arcTarget(arc);
                if (towards[y] == NONE) {
                    towards[y] = x;
                    queue[tail++] = y;
                }
            }
        }
        if (towards[from] == NONE) {
            return Optional.empty();
        }
        return Optional.of(Ints.from(IntStream.iterate(from, x -> x != NONE, x -> x == to ? NONE : towards[x])));
    }
}
