package lexstep.lab.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.support.SeededRandom;

/** The graphs that kernels are tried on. Their vertices are a to z and A to Z, or numbers from 0 if there are more. */
final class TrialGraphs {
    private static final int LETTERS = 26;
    /** The shortest cycle that can lack a chord has so many vertices. */
    static final int SQUARE = 4;

    private TrialGraphs() {}

    /** Returns every labelled graph on n vertices, those with the fewest edges first. */
    static List<Graph> allLabelled(int n) {
        return IntStream.range(0, 1 << (n * (n - 1) / 2))
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(bits -> lettered(n, (u, v) -> ((bits >> (v * (v - 1) / 2 + u)) & 1) == 1))
                .toList();
    }

    /** Returns graphs of each kind on n vertices; and each with one pair flipped, which puts it near the other verdict. */
    static List<Graph> some(int n) {
        List<Graph> graphs = new ArrayList<>();
        Random random = SeededRandom.seeded(n);
        for (Generators.Kind kind : Generators.Kind.values()) {
            Graph graph = Generators.generate(kind, n, n);
            graphs.add(lettered(n, graph::adjacent));
            int later = 1 + random.nextInt(n - 1);
            graphs.add(flipped(graph, random.nextInt(later), later));
        }
        return graphs;
    }

    /** Returns a generated graph under the names that all trial graphs have. */
    static Graph generated(Generators.Kind kind, int n) {
        return lettered(n, Generators.generate(kind, n, n)::adjacent);
    }

    /**
     * Returns a clique without two edges, so that four vertices in a row, from the given one on, are its only hole. Each
     * vertex has as many left neighbours as it can have, and yet only one test of one thread fails.
     */
    static Graph cliqueWithHole(int n, int first) {
        return lettered(n, (u, v) -> !(v == u + 2 && (u == first || u == first + 1)));
    }

    /** Returns a path whose last few vertices are closed to a cycle, which is its only hole. */
    static Graph pathWithHole(int n, int holeLength) {
        return lettered(n, (u, v) -> v == u + 1 || (u == n - holeLength && v == n - 1));
    }

    /**
     * Returns two vertices that are both joined to all others but the last. Those others stay in one set, which loses a
     * member in each iteration, so that a count of its members takes every value. The second vertex is then the only one
     * to fail the PEO test, and it fails on all of them but its parent, which makes n − 4.
     */
    static Graph twoHubs(int n) {
        return lettered(n, (u, v) -> u < 2 && v >= 2 && v < n - 1);
    }

    /** Returns a graph without so many vertices in a row, from the given one on. */
    static Graph withoutVertices(Graph graph, int first, int count) {
        IntUnaryOperator former = v -> v < first ? v : v + count;
        return lettered(
                graph.vertexCount() - count, (u, v) -> graph.adjacent(former.applyAsInt(u), former.applyAsInt(v)));
    }

    /** Returns a graph without so many edges in a row. The edges are counted by their earlier ends, and then their later. */
    static Graph withoutEdges(Graph graph, int first, int count) {
        int n = graph.vertexCount();
        BitSet gone = new BitSet();
        IntStream.range(0, n * n)
                .filter(pair -> pair / n < pair % n && graph.adjacent(pair / n, pair % n))
                .skip(first)
                .limit(count)
                .forEach(gone::set);
        return lettered(n, (u, v) -> graph.adjacent(u, v) && !gone.get(u * n + v));
    }

    private static Graph flipped(Graph graph, int earlier, int later) {
        return lettered(graph.vertexCount(), (u, v) -> graph.adjacent(u, v) != (u == earlier && v == later));
    }

    private interface Pairs {
        boolean joined(int earlier, int later);
    }

    private static String name(int v, int n) {
        if (n > 2 * LETTERS) {
            return Integer.toString(v);
        }
        return Character.toString(v < LETTERS ? 'a' + v : 'A' + v - LETTERS);
    }

    private static Graph lettered(int n, Pairs pairs) {
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < n; v++) {
            builder.vertex(name(v, n));
            for (int u = 0; u < v; u++) {
                if (pairs.joined(u, v)) {
                    builder.edge(u, v);
                }
            }
        }
        return builder.build();
    }
}
