package lexstep.layout;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * Computes layouts. A layout is one point for each vertex, at no particular scale. The same graph always gets the same
 * points.
 */
public final class Layouts {
    /** A larger graph is shown as a matrix, so its layout only has to be quick. */
    private static final int MAX_VERTICES = 600;

    private static final long WORK_PER_VERTEX = 1_000_000;

    private Layouts() {}

    /** Returns the graph itself if it has positions, and otherwise the graph with those of {@link #force}. */
    public static Graph placed(Graph graph) {
        return graph.positions().isPresent() ? graph : graph.withPositions(force(graph));
    }

    /**
     * Returns a layout that keeps neighbours close, keeps other vertices apart and clear of edges, and has few
     * crossings. It is wider than it is high. A graph of more than 600 vertices is simply set in rows.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static List<Point> force(Graph graph) {
        int n = graph.vertexCount();
        if (n > MAX_VERTICES) {
            return rows(n);
        }
        List<Component> components = Component.allOf(graph);
        List<Drawing> drawings = components.stream()
                .map(component -> ForceLayout.of(component, WORK_PER_VERTEX * component.size()))
                .toList();
        List<Point> corners = ComponentPacking.corners(drawings);
        Point[] points = new Point[n];
        for (int i = 0; i < components.size(); i++) {
            Drawing drawing = drawings.get(i);
            for (int v = 0; v < drawing.n; v++) {
                points[components.get(i).vertices.get(v)] = corners.get(i).plus(drawing.x[v], drawing.y[v]);
            }
        }
        return List.of(points);
    }

    /** Puts the vertices on a circle, clockwise from the left. */
    public static List<Point> circle(Graph graph) {
        int n = graph.vertexCount();
        return IntStream.range(0, n)
                .mapToObj(v -> new Point(-StrictMath.cos(2 * Math.PI * v / n), -StrictMath.sin(2 * Math.PI * v / n)))
                .toList();
    }

    /** Puts the vertices on a horizontal line, from left to right in the given order of all of them. */
    public static List<Point> line(Graph graph, Ints order) {
        Point[] points = new Point[graph.vertexCount()];
        for (int place = 0; place < order.size(); place++) {
            points[order.get(place)] = new Point(place, 0);
        }
        return List.of(points);
    }

    private static List<Point> rows(int n) {
        int columns = (int) Math.ceil(Math.sqrt(n * Drawing.ASPECT));
        return IntStream.range(0, n)
                .mapToObj(v -> new Point(v % columns, Math.floorDiv(v, columns)))
                .toList();
    }
}
