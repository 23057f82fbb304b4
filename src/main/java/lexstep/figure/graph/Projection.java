package lexstep.figure.graph;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import lexstep.figure.Rect;
import lexstep.figure.parts.Camera;
import lexstep.graph.Point;

/** Maps a graph's own coordinates to places in an area. It fits them into the area, and then pans and zooms. */
public final class Projection {
    /** Panels are wide, so a drawing may be stretched this much to fill one. */
    private static final double MAX_STRETCH = 1.6;

    private static final double MAX_EXTENT_PER_VERTEX = 170;

    private final Rect area;
    private final Camera camera;
    private final Point middle;
    private final double xScale;
    private final double yScale;
    private final boolean flat;
    private final double baseline;

    /**
     * Fits the points into the area, inside the margins. Points that all lie on one horizontal line are put at the
     * bottom, to leave space for the arcs above them.
     */
    Projection(List<Point> fitted, Rect area, double xMargin, double yMargin, Camera camera) {
        this.area = area;
        this.camera = camera;
        DoubleSummaryStatistics xs = fitted.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = fitted.stream().mapToDouble(Point::y).summaryStatistics();
        double width = fitted.isEmpty() ? 0 : xs.getMax() - xs.getMin();
        double height = fitted.isEmpty() ? 0 : ys.getMax() - ys.getMin();
        middle = fitted.isEmpty() ? new Point(0, 0) : new Point(xs.getMin() + width / 2, ys.getMin() + height / 2);
        flat = height == 0 && fitted.size() > 2;

        // A handful of vertices would look lost if they were spread over a whole screen.
        double maxExtent = MAX_EXTENT_PER_VERTEX * Math.max(1, fitted.size() - 1);
        double availableWidth = Math.max(1, Math.min(maxExtent, area.width() - 2 * xMargin));
        double availableHeight = Math.max(1, Math.min(maxExtent, area.height() - 2 * yMargin));
        double uniformScale =
                width == 0 && height == 0 ? 1 : Math.min(availableWidth / width, availableHeight / height);
        xScale = Math.min(availableWidth / width, uniformScale * MAX_STRETCH);
        yScale = Math.min(availableHeight / height, uniformScale * MAX_STRETCH);
        baseline = flat ? 1 - yMargin / area.height() : 0.5;
    }

    /** Shows the point {@code middle} in the middle of the area, magnified alike in both directions. */
    public Projection(Point middle, double magnification, Rect area, boolean flat) {
        this.area = area;
        this.camera = Camera.WHOLE;
        this.middle = middle;
        this.xScale = magnification;
        this.yScale = magnification;
        this.flat = flat;
        this.baseline = 0.5;
    }

    private Projection(Projection other, double factor) {
        area = other.area.scaled(factor);
        camera = other.camera;
        middle = other.middle;
        xScale = other.xScale * factor;
        yScale = other.yScale * factor;
        flat = other.flat;
        baseline = other.baseline;
    }

    /** Returns where a point of the graph appears. */
    public Point toArea(Point point) {
        double x = 0.5 + (point.x() - middle.x()) * xScale / area.width();
        double y = baseline + (point.y() - middle.y()) * yScale / area.height();
        return camera.toArea(new Point(x, y), area);
    }

    /** Returns the point of the graph that appears at a place. */
    public Point toGraph(Point place) {
        Point unit = camera.toUnit(place, area);
        return middle.plus((unit.x() - 0.5) * area.width() / xScale, (unit.y() - baseline) * area.height() / yScale);
    }

    /** Tells whether the vertices are on one line, so that the edges must be arcs. */
    boolean isFlat() {
        return flat;
    }

    public Projection scaled(double factor) {
        return new Projection(this, factor);
    }
}
