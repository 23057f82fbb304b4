package lexstep.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import lexstep.export.draw.Decimals;
import lexstep.export.draw.Png;
import lexstep.export.draw.WebFonts;
import lexstep.figure.Colour;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Raster;
import lexstep.figure.Shape.Text;
import lexstep.figure.Stroke;
import lexstep.graph.Point;

/**
 * Turns one keyframe after another into the arrays that player.js reads. To keep the page small, a run of shapes that
 * is unchanged from the keyframe before is written as {@code [start, count]}. Each other shape is written as
 * {@code [tag, key, numbers, fill, …]}.
 */
final class KeyframeWriter {
    private final WebFonts fonts;
    private List<Shape> previous = List.of();

    KeyframeWriter(WebFonts fonts) {
        this.fonts = fonts;
    }

    List<Object> next(List<Shape> keyframe) throws IOException {
        Map<Shape, Integer> places = new HashMap<>();
        for (int place = 0; place < previous.size(); place++) {
            places.put(previous.get(place), place);
        }
        List<Object> items = new ArrayList<>();
        int[] sharedRun = {0, 0};
        for (Shape shape : keyframe) {
            Integer place = places.get(shape);
            if (place == null) {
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

    private List<Object> encode(Shape shape) throws IOException {
        if (shape instanceof Box box) {
            Rect area = box.area();
            List<BigDecimal> numbers = numbers(area.x(), area.y(), area.width(), area.height(), box.radius());
            return List.of("rect", box.key(), numbers, colour(box.fill()), stroke(box.stroke()));
        }
        if (shape instanceof Text text) {
            List<BigDecimal> numbers = numbers(
                    text.origin().x(),
                    text.origin().y(),
                    text.area().width(),
                    text.font().size());
            return List.of(
                    "text", text.key(), numbers, colour(text.colour()), List.of(), text.text(), fonts.classOf(text));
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
        List<BigDecimal> numbers = numbers(area.x(), area.y(), area.width(), area.height(), raster.opacity());
        return List.of("image", raster.key(), numbers, "", List.of(), Png.dataUrl(raster));
    }

    private static List<Object> stroke(Stroke stroke) {
        List<BigDecimal> lengths = numbers(stroke.width(), stroke.dashed() ? stroke.dash() : 0);
        return stroke.isVisible() ? List.of(colour(stroke.colour()), lengths.get(0), lengths.get(1)) : List.of();
    }

    /** Returns "#rrggbb", with a fourth pair of digits if the colour is not opaque. */
    private static String colour(Colour colour) {
        byte alpha = (byte) Math.round(255 * colour.alpha());
        return colour.hex() + (colour.alpha() < 1 ? HexFormat.of().toHexDigits(alpha) : "");
    }

    private static List<BigDecimal> numbers(List<Point> points) {
        return numbers(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
    }

    private static List<BigDecimal> numbers(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(Decimals::of)
                .map(BigDecimal::new)
                .toList();
    }
}
