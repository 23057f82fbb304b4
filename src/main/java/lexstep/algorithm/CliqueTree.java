package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * A chordal graph's maximal cliques, joined into a tree in which the cliques that contain any one vertex form a
 * connected subtree (Gavril, 1974). It is a tree decomposition of the least width, and is also called a junction tree.
 *
 * @param cliques the cliques in the order in which they are discovered. Each lists the vertices of its separator first.
 * @param parents the parent of each clique, which is an earlier clique, or {@code Graph.NONE} for the first one
 */
public record CliqueTree(List<Ints> cliques, Ints parents) {
    /**
     * Builds the tree from a PEO, in O(N + M). Each vertex forms a clique with its left neighbours. If those neighbours
     * make up the whole of the first clique that holds the vertex's parent, the vertex joins that clique. Otherwise it
     * starts a new clique, as a child of that one. Each further component of the graph is attached to the very first
     * clique, with which it shares nothing.
     *
     * @throws IllegalArgumentException unless every vertex's left neighbours form a clique
     */
    public static CliqueTree of(Graph graph, Ints order) {
        CliqueForest forest = new CliqueForest(PeoTest.passed(graph, order));
        int[] size = new int[forest.count()];
        order.stream().forEach(v -> size[forest.cliquesOf(v).get(0)]++);
        int[][] members = new int[forest.count()][];
        for (int clique = 0; clique < members.length; clique++) {
            Ints separator = forest.separator(clique);
            members[clique] = Arrays.copyOf(separator.toArray(), separator.size() + size[clique]);
            size[clique] = separator.size();
        }
        for (int v : order.toArray()) {
            int home = forest.cliquesOf(v).get(0);
            members[home][size[home]++] = v;
        }
        return new CliqueTree(
                Arrays.stream(members).map(Ints::wrap).toList(),
                Ints.from(IntStream.range(0, members.length)
                        .map(clique -> clique == 0 ? NONE : Math.max(0, forest.parent(clique)))));
    }

    /**
     * Returns the vertices that a clique shares with its parent. Removing them from the graph disconnects the two sides
     * of that tree edge. The time is proportional to the sizes of the two cliques.
     */
    public Ints separator(int clique) {
        if (parents.get(clique) == NONE) {
            return Ints.EMPTY;
        }
        Set<Integer> above = Set.copyOf(cliques.get(parents.get(clique)).toList());
        return Ints.from(cliques.get(clique).stream().filter(above::contains));
    }

    /**
     * Returns the size of the largest clique, less one. That is the chordal graph's treewidth, and an upper bound on
     * the treewidth of a graph that was filled to make it.
     */
    public int width() {
        return cliques.stream().mapToInt(Ints::size).max().orElse(0) - 1;
    }
}
