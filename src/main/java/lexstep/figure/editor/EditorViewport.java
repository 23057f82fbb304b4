package lexstep.figure.editor;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import lexstep.figure.Rect;
import lexstep.figure.graph.GraphGeometry;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.graph.Projection;
import lexstep.figure.parts.Style;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * The part of the plane that the editor shows, and how far it is zoomed in. Unlike a slide, it is fitted to the graph
 * only on request, so the drawing stays still while vertices are added and removed. Its public methods take and return
 * places in pixels. Instances are immutable.
 */
public final class EditorViewport {
    private static final double GAP = 8;
    private static final double BANNER_HEIGHT = 84;

    /** In the viewport of an empty graph, a distance of 1 in the graph's coordinates is this many units. */
    private static final double USUAL_SPACING = 120;

    private static final double WIDEST_SPACING = 170;
    private static final double MIN_SPACING = 2;

    private final Rect whole;
    private final double scale;
    private final Point middle;
    private final double magnification;
    private final double spacing;

    /** The discs are sized for vertices that are {@code spacing} apart in the graph's coordinates. */
    private EditorViewport(Rect whole, double scale, Point middle, double magnification, double spacing) {
        this.whole = whole;
        this.scale = scale;
        this.middle = middle;
        this.magnification = magnification;
        this.spacing = spacing;
    }

    /** Returns a viewport of the given size in pixels that shows all of a graph, with room to add to it. */
    public static EditorViewport fitting(Graph graph, double width, double height, double textScale) {
        double wanted = textScale * Math.max(1, Math.min(width / 1000, height / 660));
        double scale = Math.max(1, Math.min(wanted, Math.min(width / 480, height / 400)));
        List<Point> points = GraphPainter.isDrawable(graph) ? graph.positions().orElseThrow() : List.of();
        Point first = points.isEmpty() ? new Point(0, 0) : points.get(0);
        EditorViewport usual =
                new EditorViewport(new Rect(0, 0, width / scale, height / scale), scale, first, USUAL_SPACING, 1);
        return points.stream().allMatch(first::equals) ? usual : usual.around(points);
    }

    /** Tells whether the vertices are on one horizontal line, so that the edges are drawn as arcs. */
    public static boolean isFlat(List<Point> points) {
        return points.size() > 2
                && points.stream().allMatch(point -> point.y() == points.get(0).y());
    }

    /** Returns the area in pixels that the drawing must stay within. */
    public Rect pixels() {
        return area().scaled(scale);
    }

    /** Returns the radius of a vertex's disc in pixels. */
    public double radius() {
        return GraphGeometry.radiusFor(spacing()) * scale;
    }

    public Point toPixels(Point point) {
        return projection(false).scaled(scale).toArea(point);
    }

    public Point toGraph(Point place) {
        return projection(false).scaled(scale).toGraph(place);
    }

    /** Returns this viewport panned so that the given point of the graph appears at the given place. */
    public EditorViewport holding(Point point, Point place) {
        Point there = toGraph(place);
        return new EditorViewport(
                whole, scale, middle.plus(point.x() - there.x(), point.y() - there.y()), magnification, spacing);
    }

    /** Zooms around a place, unless the discs would become uselessly large or small. */
    public EditorViewport zoomed(Point place, double factor) {
        double next = spacing() * factor;
        boolean pastLimit = factor > 1 ? next > 3 * WIDEST_SPACING : next < MIN_SPACING;
        if (pastLimit) {
            return this;
        }
        return new EditorViewport(whole, scale, middle, magnification * factor, spacing).holding(toGraph(place), place);
    }

    double scale() {
        return scale;
    }

    Rect panel() {
        return whole.inset(GAP, GAP, BANNER_HEIGHT + 2 * GAP, GAP);
    }

    Rect area() {
        return panel().inset(Style.HEADER, 2, 2, 2);
    }

    Rect banner() {
        return new Rect(GAP, whole.bottom() - GAP - BANNER_HEIGHT, panel().width(), BANNER_HEIGHT);
    }

    double spacing() {
        return spacing * magnification;
    }

    Projection projection(boolean flat) {
        return new Projection(middle, magnification, area(), flat);
    }

    private EditorViewport around(List<Point> points) {
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
        double width = xs.getMax() - xs.getMin();
        double height = ys.getMax() - ys.getMin();
        Rect bounds = area().inset(points.size() > 20 || isFlat(points) ? 40 : Math.min(70, area().height() / 7));
        double filling = Math.min(Math.max(1, bounds.width()) / width, Math.max(1, bounds.height()) / height);
        double closest = GraphGeometry.spacing(points, new Projection(middle, filling, area(), false)) / filling;
        double chosen = Math.min(filling, WIDEST_SPACING / closest);
        // Vertices on one horizontal line are put near the bottom, to leave space for the arcs above them.
        double lift = isFlat(points) ? 0.3 * area().height() / chosen : 0;
        Point centre = new Point(xs.getMin() + width / 2, ys.getMin() + height / 2 - lift);
        return new EditorViewport(whole, scale, centre, chosen, closest);
    }
}
