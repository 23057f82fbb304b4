package lexstep.testing;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * How clean a graph with positions looks, once it is fitted into a panel of 900 by 450 without stretching.
 *
 * @param crossings the pairs of edges that cross
 * @param spacing the distance between the two closest vertices
 * @param clearance the least distance from a vertex to an edge of two others
 * @param aspect the width divided by the height
 */
public record LayoutQuality(int crossings, double spacing, double clearance, double aspect) {
    public static LayoutQuality of(Graph graph) {
        List<Point> points = graph.positions().orElseThrow();
        double width = extent(points.stream().mapToDouble(Point::x).summaryStatistics());
        double height = extent(points.stream().mapToDouble(Point::y).summaryStatistics());
        double scale = Math.min(900 / width, 450 / height);
        List<Point2D> at = points.stream()
                .<Point2D>map(point -> new Point2D.Double(point.x() * scale, point.y() * scale))
                .toList();
        double spacing = Double.POSITIVE_INFINITY;
        List<Line2D> edges = new ArrayList<>();
        for (int v = 0; v < at.size(); v++) {
            for (int u = 0; u < v; u++) {
                spacing = Math.min(spacing, at.get(u).distance(at.get(v)));
                if (graph.adjacent(u, v)) {
                    edges.add(new Line2D.Double(at.get(u), at.get(v)));
                }
            }
        }
        long crossings = edges.stream()
                .flatMap(edge -> edges.stream().filter(other -> cross(edge, other)))
                .count();
        double clearance = edges.stream()
                .flatMapToDouble(edge ->
                        at.stream().filter(point -> !endsAt(edge, point)).mapToDouble(edge::ptSegDist))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new LayoutQuality((int) crossings / 2, spacing, clearance, width / height);
    }

    private static boolean cross(Line2D edge, Line2D other) {
        return !endsAt(edge, other.getP1()) && !endsAt(edge, other.getP2()) && edge.intersectsLine(other);
    }

    private static boolean endsAt(Line2D edge, Point2D point) {
        return edge.getP1().equals(point) || edge.getP2().equals(point);
    }

    private static double extent(DoubleSummaryStatistics values) {
        return values.getMax() - values.getMin();
    }
}
