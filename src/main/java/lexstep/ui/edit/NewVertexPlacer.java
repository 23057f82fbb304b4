package lexstep.ui.edit;

import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.editor.EditorViewport;
import lexstep.figure.editor.SelectablePart;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.layout.Layouts;
import lexstep.support.Cancellation;

/** Finds places for the new vertices of a graph, near their neighbours and clear of the rest, and moves no other. */
final class NewVertexPlacer {
    private static final int DIRECTIONS = 24;
    private static final int MOST_PLACED_SINGLY = 12;

    private final Graph graph;
    private final Map<Integer, Point> placed = new TreeMap<>();

    /** The usual distance from a vertex to the nearest other. */
    private final double unit;

    private final boolean flat;

    /** The known points, some of which are kept for vertices that may come back. */
    private final List<Point> claimed;

    private NewVertexPlacer(Graph graph, Map<String, Point> known) {
        this.graph = graph;
        this.claimed = List.copyOf(known.values());
        for (int v = 0; v < graph.vertexCount(); v++) {
            Point point = known.get(graph.name(v));
            if (point != null) {
                placed.put(v, point);
            }
        }
        List<Point> points = GraphPainter.isDrawable(graph) ? List.copyOf(placed.values()) : List.of();
        this.unit = usualDistance(points);
        this.flat = EditorViewport.isFlat(points);
    }

    /**
     * Returns the graph with the known positions, by name, and new ones for its other vertices. If those are many and
     * the majority, or the graph is too large to draw, it is laid out afresh.
     */
    static Graph place(Graph graph, Map<String, Point> known) {
        NewVertexPlacer newcomers = new NewVertexPlacer(graph, known);
        int kept = newcomers.placed.size();
        int added = graph.vertexCount() - kept;
        if (kept == 0 || added > Math.max(MOST_PLACED_SINGLY, GraphPainter.isDrawable(graph) ? kept : 0)) {
            return Layouts.placed(graph);
        }
        while (newcomers.placed.size() < graph.vertexCount()) {
            Cancellation.check();
            newcomers.placeNext();
        }
        return graph.withPositions(List.copyOf(newcomers.placed.values()));
    }

    private void placeNext() {
        int v = IntStream.range(0, graph.vertexCount())
                .filter(u -> !placed.containsKey(u))
                .boxed()
                .max(Comparator.comparingInt(u -> neighboursOf(u).size()))
                .orElseThrow();
        List<Point> neighbours = neighboursOf(v);
        if (flat || !GraphPainter.isDrawable(graph)) {
            Point last = Collections.max(placed.values(), Comparator.comparingDouble(Point::x));
            placed.put(v, last.plus(unit, 0));
            return;
        }
        List<Line2D> edges = SelectablePart.Edge.allOf(graph)
                .filter(edge -> placed.containsKey(edge.u()) && placed.containsKey(edge.v()))
                .map(edge -> line(placeOf(edge.u()), placeOf(edge.v())))
                .toList();
        Point anchor = centre(neighbours.isEmpty() ? List.copyOf(placed.values()) : neighbours);
        Map<Point, Double> costs = new LinkedHashMap<>();
        // Rings of candidates, until three of them have had room.
        for (int ring = 1, roomy = 0; roomy < 3; ring++) {
            List<Point> free =
                    ring(anchor, (0.5 + ring / 2.0) * unit).filter(this::isFree).toList();
            free.forEach(
                    point -> costs.put(point, point.distanceTo(anchor) / unit + clutter(point, neighbours, edges)));
            roomy += free.isEmpty() ? 0 : 1;
        }
        placed.put(
                v,
                Collections.min(costs.entrySet(), Map.Entry.comparingByValue()).getKey());
    }

    /** No direction is level, since vertices on one level would be taken for the line layout. */
    private static Stream<Point> ring(Point centre, double radius) {
        return IntStream.range(0, DIRECTIONS)
                .mapToDouble(direction -> 2 * Math.PI * (direction + 0.4) / DIRECTIONS)
                .mapToObj(angle -> centre.plus(radius * Math.cos(angle), radius * Math.sin(angle)));
    }

    private boolean isFree(Point point) {
        return Stream.concat(placed.values().stream(), claimed.stream())
                .allMatch(other -> other.distanceTo(point) > 0.85 * unit);
    }

    /** Weighs what a vertex at this point would spoil: worst is a vertex on an edge, then a crossing. */
    private double clutter(Point point, List<Point> neighbours, List<Line2D> edges) {
        double cost = 6.0 * edges.stream().filter(edge -> grazes(edge, point)).count();
        for (Point neighbour : neighbours) {
            Line2D own = line(point, neighbour.towards(point, 0.01));
            cost += edges.stream().filter(own::intersectsLine).count();
            cost += 6.0
                    * placed.values().stream()
                            .filter(other -> !other.equals(neighbour) && grazes(own, other))
                            .count();
        }
        return cost;
    }

    private boolean grazes(Line2D edge, Point point) {
        return edge.ptSegDist(point.x(), point.y()) < 0.35 * unit;
    }

    private List<Point> neighboursOf(int v) {
        return graph.neighbours(v).stream()
                .filter(placed::containsKey)
                .mapToObj(this::placeOf)
                .toList();
    }

    private Point placeOf(int v) {
        return Objects.requireNonNull(placed.get(v));
    }

    private static Line2D line(Point from, Point to) {
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    private static Point centre(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
    }

    private static double usualDistance(List<Point> points) {
        double[] nearest = points.stream()
                .flatMapToDouble(point ->
                        points.stream().mapToDouble(point::distanceTo).filter(distance -> distance > 0).min().stream())
                .sorted()
                .toArray();
        return nearest.length == 0 ? 1 : nearest[nearest.length / 2];
    }
}
