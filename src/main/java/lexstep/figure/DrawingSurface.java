package lexstep.figure;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.Shape.Box;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Shape.Polygon;
import lexstep.figure.Shape.Raster;
import lexstep.figure.Shape.Text;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * Collects the shapes that painters draw, and the areas that the mouse can point at.
 *
 * <p>Painters give all positions and sizes in <em>units</em>, in which the smallest text has size 14. The surface
 * multiplies them by its scale to get pixels. Every shape also has a <em>key</em>, a name such as "set3/box" that stays
 * the same from step to step, so that an animation can move the shape from its old place to its new one.
 */
public final class DrawingSurface {
    /** A radius that makes any box a disc or a pill. */
    public static final double ROUND = 1e4;

    private final Theme theme;
    private final double scale;
    private final String prefix;
    private final double opacity;
    private final List<Shape> shapes;
    private final List<PointerTarget> pointerTargets;

    /** Starts an empty surface with the given number of pixels per unit. */
    public DrawingSurface(Theme theme, double scale) {
        this(theme, scale, "", 1, new ArrayList<>(), new ArrayList<>());
    }

    private DrawingSurface(
            Theme theme,
            double scale,
            String prefix,
            double opacity,
            List<Shape> shapes,
            List<PointerTarget> pointerTargets) {
        this.theme = theme;
        this.scale = scale;
        this.prefix = prefix;
        this.opacity = opacity;
        this.shapes = shapes;
        this.pointerTargets = pointerTargets;
    }

    /** Returns a view of this surface that puts "name/" before each key, so that two painters' keys cannot clash. */
    public DrawingSurface withPrefix(String name) {
        return new DrawingSurface(theme, scale, prefix + name + "/", opacity, shapes, pointerTargets);
    }

    /** Returns a view of this surface on which nothing can be pointed at. */
    public DrawingSurface withoutPointerTargets() {
        return new DrawingSurface(theme, scale, prefix, opacity, shapes, new ArrayList<>());
    }

    /** Returns a view of this surface that draws more faintly. */
    public DrawingSurface faded(double factor) {
        return new DrawingSurface(theme, scale, prefix, opacity * factor, shapes, pointerTargets);
    }

    /** Returns a separate, empty surface with the same colours and scale. */
    public DrawingSurface emptyCopy() {
        return new DrawingSurface(theme, scale);
    }

    /** Adds what has been drawn on an {@link #emptyCopy} of this surface. */
    public void addAll(DrawingSurface other) {
        shapes.addAll(other.shapes);
        pointerTargets.addAll(other.pointerTargets);
    }

    public double scale() {
        return scale;
    }

    public Colour colour(ColourRole role) {
        return theme.colour(role);
    }

    public Stroke stroke(ColourRole role, double width) {
        return new Stroke(colour(role), width, false);
    }

    public void box(String key, Rect area, double radius, ColourRole fill, Stroke stroke) {
        add(new Box(prefix + key, area.scaled(scale), radius * scale, colour(fill), stroke.scaled(scale)));
    }

    public void outline(String key, Rect area, double radius, Stroke stroke) {
        add(new Box(prefix + key, area.scaled(scale), radius * scale, Colour.NONE, stroke.scaled(scale)));
    }

    /** Writes text that starts at x, with its capitals centred on y. */
    public void text(String key, double x, double y, String text, Font font, ColourRole colour) {
        if (!text.isBlank()) {
            Point origin = pixels(new Point(x, y + font.capHeight() / 2));
            add(new Text(prefix + key, origin, printable(text), font.face().at(font.size() * scale), colour(colour)));
        }
    }

    /** Writes text that ends at x. */
    public void textBefore(String key, double x, double y, String text, Font font, ColourRole colour) {
        text(key, x - font.width(text), y, text, font, colour);
    }

    public void centred(String key, Point centre, String text, Font font, ColourRole colour) {
        text(key, centre.x() - font.width(text) / 2, centre.y(), text, font, colour);
    }

    /** Draws a pill of solid colour with a word in it. */
    public void badge(String key, Rect area, String text, Font font, ColourRole fill) {
        box(key, area, ROUND, fill, Stroke.NONE);
        centred(key + "/text", area.centre(), text, font, ColourRole.SURFACE);
    }

    public void line(String key, Point from, Point to, Stroke stroke) {
        curve(Curve.straight(key, from, to, stroke));
    }

    public void curve(Curve curve) {
        add(inPixels(curve));
    }

    /** Returns the curve as this surface would store it, in pixels and with its full key, but does not draw it. */
    public Curve inPixels(Curve curve) {
        return new Curve(
                prefix + curve.key(),
                pixels(curve.from()),
                pixels(curve.control1()),
                pixels(curve.control2()),
                pixels(curve.to()),
                curve.stroke().scaled(scale));
    }

    public void polygon(String key, List<Point> corners, ColourRole fill) {
        add(new Polygon(prefix + key, corners.stream().map(this::pixels).toList(), colour(fill)));
    }

    /** Draws the curve as an arrow, with the tip of the arrowhead at the curve's end. */
    public void arrow(Curve curve) {
        Point tip = curve.to();
        double length = 6 + 2 * curve.stroke().width();
        Point base = tip.towards(curve.control2(), length / Math.max(1e-6, tip.distanceTo(curve.control2())));
        double dx = (tip.x() - base.x()) / 2;
        double dy = (tip.y() - base.y()) / 2;
        Point control = curve.control2().plus(-dx, -dy);
        curve(new Curve(curve.key(), curve.from(), curve.control1(), control, base.towards(tip, 0.2), curve.stroke()));
        List<Point> corners = List.of(pixels(tip), pixels(base.plus(-dy, dx)), pixels(base.plus(dy, -dx)));
        add(new Polygon(prefix + curve.key() + "/head", corners, curve.stroke().colour()));
    }

    public void raster(String key, Rect area, int columns, Ints pixels) {
        add(new Raster(prefix + key, area.scaled(scale), columns, pixels, 1));
    }

    /** Records that pointing at this area with the mouse means pointing at the subject, such as a vertex. */
    public void addPointerTarget(PointerSubject subject, Rect area, double radius) {
        pointerTargets.add(new PointerTarget(subject, area.scaled(scale), radius * scale));
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }

    public List<PointerTarget> pointerTargets() {
        return List.copyOf(pointerTargets);
    }

    private void add(Shape shape) {
        shapes.add(opacity < 1 ? shape.faded(opacity) : shape);
    }

    private Point pixels(Point point) {
        return new Point(point.x() * scale, point.y() * scale);
    }

    /**
     * Replaces unprintable characters by spaces. A vertex's name can hold anything, but a line break or half a
     * surrogate pair would break the export formats.
     */
    private static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(c -> clean.appendCodePoint(isPrintable(c) ? c : ' '));
        return clean.toString();
    }

    private static boolean isPrintable(int c) {
        int type = Character.getType(c);
        boolean breaksLine = type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
        return !breaksLine && type != Character.CONTROL && type != Character.SURROGATE && c != 0xfffe && c != 0xffff;
    }
}
