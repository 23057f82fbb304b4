package lexstep.figure;

import lexstep.graph.Point;

/** A rectangle whose sides are parallel to the axes. The point (x, y) is its top left corner. */
public record Rect(double x, double y, double width, double height) {
    public static Rect around(Point centre, double width, double height) {
        return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    /** Moves every side inwards; a negative amount moves it outwards. */
    public Rect inset(double amount) {
        return inset(amount, amount, amount, amount);
    }

    public Rect inset(double top, double right, double bottom, double left) {
        return new Rect(x + left, y + top, Math.max(0, width - left - right), Math.max(0, height - top - bottom));
    }

    public Rect scaled(double factor) {
        return new Rect(x * factor, y * factor, width * factor, height * factor);
    }

    /** Returns the point of this rectangle that is closest to the given one. */
    public Point nearestTo(Point point) {
        return new Point(Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    public boolean contains(Rect other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    public boolean overlaps(Rect other) {
        return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
    }
}
