package lexstep.figure.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.editor.SelectablePart.Edge;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Point;

/** The changes that can be made to a graph with positions. Each returns a new graph. */
public final class GraphEdits {
    private GraphEdits() {}

    public static Graph empty() {
        return new GraphBuilder().build().withPositions(List.of());
    }

    /** Adds a vertex at the end, with a name that continues the series of the others' names. */
    public static Graph withVertex(Graph graph, Point at) {
        List<String> names = new ArrayList<>(names(graph));
        List<Point> points = new ArrayList<>(positions(graph));
        names.add(nextName(names));
        points.add(at);
        return build(names, Edge.allOf(graph), points);
    }

    public static Graph withEdge(Graph graph, int u, int v) {
        return build(names(graph), Stream.concat(Edge.allOf(graph), Stream.of(Edge.between(u, v))), positions(graph));
    }

    public static Graph without(Graph graph, SelectablePart part) {
        if (!(part instanceof SelectablePart.Vertex vertex)) {
            return build(names(graph), Edge.allOf(graph).filter(edge -> !edge.equals(part)), positions(graph));
        }
        int gone = vertex.number();
        List<String> names = new ArrayList<>(names(graph));
        List<Point> points = new ArrayList<>(positions(graph));
        names.remove(gone);
        points.remove(gone);
        IntUnaryOperator renumbered = v -> v > gone ? v - 1 : v;
        Stream<Edge> edges = Edge.allOf(graph)
                .filter(edge -> edge.u() != gone && edge.v() != gone)
                .map(edge -> new Edge(renumbered.applyAsInt(edge.u()), renumbered.applyAsInt(edge.v())));
        return build(names, edges, points);
    }

    /** Renames a vertex. No other vertex may have the new name. */
    public static Graph renamed(Graph graph, int v, String name) {
        List<String> names = new ArrayList<>(names(graph));
        names.set(v, name);
        return build(names, Edge.allOf(graph), positions(graph));
    }

    public static Graph moved(Graph graph, int v, Point to) {
        List<Point> points = new ArrayList<>(positions(graph));
        points.set(v, to);
        return graph.withPositions(points);
    }

    /** Numbers the vertices with these names first, and then the others. It takes and returns a graph without positions. */
    public static Graph startingWith(Graph graph, List<String> first) {
        List<String> names = names(graph);
        GraphBuilder builder = new GraphBuilder();
        first.stream().filter(Set.copyOf(names)::contains).forEach(builder::vertex);
        names.forEach(builder::vertex);
        Edge.allOf(graph).forEach(edge -> builder.edge(graph.name(edge.u()), graph.name(edge.v())));
        return builder.build();
    }

    /** Returns whether two graphs are the same, ignoring their positions. */
    public static boolean areAlike(Graph one, Graph other) {
        return one.vertexCount() == other.vertexCount()
                && IntStream.range(0, one.vertexCount())
                        .allMatch(v -> one.name(v).equals(other.name(v))
                                && one.neighbours(v).equals(other.neighbours(v)));
    }

    public static List<Point> positions(Graph graph) {
        return graph.positions().orElseThrow();
    }

    public static Map<String, Point> positionsByName(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .boxed()
                .collect(Collectors.toMap(graph::name, positions(graph)::get));
    }

    private static List<String> names(Graph graph) {
        return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
    }

    /**
     * Returns a name for a new vertex: the next number if most names are numbers, and otherwise the next letter while
     * there is one.
     */
    private static String nextName(List<String> names) {
        long[] numbers = names.stream()
                .filter(name -> name.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .toArray();
        char first = !names.isEmpty() && names.stream().allMatch(name -> name.matches("[A-Z]")) ? 'A' : 'a';
        List<String> letters = IntStream.range(first, first + 26)
                .mapToObj(letter -> String.valueOf((char) letter))
                .toList();
        int next = names.stream().mapToInt(letters::indexOf).max().orElse(-1) + 1;
        if (2 * numbers.length <= names.size() && next < letters.size()) {
            return letters.get(next);
        }
        long number = Arrays.stream(numbers).max().orElse(0) + 1;
        while (names.contains(Long.toString(number))) {
            number++;
        }
        return Long.toString(number);
    }

    private static Graph build(List<String> names, Stream<Edge> edges, List<Point> points) {
        GraphBuilder builder = new GraphBuilder();
        names.forEach(builder::vertex);
        edges.forEach(edge -> builder.edge(edge.u(), edge.v()));
        return builder.build().withPositions(points);
    }
}
