package lexstep.algorithm;

import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Finds a chordless cycle through the first vertex that fails the PEO test. */
final class Holes {
    private Holes() {}

    /**
     * Returns the cycle: the failing vertex v, and then a shortest path that avoids v's other neighbours and leads from
     * v's parent to a left neighbour of v that is not adjacent to the parent.
     */
    static Ints find(PeoTest test) {
        int v = test.firstFailing();
        Ints path = Detours.around(
                        test.graph(), v, test.parent(v), test.missing(v).get(0))
                .or(() -> anyDetour(test, v))
                .orElseThrow(() -> new IllegalArgumentException("neither a LexBFS order nor an MCS order nor a PEO"));
        return Ints.from(IntStream.concat(IntStream.of(v), path.stream()));
    }

    /**
     * Finds a hole through v after MCS. Only LexBFS guarantees a detour from the parent to every missing vertex. But
     * after MCS too, the vertices before v form a chordal graph, and together with v they do not. So if v's neighbours
     * are removed from those vertices, one of the remaining components touches two of v's neighbours that are not
     * adjacent.
     */
    private static Optional<Ints> anyDetour(PeoTest test, int v) {
        Graph graph = test.graph();
        Components components =
                new Components(graph, x -> test.position(x) < test.position(v) && !graph.adjacent(v, x));
        int[] latest = new int[components.count()]; // For each component, v's latest left neighbour touching it.
        int[] left = test.leftNeighbours(v).toArray();
        for (int y : left) {
            components.touchedBy(y).forEach(component -> latest[component] = y);
        }
        // Up to v the order is a PEO, so vertices that are all adjacent to the latest of them form a clique.
        for (int y : left) {
            for (int p : components.touchedBy(y).map(c -> latest[c]).toArray()) {
                if (p != y && !graph.adjacent(p, y)) {
                    return Detours.around(graph, v, p, y);
                }
            }
        }
        return Optional.empty();
    }
}
