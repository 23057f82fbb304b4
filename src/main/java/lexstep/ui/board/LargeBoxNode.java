package lexstep.ui.board;

import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineCap;
import lexstep.figure.Colour;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A large box with rounded corners, such as a panel's card, put together from pieces that are quick to paint.
 *
 * <p>Without a graphics card, JavaFX works out the coverage of every pixel inside a rounded rectangle, once for its fill
 * and once for its outline, whenever anything in front of it changes. It fills a plain rectangle many times faster. So
 * only the top and the bottom of this box are curved, and all between them is plain rectangles.
 */
final class LargeBoxNode extends Group {
    /** Under this area in square pixels, one rounded rectangle is as quick as the pieces. */
    private static final double SMALLEST_AREA = 12_000;

    /** The fills of the pieces overlap by this many pixels, so that no seam shows when the screen's scale is a fraction. */
    private static final double OVERLAP = 1;

    private final Path top = new Path();
    private final Path bottom = new Path();
    private final Rectangle middle = new Rectangle();
    private final Rectangle leftSide = new Rectangle();
    private final Rectangle rightSide = new Rectangle();

    LargeBoxNode() {
        setAutoSizeChildren(false);
        getChildren().addAll(middle, top, bottom, leftSide, rightSide);
    }

    /** Tells whether the pieces look just like the box. In a translucent box their overlaps would show. */
    static boolean suits(Shape.Box box) {
        Rect area = box.area();
        return area.width() * area.height() >= SMALLEST_AREA
                && Math.min(area.width(), area.height()) > 4 * (box.radius() + OVERLAP)
                && isOpaqueOrAbsent(box.fill())
                && isOpaqueOrAbsent(box.stroke().colour())
                && !box.stroke().dashed();
    }

    private static boolean isOpaqueOrAbsent(Colour colour) {
        return colour.alpha() >= 1 || !colour.isVisible();
    }

    void show(Shape.Box box, @Nullable Color fill, @Nullable Color outline) {
        Rect area = box.area();
        double from = Math.ceil(area.y() + box.radius());
        double to = Math.floor(area.bottom() - box.radius());
        shapeEnd(top, box, area.y(), from + OVERLAP);
        shapeEnd(bottom, box, area.bottom(), to - OVERLAP);
        double thickness = box.stroke().width();
        for (Path end : new Path[] {top, bottom}) {
            end.setFill(fill);
            end.setStroke(outline);
            end.setStrokeWidth(thickness);
            end.setStrokeLineCap(StrokeLineCap.BUTT);
        }
        place(middle, new Rect(area.x(), from, area.width(), to - from), fill);
        // The outline's soft edges would be darker where two pieces overlap, so the sides only touch the ends.
        double sideTop = from + OVERLAP;
        double sideHeight = to - OVERLAP - sideTop;
        place(leftSide, new Rect(area.x() - thickness / 2, sideTop, thickness, sideHeight), outline);
        place(rightSide, new Rect(area.right() - thickness / 2, sideTop, thickness, sideHeight), outline);
    }

    /** Makes the path run from the height {@code openEnd} round two corners and the box's edge, and back to it. */
    private static void shapeEnd(Path path, Shape.Box box, double edge, double openEnd) {
        double left = box.area().x();
        double right = box.area().right();
        double radius = box.radius();
        boolean isTop = edge < openEnd;
        double cornerStart = isTop ? edge + radius : edge - radius;
        path.getElements()
                .setAll(
                        new MoveTo(left, openEnd),
                        new LineTo(left, cornerStart),
                        new ArcTo(radius, radius, 0, left + radius, edge, false, isTop),
                        new LineTo(right - radius, edge),
                        new ArcTo(radius, radius, 0, right, cornerStart, false, isTop),
                        new LineTo(right, openEnd));
    }

    private static void place(Rectangle piece, Rect area, @Nullable Color colour) {
        piece.setX(area.x());
        piece.setY(area.y());
        piece.setWidth(area.width());
        piece.setHeight(area.height());
        piece.setFill(colour);
    }
}
