package lexstep.export.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.graph.Point;

/** Finds the smallest rectangles around shapes. */
public final class Bounds {
    /** A curve is measured at this many places, since its control points can lie far outside it. */
    private static final int CURVE_SAMPLES = 16;

    private Bounds() {}

    /** Returns the rectangle around a shape, without the thickness of its lines. */
    public static Rect of(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return box.area();
        }
        if (shape instanceof Shape.Text text) {
            return text.area();
        }
        if (shape instanceof Shape.Curve curve) {
            return around(IntStream.rangeClosed(0, CURVE_SAMPLES)
                    .mapToObj(sample -> curve.at((double) sample / CURVE_SAMPLES))
                    .toList());
        }
        return shape instanceof Shape.Polygon polygon ? around(polygon.corners()) : ((Shape.Raster) shape).area();
    }

    /** Returns the rectangle around at least one point. */
    public static Rect around(List<Point> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Rect(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    public static Rect union(Rect one, Rect other) {
        double left = Math.min(one.x(), other.x());
        double top = Math.min(one.y(), other.y());
        return new Rect(
                left, top, Math.max(one.right(), other.right()) - left, Math.max(one.bottom(), other.bottom()) - top);
    }
}
