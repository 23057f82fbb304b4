package lexstep.algorithm;

import static lexstep.algorithm.ProofCheck.unless;
import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** The part of {@link ProofCheck} that checks fills, clique trees and clique covers. */
final class DecompositionCheck {
    private final Graph graph;
    private final ProofCheck basics;

    DecompositionCheck(Graph graph) {
        this.graph = graph;
        basics = new ProofCheck(graph);
    }

    /**
     * Checks that no fill edge can be removed. In the filled graph, a fill edge is needed exactly when its ends have
     * two common neighbours that are not adjacent. Because the order is a PEO, the latest common neighbour is then one
     * of such a pair, so only that one has to be compared with the others.
     */
    Optional<String> minimal(Triangulation triangulation) {
        Ints order = triangulation.order();
        int[] position = ProofCheck.positions(order);
        Map<Integer, BitSet> rows = new HashMap<>();
        IntFunction<BitSet> places = vertex -> rows.computeIfAbsent(
                vertex,
                v -> graph.neighbours(v).stream().map(y -> position[y]).collect(BitSet::new, BitSet::set, BitSet::or));
        for (Arc edge : triangulation.fill()) {
            BitSet common = (BitSet) places.apply(edge.tail()).clone();
            common.and(places.apply(edge.head()));
            if (!common.isEmpty()) {
                common.andNot(places.apply(order.get(common.length() - 1)));
            }
            if (common.cardinality() < 2) {
                return Optional.of(
                        "the fill can do without " + graph.name(edge.tail()) + "–" + graph.name(edge.head()));
            }
        }
        return Optional.empty();
    }

    /**
     * Checks a clique tree. The cliques that contain a vertex form a subtree if exactly one of them, the topmost, has a
     * parent that lacks the vertex. Two vertices then share a clique exactly when the lower of their topmost cliques
     * holds both. Finally, if the ends of every edge share a clique, and the number of pairs that share one equals the
     * number of edges, then no other pair shares one.
     */
    Optional<String> cliqueTree(CliqueTree tree) {
        int[][] cliques = tree.cliques().stream()
                .map(clique -> clique.stream().sorted().distinct().toArray())
                .toArray(int[][]::new);
        if (!isTreeOfVertexSets(tree, cliques)) {
            return Optional.of("the cliques are not sets of vertices that each hang from an earlier one");
        }
        int[] topmostClique = new int[graph.vertexCount()];
        Arrays.fill(topmostClique, NONE);
        long pairs = 0;
        for (int k = 0; k < cliques.length; k++) {
            int[] above = k == 0 ? new int[0] : cliques[tree.parents().get(k)];
            int[] newVertices =
                    IntStream.of(cliques[k]).filter(v -> !has(above, v)).toArray();
            int shared = cliques[k].length - newVertices.length;
            if (newVertices.length == 0 || (k > 0 && shared == above.length)) {
                return Optional.of("a clique is not maximal");
            }
            for (int v : newVertices) {
                if (topmostClique[v] != NONE) {
                    return Optional.of("the cliques of " + graph.name(v) + " do not hang together");
                }
                topmostClique[v] = k;
                pairs += shared++;
            }
        }
        if (IntStream.of(topmostClique).anyMatch(k -> k == NONE)
                || !basics.everyEdge(
                        (u, v) -> topmostClique[u] < topmostClique[v] || has(cliques[topmostClique[u]], v))) {
            return Optional.of("a vertex or an edge is in no clique");
        }
        return unless(pairs == graph.edgeCount(), "a clique has two vertices that are not adjacent");
    }

    private boolean isTreeOfVertexSets(CliqueTree tree, int[][] sets) {
        Ints parents = tree.parents();
        return parents.size() == sets.length
                && IntStream.range(0, sets.length)
                        .allMatch(k -> (k == 0 ? parents.get(k) == NONE : parents.get(k) >= 0 && parents.get(k) < k)
                                && sets[k].length == tree.cliques().get(k).size()
                                && IntStream.of(sets[k]).allMatch(basics::isVertex));
    }

    Optional<String> cover(CliqueCover cover) {
        Ints set = cover.independentSet();
        if (!basics.distinctVertices(set) || !basics.eachHasNeighboursWithin(set, 0)) {
            return Optional.of("the set is not independent");
        }
        if (!basics.isOrder(Ints.from(cover.cliques().stream().flatMapToInt(Ints::stream)))) {
            return Optional.of("the cliques do not hold every vertex once");
        }
        if (!cover.cliques().stream().allMatch(this::isClique)) {
            return Optional.of("a clique has two vertices that are not adjacent");
        }
        return unless(set.size() == cover.cliques().size(), "there are more cliques than independent vertices");
    }

    private boolean isClique(Ints vertices) {
        return vertices.stream().allMatch(u -> vertices.stream().allMatch(v -> u == v || graph.adjacent(u, v)));
    }

    private static boolean has(int[] sorted, int v) {
        return Arrays.binarySearch(sorted, v) >= 0;
    }
}
