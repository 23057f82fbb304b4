package lexstep.figure;

import lexstep.graph.Point;

/** The straight line between two points. The core has its own geometry because it must run where there is no AWT. */
public record Segment(Point from, Point to) {
    /** Returns the square of the distance from a point to the nearest point of the segment. */
    public double squaredDistanceTo(Point point) {
        double alongX = to.x() - from.x();
        double alongY = to.y() - from.y();
        double fromStartX = point.x() - from.x();
        double fromStartY = point.y() - from.y();
        if (fromStartX * alongX + fromStartY * alongY <= 0) {
            return fromStartX * fromStartX + fromStartY * fromStartY;
        }
        double toEndX = alongX - fromStartX;
        double toEndY = alongY - fromStartY;
        double squaredToEnd = toEndX * toEndX + toEndY * toEndY;
        double overlap = toEndX * alongX + toEndY * alongY;
        // Beside the segment, Pythagoras takes away the part of the way to the end that runs along the segment.
        return overlap <= 0
                ? squaredToEnd
                : Math.max(0, squaredToEnd - overlap * overlap / (alongX * alongX + alongY * alongY));
    }

    /** Tells whether two segments have a point in common. Touching counts. */
    public boolean meets(Segment other) {
        return sideOf(other.from) * sideOf(other.to) <= 0
                && other.sideOf(from) * other.sideOf(to) <= 0
                && boundsTouch(other.from, other.to);
    }

    /** Tells whether the segment has a point in a rectangle or on its border. */
    public boolean meets(Rect area) {
        Point topLeft = new Point(area.x(), area.y());
        Point bottomRight = new Point(area.x() + area.width(), area.y() + area.height());
        if (area.width() <= 0 || area.height() <= 0 || !boundsTouch(topLeft, bottomRight)) {
            return false;
        }
        // The line misses the rectangle only if it has both ends of both diagonals on one side.
        return sideOf(topLeft) * sideOf(bottomRight) <= 0
                || sideOf(new Point(topLeft.x(), bottomRight.y())) * sideOf(new Point(bottomRight.x(), topLeft.y()))
                        <= 0;
    }

    /** Returns 1 or −1 for the two sides of the line through the segment, and 0 for a point on that line. */
    private double sideOf(Point point) {
        return Math.signum((to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x()));
    }

    /** Tells whether the segment's bounding box touches the box that has the two points as opposite corners. */
    private boolean boundsTouch(Point a, Point b) {
        return rangesTouch(from.x(), to.x(), a.x(), b.x()) && rangesTouch(from.y(), to.y(), a.y(), b.y());
    }

    private static boolean rangesTouch(double a1, double a2, double b1, double b2) {
        return Math.max(a1, a2) >= Math.min(b1, b2) && Math.max(b1, b2) >= Math.min(a1, a2);
    }
}
