package lexstep.figure;

import java.util.List;
import lexstep.graph.Point;

/** Moves shapes into another part of a figure: they are first scaled about the origin, and then shifted. */
public record Placement(double scale, double right, double down) {
    /** Returns the placement that shows a whole figure as large as possible in the middle of an area. */
    public static Placement fitting(Figure figure, Rect area) {
        double scale = Math.min(area.width() / figure.width(), area.height() / figure.height());
        Point centre = area.centre();
        return new Placement(scale, centre.x() - scale * figure.width() / 2, centre.y() - scale * figure.height() / 2);
    }

    public List<Shape> apply(List<Shape> shapes) {
        return shapes.stream().map(this::apply).toList();
    }

    public Point apply(Point point) {
        return new Point(point.x() * scale + right, point.y() * scale + down);
    }

    public Rect apply(Rect area) {
        return new Rect(area.x() * scale + right, area.y() * scale + down, area.width() * scale, area.height() * scale);
    }

    private Shape apply(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return new Shape.Box(
                    box.key(),
                    apply(box.area()),
                    box.radius() * scale,
                    box.fill(),
                    box.stroke().scaled(scale));
        }
        if (shape instanceof Shape.Text text) {
            Font font = text.font().face().at(text.font().size() * scale);
            return new Shape.Text(text.key(), apply(text.origin()), text.text(), font, text.colour());
        }
        if (shape instanceof Shape.Curve curve) {
            return new Shape.Curve(
                    curve.key(),
                    apply(curve.from()),
                    apply(curve.control1()),
                    apply(curve.control2()),
                    apply(curve.to()),
                    curve.stroke().scaled(scale));
        }
        if (shape instanceof Shape.Polygon polygon) {
            return new Shape.Polygon(
                    polygon.key(), polygon.corners().stream().map(this::apply).toList(), polygon.fill());
        }
        Shape.Raster raster = (Shape.Raster) shape;
        return new Shape.Raster(
                raster.key(), apply(raster.area()), raster.columns(), raster.pixels(), raster.opacity());
    }
}
