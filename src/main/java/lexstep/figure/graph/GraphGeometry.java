package lexstep.figure.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.ViewState;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * Computes where each vertex of a graph lies in the drawing area, how large the discs are, and whether names fit inside
 * them. The result is the same at every step.
 */
public final class GraphGeometry {
    private static final double LARGEST_RADIUS = 28;
    private static final double USUAL_RADIUS = 22;
    private static final double SMALLEST_RADIUS = 2.5;
    private static final double RING_GAP = 4.5;

    /** The largest radius, as a share of the distance between the closest vertices. */
    private static final double MAX_RADIUS_PER_SPACING = 0.48;

    /**
     * A graph of up to this size whose names are abbreviated gets a wider margin, for the captions beside its discs.
     */
    private static final int MAX_VERTICES_WITH_CAPTION_MARGIN = 40;

    private final Rect area;
    private final Projection projection;
    private final List<Point> centres;
    private final double scale;
    private final double radius;
    private final double minFontSize;

    private final Optional<Font> shortNameFont;

    /**
     * Fits the graph into the area, which is given in units of {@code scale} pixels. The short names in the discs get a
     * font size of at least {@code minShortNameSize} pixels, or are left out.
     */
    public GraphGeometry(
            Graph graph, DisplayNames names, ViewState view, Rect area, double scale, double minShortNameSize) {
        this(
                graph,
                names,
                fit(graph, names, view, area),
                spacing(view.fitted(), fit(graph, names, view, area)),
                area,
                scale,
                minShortNameSize);
    }

    /** Takes the projection as given, and sizes the discs for vertices that are {@code spacing} units apart. */
    public GraphGeometry(
            Graph graph, DisplayNames names, Projection projection, double spacing, Rect area, double scale) {
        this(graph, names, projection, spacing, area, scale, 0);
    }

    private GraphGeometry(
            Graph graph,
            DisplayNames names,
            Projection projection,
            double spacing,
            Rect area,
            double scale,
            double minShortNameSize) {
        this.area = area;
        this.scale = scale;
        // Other text grows with the scale. Only in a crowded drawing may text stay at 14 pixels on a large screen.
        this.minFontSize = Style.MIN_FONT_SIZE / Math.max(1, scale);
        this.projection = projection;
        this.centres =
                graph.positions().orElseThrow().stream().map(projection::toArea).toList();
        double shortNameSize = Math.max(minFontSize, minShortNameSize / scale);
        double radiusForNames = radiusHolding(names, FontFace.SANS.at(shortNameSize));
        // Discs grow until they nearly touch if that lets them hold their short names.
        this.radius = radiusForNames <= MAX_RADIUS_PER_SPACING * spacing
                ? Math.max(radiusForNames, radiusFor(spacing))
                : radiusFor(spacing);
        this.shortNameFont = shortNameFont(names, shortNameSize);
    }

    Rect area() {
        return area;
    }

    /** Returns the number of pixels per unit. */
    double scale() {
        return scale;
    }

    Projection projection() {
        return projection;
    }

    int vertexCount() {
        return centres.size();
    }

    /** Returns the factor for line widths, from 0.5 to 1, so that smaller discs get thinner lines. */
    double weight() {
        return Math.max(0.5, Math.min(1, radius / 18));
    }

    public Point centre(int v) {
        return centres.get(v);
    }

    public double radius() {
        return radius;
    }

    double minFontSize() {
        return minFontSize;
    }

    Rect disc(int v) {
        return Rect.around(centre(v), 2 * radius, 2 * radius);
    }

    public Rect ring(int v) {
        return disc(v).inset(-Math.min(RING_GAP, 1.5 + radius / 6));
    }

    /** Returns the font of the short names inside the discs, if they fit there. */
    public Optional<Font> shortNameFont() {
        return shortNameFont;
    }

    /** Returns the line of an edge, from centre to centre. */
    public Curve edge(String key, int u, int v, Stroke stroke) {
        if (!projection.isFlat()) {
            return Curve.straight(key, centre(u), centre(v), stroke);
        }
        double distance = centre(u).distanceTo(centre(v));
        double steepest = (area.height() - 3 * radius - 40) / area.width();
        return Curve.arch(key, centre(u), centre(v), radius + distance * Math.min(0.4, steepest), stroke);
    }

    /** Returns the part of an edge that lies outside its two discs, for drawing in front of them. */
    Curve rimToRim(Curve edge) {
        return edge.between(leaving(edge, radius), 1 - leaving(edge.between(1, 0), radius));
    }

    /** Returns the curve parameter, at most 0.5, at which the curve is the given distance away from its start. */
    static double leaving(Curve curve, double distance) {
        double inside = 0;
        double outside = 0.5;
        while (outside - inside > 1e-4) {
            double t = (inside + outside) / 2;
            if (curve.at(t).distanceTo(curve.from()) < distance) {
                inside = t;
            } else {
                outside = t;
            }
        }
        return outside;
    }

    private Optional<Font> shortNameFont(DisplayNames names, double least) {
        for (FontFace face : List.of(FontFace.BOLD, FontFace.SANS)) {
            if (radiusHolding(names, face.at(least)) <= radius) {
                double fitting = (2 * radius - 3.5) / Math.max(0.8, names.widestShortName(face.at(1)));
                return Optional.of(face.at(Math.max(least, Math.min(fitting, 0.85 * radius))));
            }
        }
        return Optional.empty();
    }

    private static double radiusHolding(DisplayNames names, Font font) {
        return Math.max(0.8 * font.size(), (names.widestShortName(font) + 3.5) / 2);
    }

    private static Projection fit(Graph graph, DisplayNames names, ViewState view, Rect area) {
        double roughRadius =
                radiusFor(spacing(view.fitted(), new Projection(view.fitted(), area, 20, 20, Camera.WHOLE)));
        double margin = roughRadius + (roughRadius > 13 ? 14 : 7);
        double forCaptions = names.abbreviated() && graph.vertexCount() <= MAX_VERTICES_WITH_CAPTION_MARGIN ? 14 : 0;
        return new Projection(view.fitted(), area, margin + 2 * forCaptions, margin + forCaptions, view.graph());
    }

    public static double radiusFor(double spacing) {
        // In a tight drawing the discs take a larger share of the spacing, so that their short names still fit.
        double share = spacing > 70 ? 0.31 * spacing : Math.min(0.44 * spacing, 14 + 0.11 * spacing);
        double largest = Math.max(USUAL_RADIUS, Math.min(LARGEST_RADIUS, 0.17 * spacing));
        return Math.max(SMALLEST_RADIUS, Math.min(largest, share));
    }

    /** Returns the distance between the two closest vertices, ignoring pairs at the same position. */
    public static double spacing(List<Point> fitted, Projection projection) {
        Point[] points = fitted.stream().map(projection::toArea).toArray(Point[]::new);
        Arrays.sort(points, Comparator.comparingDouble(Point::x));
        double least = Double.MAX_VALUE;
        for (int i = 0; i < points.length; i++) {
            for (int j = i + 1; j < points.length && points[j].x() - points[i].x() < least; j++) {
                double distance = points[i].distanceTo(points[j]);
                least = distance > 1e-6 ? Math.min(least, distance) : least;
            }
        }
        return Math.min(least, 1000);
    }
}
