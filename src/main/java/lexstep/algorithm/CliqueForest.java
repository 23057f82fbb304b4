package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayList;
import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * The maximal cliques of a chordal graph, numbered in the order in which a PEO discovers them. They are joined into a
 * forest in which the cliques that contain any one vertex form a connected subtree. Building it takes O(N + M).
 */
final class CliqueForest {
    private final List<int[]> separators = new ArrayList<>(); // What each clique shares with its parent.
    private final int[] parent;
    private final int[][] cliquesOf;

    /** Reads the cliques off an order that has passed the test. */
    CliqueForest(PeoTest test) {
        Graph graph = test.graph();
        int n = graph.vertexCount();
        parent = new int[n];
        int[] size = new int[n];
        int[] firstClique = new int[n]; // For each vertex, the clique that it began or was added to.
        int[] memberships = new int[n];
        for (int v : test.order().toArray()) {
            int[] left = test.leftNeighboursByNumber(v);
            int parentClique = left.length == 0 ? NONE : firstClique[test.parent(v)];
            if (parentClique != NONE && left.length == size[parentClique]) {
                firstClique[v] = parentClique;
            } else {
                firstClique[v] = separators.size();
                parent[firstClique[v]] = parentClique;
                separators.add(left);
                for (int y : left) {
                    memberships[y]++;
                }
            }
            size[firstClique[v]] = left.length + 1;
        }
        cliquesOf = new int[n][];
        for (int v = 0; v < n; v++) {
            cliquesOf[v] = new int[memberships[v] + 1];
            cliquesOf[v][0] = firstClique[v];
        }
        for (int clique = count() - 1; clique >= 0; clique--) {
            for (int y : separators.get(clique)) {
                cliquesOf[y][memberships[y]--] = clique;
            }
        }
    }

    int count() {
        return separators.size();
    }

    /** Returns the parent of a clique in the forest, or {@code Graph.NONE}. */
    int parent(int clique) {
        return parent[clique];
    }

    /** Returns the vertices that a clique shares with its parent. */
    Ints separator(int clique) {
        return Ints.wrap(separators.get(clique));
    }

    /** Returns the cliques that hold v, starting with the one that v began or was added to. */
    Ints cliquesOf(int v) {
        return Ints.wrap(cliquesOf[v]);
    }
}
