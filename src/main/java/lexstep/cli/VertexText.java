package lexstep.cli;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Orders;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.VertexPhrases;

/** Vertices and edges as the commands print them for people. A long list is cut. */
record VertexText(Graph graph) {
    private static final int MOST_ITEMS = 100;

    String name(int v) {
        return Orders.format(graph, Ints.of(v));
    }

    String names(Ints vertices) {
        return list(vertices.size(), i -> name(vertices.get(i)));
    }

    String pairs(List<Arc> arcs, String link) {
        return list(
                arcs.size(),
                i -> name(arcs.get(i).tail()) + link + name(arcs.get(i).head()));
    }

    String fill(List<Arc> edges) {
        return edges.isEmpty() ? "none" : VertexPhrases.count(edges.size(), "edge", "edges") + ": " + pairs(edges, "–");
    }

    static String list(int size, IntFunction<String> item) {
        String listed =
                IntStream.range(0, Math.min(size, MOST_ITEMS)).mapToObj(item).collect(Collectors.joining(", "));
        if (size > MOST_ITEMS) {
            return listed + " and " + (size - MOST_ITEMS) + " more (--json lists all)";
        }
        return size == 0 ? "(empty)" : listed;
    }
}
