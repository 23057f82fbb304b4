package lexstep.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.support.SeededRandom;

/** Draws the edges of a connected graph on n vertices, each edge once, with one method for each kind of graph. */
final class RandomEdges {
    private static final int SPARSE_EDGES_PER_VERTEX = 20;

    /** A small sparse graph has N² divided by this many edges, which reaches the paper's 20 N at 1,000 vertices. */
    private static final int SPARSE_PAIRS_PER_EDGE = 50;

    /** The largest clique of a chordal or an interval graph grows by about one for each this many vertices. */
    private static final int VERTICES_PER_CLIQUE_GROWTH = 30;

    /** A chordal or an interval graph gets a few edges for each vertex, and at most about this many more. */
    private static final int EDGE_BUDGET = 4_000_000;

    private final int n;
    private final Random random;

    RandomEdges(int n, Random random) {
        this.n = n;
        this.random = random;
    }

    /** Receives the edges as they are drawn. */
    interface Sink {
        void edge(int u, int v);
    }

    /** Renumbers the vertices at random, so that their numbers do not give away how the graph was built. */
    Sink shuffled(Sink sink) {
        int[] number = IntStream.range(0, n).toArray();
        SeededRandom.shuffle(number, random);
        return (u, v) -> sink.edge(number[u], number[v]);
    }

    void clique(Sink sink) {
        for (int v = 1; v < n; v++) {
            for (int u = 0; u < v; u++) {
                sink.edge(u, v);
            }
        }
    }

    /** Tosses a coin for each pair, 64 coins a draw. One earlier neighbour is certain, which connects the graph. */
    void dense(Sink sink) {
        for (int v = 1; v < n; v++) {
            int certain = below(v);
            for (int first = 0; first < v; first += Long.SIZE) {
                long heads = random.nextLong();
                if (certain / Long.SIZE == first / Long.SIZE) {
                    heads |= 1L << (certain - first);
                }
                for (; heads != 0 && first + Long.numberOfTrailingZeros(heads) < v; heads &= heads - 1) {
                    sink.edge(first + Long.numberOfTrailingZeros(heads), v);
                }
            }
        }
    }

    /** First settles how many earlier neighbours each vertex has, and then which, so that no set of edges is needed. */
    void sparse(Sink sink) {
        long treeAndSomeCycles = n - 1 + n * 2L / 5;
        long edges = Math.max(
                treeAndSomeCycles, Math.min((long) n * n / SPARSE_PAIRS_PER_EDGE, (long) n * SPARSE_EDGES_PER_VERTEX));
        int[] quota = IntStream.range(0, n).map(v -> Math.min(v, 1)).toArray();
        for (long spare = edges - Math.max(n - 1, 0); spare > 0; ) {
            int v = Math.max(below(n), below(n));
            if (quota[v] < v) {
                quota[v]++;
                spare--;
            }
        }
        int[] lastJoinedTo = new int[n];
        for (int v = 1; v < n; v++) {
            while (quota[v] > 0) {
                int u = below(v);
                if (lastJoinedTo[u] != v) {
                    lastJoinedTo[u] = v;
                    quota[v]--;
                    sink.edge(u, v);
                }
            }
        }
    }

    /** Uses Aldous's construction, by which, after a shuffle of the numbers, every labelled tree is equally likely. */
    void tree(Sink sink) {
        for (int v = 1; v < n; v++) {
            sink.edge(Math.min(below(n), v - 1), v);
        }
    }

    /** Grows a clique tree: each new clique is a part of an old one, and some new vertices. */
    void chordal(Sink sink) {
        int largest = largestClique();
        List<int[]> cliques = new ArrayList<>(List.of(new int[] {0}));
        for (int v = 1; v < n; ) {
            // Late cliques are preferred, or the first few vertices would be in nearly all.
            int[] old = cliques.get(cliques.size() - 1 - below(1 + below(cliques.size())));
            SeededRandom.shuffle(old, random);
            // Much is shared and little is added, or the graph would be cliques that touch at single vertices.
            int shared = old.length == 1 ? 1 : 1 + Math.max(below(old.length - 1), below(old.length - 1));
            int added = 1 + Math.min(below(largest - shared), below(largest - shared));
            // A clique that hangs from a single vertex is made larger three times out of four.
            if (shared == 1 && below(4) > 0) {
                added = Math.max(added, 1 + below(largest - 1));
            }
            int[] clique = Arrays.copyOf(old, shared + Math.min(added, n - v));
            for (int place = shared; place < clique.length; place++) {
                clique[place] = v++;
                for (int earlier = 0; earlier < place; earlier++) {
                    sink.edge(clique[earlier], clique[place]);
                }
            }
            if (old.length == 1) {
                cliques.clear();
            }
            cliques.add(clique);
        }
    }

    /** Vertex v is the interval from v to some later point: often a near one, now and then a far one. */
    void interval(Sink sink) {
        int longest = 2 * largestClique();
        int covered = 0;
        for (int v = 0; v < n; v++) {
            int right = v + below(2 + below(longest));
            if (covered <= v) {
                right = Math.max(right, v + 1);
            }
            covered = Math.max(covered, right);
            for (int u = v + 1; u <= right && u < n; u++) {
                sink.edge(v, u);
            }
        }
    }

    void cycle(Sink sink) {
        for (int v = 1; v < n; v++) {
            sink.edge(v - 1, v);
        }
        if (n >= 3) {
            sink.edge(n - 1, 0);
        }
    }

    /** Returns how large cliques get: 3 or 4 on a blackboard, hundreds at the paper's size, few again at millions. */
    private int largestClique() {
        int growth = Math.min(n / VERTICES_PER_CLIQUE_GROWTH, EDGE_BUDGET / Math.max(n, 1));
        return 3 + below(2) + growth / 2 + below(growth + 1);
    }

    /** Returns a random number from 0 up to but not including the bound. */
    private int below(int bound) {
        return random.nextInt(bound);
    }
}
