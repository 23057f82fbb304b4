package lexstep.figure.sidepicture;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;

/**
 * Places a tree's nodes on a grid of levels and slots. A node's level is given by its distance from a chosen root. Each
 * leaf has a slot of its own, and every other node is centred on the leaves below it.
 */
final class TreeLayout {
    private final int[] parent; // Each node's neighbour in the direction of the root.
    private final int[] level;
    private final double[] slot;
    private final int levels;
    private final int slots;

    /** The choices for the root of the layout. */
    enum Root {
        /** The tree's centre, with branches on both sides of it. This needs the fewest slots. */
        MIDDLE,
        /** The tree's first node, so that the tree grows in one direction. */
        FIRST,
        /** The tree's centre, with all branches on one side. This needs the fewest levels. */
        CENTRE
    }

    TreeLayout(Ints parents, Root root) {
        boolean bothWays = root == Root.MIDDLE;
        int n = parents.size();
        Graph tree = GraphBuilder.numbered(n)
                .build()
                .plus(IntStream.range(1, n)
                        .mapToObj(k -> new Arc(parents.get(k), k))
                        .toList());
        parent = new int[n];
        level = new int[n];
        slot = new double[n];
        int centre = root == Root.FIRST ? 0 : centreOf(tree);
        int[] outwards = rootAt(tree, centre);
        int[] leaves = new int[n];
        int[] depth = level.clone();
        for (int i = n - 1; i > 0; i--) {
            int k = outwards[i];
            leaves[k] = Math.max(1, leaves[k]);
            leaves[parent[k]] += leaves[k];
            depth[parent[k]] = Math.max(depth[parent[k]], depth[k]);
        }
        int[] side = new int[n];
        int[] used = new int[2];
        double[] free = new double[n]; // For each node, the first of its slots not yet given to a child.
        for (int branch : tree.neighbours(centre).stream()
                .boxed()
                .sorted(Comparator.comparing(k -> -depth[k]))
                .toList()) {
            side[branch] = bothWays && used[1] < used[0] ? 1 : 0;
            free[branch] = used[side[branch]];
            used[side[branch]] += leaves[branch];
        }
        slots = Math.max(1, Math.max(used[0], used[1]));
        slot[centre] = slots / 2.0;
        for (int i = 1; i < n; i++) {
            int k = outwards[i];
            if (parent[k] == centre) {
                free[k] += (slots - used[side[k]]) / 2.0;
            } else {
                side[k] = side[parent[k]];
                free[k] = free[parent[k]];
                free[parent[k]] += leaves[k];
            }
            slot[k] = free[k] + leaves[k] / 2.0;
        }
        // The first node comes to lie before the centre, so that the tree grows in the direction of reading.
        Arrays.setAll(level, k -> bothWays && side[k] == side[0] ? -level[k] : level[k]);
        int least = Arrays.stream(level).min().orElseThrow();
        Arrays.setAll(level, k -> level[k] - least);
        levels = Arrays.stream(level).max().orElseThrow() + 1;
    }

    /** Returns the middle of a longest path. */
    private int centreOf(Graph tree) {
        int last = parent.length - 1;
        int node = rootAt(tree, rootAt(tree, 0)[last])[last];
        for (int steps = level[node] / 2; steps > 0; steps--) {
            node = parent[node];
        }
        return node;
    }

    /** Sets every node's parent and level for the given root, and returns the nodes in breadth-first order. */
    private int[] rootAt(Graph tree, int root) {
        int[] queue = new int[parent.length];
        queue[0] = root;
        parent[root] = NONE;
        level[root] = 0;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int child : tree.neighbours(queue[head]).toArray()) {
                if (child != parent[queue[head]]) {
                    parent[child] = queue[head];
                    level[child] = level[queue[head]] + 1;
                    queue[tail++] = child;
                }
            }
        }
        return queue;
    }

    /** Returns the one of two neighbours that is further from the root. */
    int outer(int one, int other) {
        return parent[one] == other ? one : other;
    }

    int level(int node) {
        return level[node];
    }

    /** Returns the node's place across the levels, between 0 and 1. */
    double across(int node) {
        return slot[node] / slots;
    }

    int levels() {
        return levels;
    }

    int slots() {
        return slots;
    }
}
