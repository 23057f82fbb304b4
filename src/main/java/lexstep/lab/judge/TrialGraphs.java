package lexstep.lab.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.support.SeededRandom;

/** The graphs that kernels are tried on. Their vertices are a to z, and then A, B and so on. */
final class TrialGraphs {
    private static final int LETTERS = 26;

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

    /** Returns two graphs with many edges, of which one is chordal. */
    static List<Graph> dense(int n) {
        return Stream.of(Generators.Kind.DENSE, Generators.Kind.INTERVAL)
                .map(kind -> lettered(n, Generators.generate(kind, n, n)::adjacent))
                .toList();
    }

    /** Returns the graph without each of its vertices, and then without each of its edges. */
    static Stream<Graph> smaller(Graph graph) {
        int n = graph.vertexCount();
        Stream<Graph> fewerVertices = IntStream.range(0, n == 1 ? 0 : n)
                .mapToObj(gone ->
                        lettered(n - 1, (u, v) -> graph.adjacent(u < gone ? u : u + 1, v < gone ? v : v + 1)));
        Stream<Graph> fewerEdges = IntStream.range(0, n * n)
                .filter(pair -> pair / n < pair % n && graph.adjacent(pair / n, pair % n))
                .mapToObj(pair -> flipped(graph, pair / n, pair % n));
        return Stream.concat(fewerVertices, fewerEdges);
    }

    private static Graph flipped(Graph graph, int earlier, int later) {
        return lettered(graph.vertexCount(), (u, v) -> graph.adjacent(u, v) != (u == earlier && v == later));
    }

    private interface Pairs {
        boolean joined(int earlier, int later);
    }

    private static Graph lettered(int n, Pairs pairs) {
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < n; v++) {
            builder.vertex(Character.toString(v < LETTERS ? 'a' + v : 'A' + v - LETTERS));
            for (int u = 0; u < v; u++) {
                if (pairs.joined(u, v)) {
                    builder.edge(u, v);
                }
            }
        }
        return builder.build();
    }
}
