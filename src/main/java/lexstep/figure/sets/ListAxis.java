package lexstep.figure.sets;

import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.graph.Point;

/**
 * Maps positions along the list of sets to positions on the surface. The list is always laid out in the same way, with
 * x running along it from the set of lowest priority and y running across it. This class then rotates it to suit the
 * panel, and mirrors it to suit the notation.
 *
 * @param vertical whether the list runs down the panel
 * @param reversed whether the set of highest priority, which the next vertex comes from, is drawn first
 * @param length the length of the list, measured from the left or top edge of the area
 */
record ListAxis(Rect area, boolean vertical, boolean reversed, double length) {
    double thickness() {
        return vertical ? area.width() : area.height();
    }

    Point at(double along, double across) {
        double fromStart = reversed ? length - along : along;
        return vertical
                ? new Point(area.x() + across, area.y() + fromStart)
                : new Point(area.x() + fromStart, area.y() + across);
    }

    /** Returns the rectangle of a section of the list, across the list's whole thickness. */
    Rect section(double start, double size) {
        Point corner = at(reversed ? start + size : start, 0);
        return new Rect(corner.x(), corner.y(), vertical ? area.width() : size, vertical ? size : area.height());
    }

    Curve toSurface(Curve curve) {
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
