package lexstep.figure.sets;

import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.graph.Point;

/**
 * Turns the list to fit its panel and its notation. The list is laid out once, with x running along it from the least
 * urgent set and y across it, and this maps that onto the surface.
 *
 * @param upright whether the list runs down the panel
 * @param reversed whether the most urgent set comes first
 * @param length the room that the list takes, from where the reader begins
 */
record ListAxis(Rect area, boolean upright, boolean reversed, double length) {
    double thickness() {
        return upright ? area.width() : area.height();
    }

    Point at(double along, double across) {
        double read = reversed ? length - along : along;
        return upright ? new Point(area.x() + across, area.y() + read) : new Point(area.x() + read, area.y() + across);
    }

    /** Returns a stretch of the list, in its whole thickness. */
    Rect stretch(double start, double size) {
        Point corner = at(reversed ? start + size : start, 0);
        return new Rect(corner.x(), corner.y(), upright ? area.width() : size, upright ? size : area.height());
    }

    Curve turned(Curve curve) {
        return new Curve(
                curve.key(),
                at(curve.from()),
                at(curve.control1()),
                at(curve.control2()),
                at(curve.to()),
                curve.stroke());
    }

    private Point at(Point point) {
        return at(point.x(), point.y());
    }
}
