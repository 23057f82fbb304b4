package lexstep.export.draw;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import lexstep.graph.Point;

/** A piece of an outline, in the terms of PDF and TikZ, which have cubic curves but not TrueType's quadratic ones. */
public record OutlineSegment(Kind kind, List<Point> points) {
    /** What the pen does. A curve has two control points and an end; closing has no point. */
    public enum Kind {
        MOVE,
        LINE,
        CURVE,
        CLOSE
    }

    /** Splits an outline into its segments, turning quadratic curves into cubic ones. */
    public static List<OutlineSegment> of(Shape outline) {
        List<OutlineSegment> segments = new ArrayList<>();
        double[] numbers = new double[6];
        Point pen = new Point(0, 0);
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int type = path.currentSegment(numbers);
            Point first = new Point(numbers[0], numbers[1]);
            Point second = new Point(numbers[2], numbers[3]);
            OutlineSegment segment =
                    switch (type) {
                        case PathIterator.SEG_MOVETO -> new OutlineSegment(Kind.MOVE, List.of(first));
                        case PathIterator.SEG_LINETO -> new OutlineSegment(Kind.LINE, List.of(first));
                        case PathIterator.SEG_QUADTO ->
                            new OutlineSegment(
                                    Kind.CURVE,
                                    List.of(pen.towards(first, 2.0 / 3), second.towards(first, 2.0 / 3), second));
                        case PathIterator.SEG_CUBICTO ->
                            new OutlineSegment(Kind.CURVE, List.of(first, second, new Point(numbers[4], numbers[5])));
                        default -> new OutlineSegment(Kind.CLOSE, List.of());
                    };
            segments.add(segment);
            if (segment.kind != Kind.CLOSE) {
                pen = segment.points.get(segment.points.size() - 1);
            }
        }
        return segments;
    }
}
