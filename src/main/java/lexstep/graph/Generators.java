package lexstep.graph;

import static lexstep.graph.Graph.MAX_EDGES;
import static lexstep.graph.Graph.MAX_VERTICES;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import lexstep.graph.RandomEdges.Sink;
import lexstep.support.Cancellation;
import lexstep.support.SeededRandom;

/** Makes connected graphs of a given kind and size. The same seed gives the same graph on every machine. */
public final class Generators {

    private Generators() {}

    /** The kinds of graph. The first five are the classes of the paper's experiment. */
    public enum Kind {
        /** Every two vertices are joined. */
        CLIQUE("Clique"),
        /** About half of all pairs are joined. */
        DENSE("Dense"),
        /** M = 20 N from 1,000 vertices on, as in the paper; it falls to about 1.4 N for small graphs. */
        SPARSE("Sparse"),
        /** Every labelled tree is equally likely. */
        TREE("Tree"),
        /** Cliques of mixed sizes, glued together like a tree. */
        CHORDAL("Chordal"),
        /** Intervals of mixed lengths, joined where they meet. */
        INTERVAL("Interval"),
        /** One cycle through all vertices; a path if there are fewer than three. */
        CYCLE("Cycle");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        /** Returns the name on the command line. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Returns the name in menus. */
        public String title() {
            return title;
        }
    }

    /**
     * Returns a graph whose vertices are named 0 … n − 1. It needs little more memory than the graph itself.
     *
     * @throws IllegalArgumentException with a message for the user, if n is negative or the graph would have more
     *     than 5,000,000 vertices or 100,000,000 edges
     * @throws CancellationException if the thread is interrupted
     */
    public static Graph generate(Kind kind, int n, long seed) {
        if (n < 0 || n > MAX_VERTICES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "the number of vertices must be from 0 to %,d, not %,d", MAX_VERTICES, n));
        }
        // The edges are drawn twice, to count them and to file them, so that no list of them is ever held.
        int[] firstArc = new int[n + 1];
        draw(kind, n, seed, (u, v) -> {
            firstArc[u + 1]++;
            firstArc[v + 1]++;
        });
        for (int v = 0; v < n; v++) {
            firstArc[v + 1] += firstArc[v];
        }
        int[] nextArc = Arrays.copyOf(firstArc, n);
        int[] arcTarget = new int[firstArc[n]];
        draw(kind, n, seed, (u, v) -> {
            arcTarget[nextArc[u]++] = v;
            arcTarget[nextArc[v]++] = u;
        });
        for (int v = 0; v < n; v++) {
            Arrays.sort(arcTarget, firstArc[v], firstArc[v + 1]);
        }
        return new Graph(new Numerals(n, v -> v), firstArc, arcTarget, null);
    }

    private static void draw(Kind kind, int n, long seed, Sink sink) {
        RandomEdges edges = new RandomEdges(n, SeededRandom.seeded(seed));
        Sink limited = limited(n, sink);
        switch (kind) {
            case CLIQUE -> edges.clique(limited);
            case DENSE -> edges.dense(limited);
            case SPARSE -> edges.sparse(edges.shuffled(limited));
            case TREE -> edges.tree(edges.shuffled(limited));
            case CHORDAL -> edges.chordal(edges.shuffled(limited));
            case INTERVAL -> edges.interval(edges.shuffled(limited));
            case CYCLE -> edges.cycle(edges.shuffled(limited));
        }
    }

    /** Passes edges on until there are too many or the thread is interrupted. */
    private static Sink limited(int n, Sink sink) {
        int[] count = {0};
        return (u, v) -> {
            if (count[0] % 0x10000 == 0) {
                Cancellation.check();
            }
            if (++count[0] > MAX_EDGES) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT, "with %,d vertices this graph would pass the limit of %,d edges", n, MAX_EDGES));
            }
            sink.edge(u, v);
        };
    }
}
