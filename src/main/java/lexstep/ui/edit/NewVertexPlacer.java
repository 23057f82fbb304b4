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

/**
 * Finds positions for the new vertices of a graph, near their neighbours and clear of the rest. No existing vertex is
 * moved.
 */
final class NewVertexPlacer {
    private static final int DIRECTIONS = 24;
    private static final int MAX_PLACED_SINGLY = 12;

    private static final int RINGS_TO_COMPARE = 3;
    /** The least distance to another vertex, as a share of the usual distance. */
    private static final double MIN_VERTEX_DISTANCE = 0.85;
    /** A vertex nearer to an edge than this share of the usual distance seems to lie on it. */
    private static final double MIN_EDGE_DISTANCE = 0.35;
    /** A vertex on an edge is as bad as this many crossings. */
    private static final double VERTEX_ON_EDGE_COST = 6;

    private final Graph graph;
    private final Map<Integer, Point> placed = new TreeMap<>();

    /** The usual distance from a vertex to the nearest other. */
    private final double unit;

    private final boolean onOneLine;

    /** The known points, some of which are kept for vertices that may come back. */
    private final List<Point> reserved;

    private NewVertexPlacer(Graph graph, Map<String, Point> known) {
        this.graph = graph;
        this.reserved = List.copyOf(known.values());
        for (int v = 0; v < graph.vertexCount(); v++) {
            Point point = known.get(graph.name(v));
            if (point != null) {
                placed.put(v, point);
            }
        }
        List<Point> points = GraphPainter.isDrawable(graph) ? List.copyOf(placed.values()) : List.of();
        this.unit = usualDistance(points);
        this.onOneLine = EditorViewport.isFlat(points);
    }

    /**
     * Returns the graph with the known positions, which are looked up by name, and new positions for its other
     * vertices. The whole graph is laid out afresh if many vertices are new and they are the majority, or if many are
     * new and the graph is too large to draw.
     */
    static Graph place(Graph graph, Map<String, Point> known) {
        NewVertexPlacer placer = new NewVertexPlacer(graph, known);
        int kept = placer.placed.size();
        int added = graph.vertexCount() - kept;
        if (kept == 0 || added > Math.max(MAX_PLACED_SINGLY, GraphPainter.isDrawable(graph) ? kept : 0)) {
            return Layouts.placed(graph);
        }
        while (placer.placed.size() < graph.vertexCount()) {
            Cancellation.check();
            placer.placeNext();
        }
        return graph.withPositions(List.copyOf(placer.placed.values()));
    }

    private void placeNext() {
        int v = IntStream.range(0, graph.vertexCount())
                .filter(u -> !placed.containsKey(u))
                .boxed()
                .max(Comparator.comparingInt(u -> neighboursOf(u).size()))
                .orElseThrow();
        List<Point> neighbours = neighboursOf(v);
        if (onOneLine || !GraphPainter.isDrawable(graph)) {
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
        // Candidates are tried on ever larger rings around the anchor, until several rings have had free places.
        for (int ring = 1, ringsWithSpace = 0; ringsWithSpace < RINGS_TO_COMPARE; ring++) {
            List<Point> free =
                    ring(anchor, (0.5 + ring / 2.0) * unit).filter(this::isFree).toList();
            free.forEach(
                    point -> costs.put(point, point.distanceTo(anchor) / unit + clutter(point, neighbours, edges)));
            ringsWithSpace += free.isEmpty() ? 0 : 1;
        }
        placed.put(
                v,
                Collections.min(costs.entrySet(), Map.Entry.comparingByValue()).getKey());
    }

    /**
     * Returns candidate points on a circle. None is level with the centre, because vertices on one level would be taken
     * for the line layout.
     */
    private static Stream<Point> ring(Point centre, double radius) {
        return IntStream.range(0, DIRECTIONS)
                .mapToDouble(direction -> 2 * Math.PI * (direction + 0.4) / DIRECTIONS)
                .mapToObj(angle -> centre.plus(radius * Math.cos(angle), radius * Math.sin(angle)));
    }

    private boolean isFree(Point point) {
        return Stream.concat(placed.values().stream(), reserved.stream())
                .allMatch(other -> other.distanceTo(point) > MIN_VERTEX_DISTANCE * unit);
    }

    /**
     * Returns how much a vertex at this point would clutter the drawing. A vertex on an edge is worst, and then a
     * crossing.
     */
    private double clutter(Point point, List<Point> neighbours, List<Line2D> edges) {
        double cost = VERTEX_ON_EDGE_COST
                * edges.stream().filter(edge -> grazes(edge, point)).count();
        for (Point neighbour : neighbours) {
            Line2D own = line(point, neighbour.towards(point, 0.01));
            cost += edges.stream().filter(own::intersectsLine).count();
            cost += VERTEX_ON_EDGE_COST
                    * placed.values().stream()
                            .filter(other -> !other.equals(neighbour) && grazes(own, other))
                            .count();
        }
        return cost;
    }

    private boolean grazes(Line2D edge, Point point) {
        return edge.ptSegDist(point.x(), point.y()) < MIN_EDGE_DISTANCE * unit;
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
