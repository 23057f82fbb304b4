package lexstep.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import lexstep.graph.Point;
import org.junit.jupiter.api.Test;

class SegmentTest {
    private final Random random = new Random(1);

    /** On a small grid, segments often touch, overlap or lie on one line. */
    @Test
    void itAgreesWithAwt() {
        for (int trial = 0; trial < 20_000; trial++) {
            Segment one = segment();
            Segment other = segment();
            Point point = point();
            // The rectangle lies off the grid, because AWT rounds when a line just touches a corner.
            Rect area = new Rect(point.x() + 0.13, point.y() + 0.29, random.nextInt(4), random.nextInt(4));

            assertEquals(awt(one).ptSegDistSq(point.x(), point.y()), one.squaredDistanceTo(point));
            assertEquals(awt(one).intersectsLine(awt(other)), one.meets(other), () -> one + " and " + other);
            assertEquals(
                    new Rectangle2D.Double(area.x(), area.y(), area.width(), area.height()).intersectsLine(awt(one)),
                    one.meets(area),
                    () -> one + " and " + area);
        }
    }

    private Segment segment() {
        Segment segment = new Segment(point(), point());
        return segment.from().equals(segment.to()) ? segment() : segment;
    }

    private Point point() {
        return new Point(random.nextInt(7), random.nextInt(7));
    }

    private static Line2D awt(Segment segment) {
        return new Line2D.Double(
                segment.from().x(),
                segment.from().y(),
                segment.to().x(),
                segment.to().y());
    }
}
