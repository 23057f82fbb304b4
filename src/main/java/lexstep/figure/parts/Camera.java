package lexstep.figure.parts;

import lexstep.figure.Rect;
import lexstep.graph.Point;

/**
 * The pan and zoom of a picture. Its coordinates treat the whole picture as the unit square, so that they stay valid
 * when the panel is resized.
 *
 * @param zoom the magnification, where 1 shows the whole picture
 * @param centre the point of the unit square that is in the middle of the panel
 */
public record Camera(double zoom, Point centre) {
    public static final Camera WHOLE = new Camera(1, new Point(0.5, 0.5));

    /** Returns where a point of the unit square appears in the area. */
    public Point toArea(Point unit, Rect area) {
        return area.centre()
                .plus((unit.x() - centre.x()) * zoom * area.width(), (unit.y() - centre.y()) * zoom * area.height());
    }

    /** Returns the point of the unit square that appears at a place in the area. */
    public Point toUnit(Point place, Rect area) {
        Point middle = area.centre();
        return centre.plus(
                (place.x() - middle.x()) / zoom / area.width(), (place.y() - middle.y()) / zoom / area.height());
    }

    /** Returns a camera with the given zoom that shows the point {@code unit} at {@code place} in the area. */
    public static Camera holding(Point unit, Point place, Rect area, double zoom) {
        Point seen = new Camera(zoom, new Point(0, 0)).toUnit(place, area);
        return new Camera(zoom, unit.plus(-seen.x(), -seen.y()));
    }

    /** Returns the nearest camera that shows nothing outside the unit square. */
    public Camera confined() {
        double closer = Math.max(1, zoom);
        double half = 0.5 / closer;
        return new Camera(
                closer,
                new Point(
                        Math.max(half, Math.min(1 - half, centre.x())),
                        Math.max(half, Math.min(1 - half, centre.y()))));
    }
}
