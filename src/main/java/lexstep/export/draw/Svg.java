package lexstep.export.draw;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import lexstep.figure.Colour;
import lexstep.figure.Figure;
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

/** Writes a figure as SVG, with real text and the fonts that it needs. */
public final class Svg {
    private final StringBuilder body = new StringBuilder();
    private final WebFonts fonts = new WebFonts();

    private Svg() {}

    /** Writes the figure. The title is what a screen reader says of it. */
    public static void write(Figure figure, String title, OutputStream out) throws IOException {
        Svg svg = new Svg();
        svg.box(new Box("", new Rect(0, 0, figure.width(), figure.height()), 0, figure.background(), Stroke.NONE));
        for (Shape shape : figure.shapes()) {
            svg.draw(shape);
        }
        String document = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                + number("width", figure.width()) + number("height", figure.height())
                + attribute("viewBox", "0 0 " + figure.width() + " " + figure.height())
                + " role=\"img\" xml:space=\"preserve\" text-rendering=\"geometricPrecision\">\n"
                + "<title>" + escape(title) + "</title>\n"
                + "<style>\n" + svg.fonts.css() + "</style>\n"
                + svg.body + "</svg>\n";
        out.write(document.getBytes(StandardCharsets.UTF_8));
    }

    /** Makes any text safe between the tags of XML or HTML. What XML forbids altogether becomes a space. */
    public static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private void draw(Shape shape) throws IOException {
        if (shape instanceof Box box) {
            box(box);
        } else if (shape instanceof Text text) {
            text(text);
        } else if (shape instanceof Curve curve) {
            String path = "M" + points(List.of(curve.from()))
                    + (curve.isStraight()
                            ? "L" + points(List.of(curve.to()))
                            : "C" + points(List.of(curve.control1(), curve.control2(), curve.to())));
            element("path", attribute("d", path) + paint("fill", Colour.NONE) + stroke(curve.stroke()));
        } else if (shape instanceof Polygon polygon) {
            element("polygon", attribute("points", points(polygon.corners())) + paint("fill", polygon.fill()));
        } else if (shape instanceof Raster raster) {
            // The attribute is SVG 1.1's way to turn smoothing off, and the style is the browsers'.
            String sharp = " image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"";
            element(
                    "image",
                    area(raster.area())
                            + number("opacity", raster.opacity())
                            + sharp
                            + attribute("preserveAspectRatio", "none")
                            + attribute("xlink:href", Png.dataUrl(raster)));
        }
    }

    private void box(Box box) {
        String corners = box.radius() > 0 ? number("rx", box.radius()) : "";
        element("rect", area(box.area()) + corners + paint("fill", box.fill()) + stroke(box.stroke()));
    }

    private void text(Text text) {
        // Fixing the text's length keeps it inside its box, whichever font a viewer shows it in.
        String length = text.text().codePointCount(0, text.text().length()) < 2
                ? ""
                : number("textLength", text.area().width()) + attribute("lengthAdjust", "spacingAndGlyphs");
        body.append("<text" + number("x", text.origin().x())
                + number("y", text.origin().y())
                + attribute("class", fonts.classOf(text))
                + number("font-size", text.font().size())
                + paint("fill", text.colour()) + length + ">" + escape(WritingDirection.marked(text.text()))
                + "</text>\n");
    }

    private void element(String name, String attributes) {
        body.append('<').append(name).append(attributes).append("/>\n");
    }

    private static String area(Rect area) {
        return number("x", area.x())
                + number("y", area.y())
                + number("width", area.width())
                + number("height", area.height());
    }

    private static String stroke(Stroke stroke) {
        if (!stroke.isVisible()) {
            return "";
        }
        String dashes = stroke.dashed() ? number("stroke-dasharray", stroke.dash()) : "";
        return paint("stroke", stroke.colour()) + number("stroke-width", stroke.width()) + dashes;
    }

    private static String paint(String what, Colour colour) {
        if (!colour.isVisible()) {
            return attribute(what, "none");
        }
        return attribute(what, colour.hex()) + (colour.alpha() < 1 ? number(what + "-opacity", colour.alpha()) : "");
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> Decimals.of(point.x()) + "," + Decimals.of(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(String name, double value) {
        return attribute(name, Decimals.of(value));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }
}
