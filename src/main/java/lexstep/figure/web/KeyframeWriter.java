package lexstep.figure.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lexstep.figure.Colour;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Raster;
import lexstep.figure.Shape.Text;
import lexstep.figure.Stroke;
import lexstep.graph.Point;
import lexstep.support.WritingDirection;

/**
 * Turns one keyframe after another into the arrays that painting.js reads. To keep the page small, a run of shapes that
 * is unchanged from the keyframe before is written as {@code [start, count]}. Each other shape is written as
 * {@code [tag, key, numbers, fill, …]}.
 */
public final class KeyframeWriter {
    private final Encoding encoding;
    private List<Shape> previous = List.of();

    /** How a page stores the parts of a shape that differ between the recorded page and the practice page. */
    public interface Encoding {
        /** Returns what its JSON writer turns into the number, with two decimal places at most. */
        Object number(double value);

        /** Returns the {@linkplain #classOf class} of the text's font, and sees to it that the page has its letters. */
        String fontClass(Text text);

        Object image(Raster raster);
    }

    public KeyframeWriter(Encoding encoding) {
        this.encoding = encoding;
    }

    /** Returns the CSS class that selects a typeface. */
    public static String classOf(FontFace face) {
        return face.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Encodes the keyframe that follows the one of the last call. */
    public List<Object> next(List<Shape> keyframe) {
        Map<String, Integer> places = new HashMap<>();
        for (int place = 0; place < previous.size(); place++) {
            places.put(previous.get(place).key(), place);
        }
        List<Object> items = new ArrayList<>();
        int[] sharedRun = {0, 0};
        for (Shape shape : keyframe) {
            Integer place = places.get(shape.key());
            if (place == null || !previous.get(place).equals(shape)) {
                items.add(encode(shape));
                sharedRun = new int[2];
            } else if (sharedRun[1] > 0 && place == sharedRun[0] + sharedRun[1]) {
                sharedRun[1]++;
            } else {
                sharedRun = new int[] {place, 1};
                items.add(sharedRun);
            }
        }
        previous = keyframe;
        return items;
    }

    private List<Object> encode(Shape shape) {
        if (shape instanceof Box box) {
            Rect area = box.area();
            List<Object> numbers = numbers(area.x(), area.y(), area.width(), area.height(), box.radius());
            return List.of("rect", box.key(), numbers, colour(box.fill()), stroke(box.stroke()));
        }
        if (shape instanceof Text text) {
            List<Object> numbers = numbers(
                    text.origin().x(),
                    text.origin().y(),
                    text.area().width(),
                    text.font().size());
            return List.of(
                    "text",
                    text.key(),
                    numbers,
                    colour(text.colour()),
                    List.of(),
                    WritingDirection.marked(text.text()),
                    encoding.fontClass(text));
        }
        if (shape instanceof Curve curve) {
            List<Point> points = List.of(curve.from(), curve.control1(), curve.control2(), curve.to());
            return List.of("path", curve.key(), numbers(points), "", stroke(curve.stroke()));
        }
        if (shape instanceof Polygon polygon) {
            return List.of("polygon", polygon.key(), numbers(polygon.corners()), colour(polygon.fill()));
        }
        Raster raster = (Raster) shape;
        Rect area = raster.area();
        List<Object> numbers = numbers(area.x(), area.y(), area.width(), area.height(), raster.opacity());
        return List.of("image", raster.key(), numbers, "", List.of(), encoding.image(raster));
    }

    private List<Object> stroke(Stroke stroke) {
        List<Object> lengths = numbers(stroke.width(), stroke.dashed() ? stroke.dash() : 0);
        return stroke.isVisible() ? List.of(colour(stroke.colour()), lengths.get(0), lengths.get(1)) : List.of();
    }

    /** Returns "#rrggbb", with a fourth pair of digits if the colour is not opaque. */
    private static String colour(Colour colour) {
        if (colour.alpha() >= 1) {
            return colour.hex();
        }
        int alpha = (int) (255 * colour.alpha() + 0.5);
        return colour.hex() + (alpha < 0x10 ? "0" : "") + Integer.toHexString(alpha);
    }

    private List<Object> numbers(List<Point> points) {
        List<Object> numbers = new ArrayList<>();
        points.forEach(point -> numbers.addAll(numbers(point.x(), point.y())));
        return numbers;
    }

    private List<Object> numbers(double... values) {
        List<Object> numbers = new ArrayList<>();
        for (double value : values) {
            numbers.add(encoding.number(value));
        }
        return numbers;
    }
}
