package lexstep.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * An independent set, and as many cliques that cover the graph. No independent set has two vertices in one clique, so
 * this set is a largest one and this cover a smallest.
 *
 * @param independentSet vertices of which no two are adjacent, in the order in which they were chosen
 * @param cliques one clique for each of those vertices, which lists that vertex first and then the vertices that it
 *     covered. Every vertex of the graph is in exactly one clique.
 */
public record CliqueCover(Ints independentSet, List<Ints> cliques) {
    /**
     * Finds both in a chordal graph, in O(N + M) (Gavril, 1972). Walk the order from its end, take each vertex that is
     * not covered yet, and cover it and its left neighbours.
     *
     * @throws IllegalArgumentException unless every vertex's left neighbours form a clique
     */
    public static CliqueCover of(Graph graph, Ints order) {
        PeoTest test = PeoTest.passed(graph, order);
        boolean[] covered = new boolean[order.size()];
        List<Ints> cliques = new ArrayList<>();
        for (int v : order.reversed().toArray()) {
            if (!covered[v]) {
                IntStream left = IntStream.of(test.leftNeighboursByNumber(v)).filter(y -> !covered[y]);
                Ints clique = Ints.from(IntStream.concat(IntStream.of(v), left));
                clique.stream().forEach(y -> covered[y] = true);
                cliques.add(clique);
            }
        }
        return new CliqueCover(Ints.from(cliques.stream().mapToInt(clique -> clique.get(0))), List.copyOf(cliques));
    }
}
