package lexstep.trace;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Orders;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Vertices and edges as the commands print them for people. A long list is cut. */
public record VertexText(Graph graph) {
    private static final int MOST_ITEMS = 100;
    private static final int MOST_IN_BRACES = 12;

    public String name(int v) {
        return Orders.format(graph, Ints.of(v));
    }

    public String names(Ints vertices) {
        return list(vertices.size(), i -> name(vertices.get(i)));
    }

    public String pairs(List<Arc> arcs, String link) {
        return list(
                arcs.size(),
                i -> name(arcs.get(i).tail()) + link + name(arcs.get(i).head()));
    }

    public String fill(List<Arc> edges) {
        return edges.isEmpty() ? "none" : VertexPhrases.count(edges.size(), "edge", "edges") + ": " + pairs(edges, "–");
    }

    /** Returns a set in braces, with only its first few members if it is large. */
    public String braced(Ints vertices) {
        int more = vertices.size() - MOST_IN_BRACES;
        return "{" + (more > 0 ? names(vertices.slice(0, MOST_IN_BRACES)) + " and " + more + " more" : names(vertices))
                + "}";
    }

    public static String list(int size, IntFunction<String> item) {
        String listed =
                IntStream.range(0, Math.min(size, MOST_ITEMS)).mapToObj(item).collect(Collectors.joining(", "));
        if (size > MOST_ITEMS) {
            return listed + " and " + (size - MOST_ITEMS) + " more (--json lists all)";
        }
        return size == 0 ? "(empty)" : listed;
    }
}
