package lexstep.ui.board;

import java.util.List;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Text;
import lexstep.export.draw.EmojiStandIns;
import lexstep.figure.Colour;
import lexstep.figure.FontFace;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.support.WritingDirection;
import lexstep.ui.shell.Fonts;
import org.jspecify.annotations.Nullable;

/** The JavaFX node for each kind of shape. A node's user data is its shape's key. */
final class ShapeNodes {
    /** Hebrew is the first script in Unicode that cannot be set letter by letter from left to right. */
    private static final int FIRST_SHAPED_CHARACTER = 0x0590;

    /** On Linux, JavaFX leaves a blank for each character of a colour font. */
    private static final boolean DRAWS_EMOJI = !System.getProperty("os.name").startsWith("Linux");

    /** JavaFX has 3D scenes exactly where a graphics card does its painting. */
    private static final boolean PAINTS_IN_SOFTWARE = !Platform.isSupported(ConditionalFeature.SCENE3D);

    private ShapeNodes() {}

    static Node create(Shape shape) {
        Node node;
        if (shape instanceof Shape.Box box) {
            node = LargeBoxNode.suits(box) ? new LargeBoxNode() : new Rectangle();
        } else if (shape instanceof Shape.Text) {
            node = new UnstyledText();
        } else if (shape instanceof Shape.Curve) {
            node = new CubicCurve();
        } else {
            node = shape instanceof Shape.Polygon ? new Polygon() : new ImageView();
        }
        node.setUserData(shape.key());
        node.setManaged(false);
        return node;
    }

    /** Tells whether the node that shows one shape can be changed to show another. */
    static boolean canShareNode(Shape old, Shape changed) {
        if (old instanceof Shape.Box oldBox && changed instanceof Shape.Box changedBox) {
            return LargeBoxNode.suits(oldBox) == LargeBoxNode.suits(changedBox);
        }
        return old.getClass() == changed.getClass();
    }

    /**
     * Lets JavaFX keep the pixels of an outlined box while that box stays as it is. In software, copying them takes a
     * third of the time of painting the box again, which is needed whenever something near it moves.
     */
    static void keepPixels(Node node, boolean unchanged) {
        if (PAINTS_IN_SOFTWARE && node instanceof Rectangle box) {
            box.setCache(unchanged && box.getStroke() != null && box.getArcWidth() > 0);
        }
    }

    static void update(Node node, Shape shape) {
        if (shape instanceof Shape.Box box && node instanceof LargeBoxNode pieces) {
            pieces.show(
                    box,
                    paint(box.fill()),
                    box.stroke().isVisible() ? paint(box.stroke().colour()) : null);
        } else if (shape instanceof Shape.Box box) {
            update((Rectangle) node, box);
        } else if (shape instanceof Shape.Text text) {
            update((Text) node, text);
        } else if (shape instanceof Shape.Curve curve) {
            update((CubicCurve) node, curve);
        } else if (shape instanceof Shape.Polygon polygon) {
            ((Polygon) node)
                    .getPoints()
                    .setAll(polygon.corners().stream()
                            .flatMap(corner -> List.of(corner.x(), corner.y()).stream())
                            .toList());
            ((Polygon) node).setFill(paint(polygon.fill()));
        } else if (shape instanceof Shape.Raster raster) {
            update((ImageView) node, raster);
        }
    }

    private static void update(Rectangle node, Shape.Box box) {
        node.setX(box.area().x());
        node.setY(box.area().y());
        node.setWidth(box.area().width());
        node.setHeight(box.area().height());
        node.setArcWidth(2 * box.radius());
        node.setArcHeight(2 * box.radius());
        node.setFill(paint(box.fill()));
        stroke(node, box.stroke());
    }

    private static void update(Text node, Shape.Text text) {
        node.setLayoutX(text.origin().x());
        node.setLayoutY(text.origin().y());
        FontFace face = text.font().face();
        boolean plain = text.text()
                .codePoints()
                .allMatch(c -> c < FIRST_SHAPED_CHARACTER || (face.hasGlyph(c) && !WritingDirection.isRightToLeft(c)));
        String shown = plain ? text.text() : forJavaFx(text);
        if (!node.getText().equals(shown)) {
            node.setText(shown);
        }
        if (!text.font().equals(node.getProperties().put("font", text.font()))) {
            node.setFont(Fonts.of(text.font()));
        }
        node.setFill(paint(text.colour()));
        // The width of other scripts was only estimated, so such text is centred in its place, and squeezed if need be.
        double reserved = plain ? 0 : text.area().width();
        double actual = plain ? 0 : node.getLayoutBounds().getWidth();
        node.setScaleX(actual > reserved ? reserved / actual : 1);
        boolean isSentence = shown.indexOf(' ') >= 0;
        node.setTranslateX(isSentence && actual < reserved ? 0 : (reserved - actual) / 2);
    }

    private static String forJavaFx(Shape.Text text) {
        return WritingDirection.marked(
                DRAWS_EMOJI
                        ? text.text()
                        : EmojiStandIns.replace(text.text(), text.font().face()));
    }

    private static void update(CubicCurve node, Shape.Curve curve) {
        node.setStartX(curve.from().x());
        node.setStartY(curve.from().y());
        node.setControlX1(curve.control1().x());
        node.setControlY1(curve.control1().y());
        node.setControlX2(curve.control2().x());
        node.setControlY2(curve.control2().y());
        node.setEndX(curve.to().x());
        node.setEndY(curve.to().y());
        node.setFill(null);
        stroke(node, curve.stroke());
    }

    /** JavaFX blurs an image that it enlarges, so the pixels are enlarged here. */
    private static void update(ImageView node, Shape.Raster raster) {
        int width = Math.max(1, (int) Math.round(raster.area().width()));
        int height = Math.max(1, (int) Math.round(raster.area().height()));
        int[] source = raster.pixels().toArray();
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            int row = y * raster.rows() / height * raster.columns();
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = 0xff000000 | source[row + x * raster.columns() / width];
            }
        }
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        node.setImage(image);
        node.setX(Math.rint(raster.area().x()));
        node.setY(Math.rint(raster.area().y()));
        node.setOpacity(raster.opacity());
    }

    private static void stroke(javafx.scene.shape.Shape node, Stroke stroke) {
        node.setStroke(stroke.isVisible() ? paint(stroke.colour()) : null);
        node.setStrokeWidth(stroke.width());
        node.setStrokeLineCap(StrokeLineCap.BUTT);
        if (stroke.dashed() || !node.getStrokeDashArray().isEmpty()) {
            node.getStrokeDashArray().setAll(stroke.dashed() ? List.of(stroke.dash(), stroke.dash()) : List.of());
        }
    }

    private static @Nullable Color paint(Colour colour) {
        return colour.isVisible()
                ? Color.rgb(colour.red(), colour.green(), colour.blue(), Math.min(1, colour.alpha()))
                : null;
    }

    /** A text node that ignores style sheets, because the figure has decided its font and colour. */
    private static final class UnstyledText extends Text {
        @Override
        public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
            return List.of();
        }
    }
}
