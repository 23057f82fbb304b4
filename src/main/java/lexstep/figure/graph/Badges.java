package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * Places and draws badges, the small numbers at a corner of each vertex's disc, such as its place in the order.
 *
 * <p>Badges are square, because only vertices are round. If vertices are named by numbers too, a badge reads "#3". Each
 * badge takes the corner where it hides the fewest edges, and keeps that corner unless an added line needs it. If any vertex has no
 * free corner, no badges are drawn at all.
 */
final class Badges {
    private static final List<Point> CORNERS =
            List.of(new Point(1, -1), new Point(-1, -1), new Point(1, 1), new Point(-1, 1));

    private static final List<Point> CORNERS_AND_SIDES = Stream.concat(
                    CORNERS.stream(), Stream.of(new Point(0, -1), new Point(0, 1)))
            .toList();

    private final Graph graph;
    private final DisplayNames names;
    private final GraphGeometry geometry;
    private final Font font;
    private final List<Point> corners = new ArrayList<>();
    private final List<Rect> reservedAreas = new ArrayList<>();

    Badges(Graph graph, DisplayNames names, GraphGeometry geometry) {
        this.graph = graph;
        this.names = names;
        this.geometry = geometry;
        double shortNameSize = geometry.shortNameFont().map(Font::size).orElse(0.0);
        this.font =
                FontFace.SANS.at(Math.max(geometry.minFontSize(), Math.min(Style.MIN_FONT_SIZE, 0.8 * shortNameSize)));
        String widest = text("#", Integer.toString(names.count()));
        for (int v = 0; v < names.count() && shortNameSize > 0; v++) {
            int vertex = v;
            Optional<Point> corner = CORNERS.stream()
                    .filter(each -> isFree(vertex, area(vertex, each, widest)))
                    .min(Comparator.comparingDouble(each -> edgesHidden(vertex, area(vertex, each, widest))));
            if (corner.isEmpty()) {
                corners.clear();
                reservedAreas.clear();
                return;
            }
            corners.add(corner.get());
            reservedAreas.add(area(v, corner.get(), widest));
        }
    }

    boolean areShown() {
        return !reservedAreas.isEmpty();
    }

    /** Returns, for each vertex, the largest area that its badge may cover at any step. */
    List<Rect> reservedAreas() {
        return reservedAreas;
    }

    /**
     * Returns the place of each badge that a step shows, by vertex. A badge that would cover an added line,
     * such as a fill edge, or stick out of its place, moves to another corner if that is free.
     *
     * @param captions the areas that a moved badge must keep out of
     */
    Map<Integer, Rect> places(GraphMarks marks, IntFunction<List<Curve>> addedLinesNear, List<Rect> captions) {
        Map<Integer, Rect> places = new TreeMap<>();
        for (int v = 0; v < reservedAreas.size(); v++) {
            if (marks.badgeOf(v).isEmpty()) {
                continue;
            }
            int vertex = v;
            List<Curve> added = addedLinesNear.apply(v);
            Rect usual = area(v, corners.get(v), text(v, marks));
            // The text can be wider than the number that the corner was chosen for, as the name of a clique is.
            boolean sticksOut = usual.width() > reservedAreas.get(v).width() && !isFree(v, usual);
            boolean mayMove = sticksOut || linesHidden(added.stream(), usual) > 0;
            Stream<Rect> others = (mayMove ? CORNERS_AND_SIDES : List.<Point>of())
                    .stream()
                            .map(corner -> area(vertex, corner, text(vertex, marks)))
                            .filter(area -> isFree(vertex, area)
                                    && captions.stream().noneMatch(area::overlaps)
                                    && places.values().stream().noneMatch(area::overlaps));
            places.put(
                    v,
                    (sticksOut ? others : Stream.concat(Stream.of(usual), others))
                            .min(Comparator.comparingDouble(
                                    area -> edgesHidden(vertex, area) + linesHidden(added.stream(), area)))
                            .orElse(usual));
        }
        return places;
    }

    void paint(DrawingSurface surface, int v, Rect place, GraphMarks marks) {
        // A faded vertex gets a pale badge. Otherwise the many dark badges of a large graph would distract from the
        // vertices that the step is about.
        boolean faded = marks.styleOf(v).equals(VertexStyle.FADED);
        surface.box(
                "badge/" + v,
                place,
                2.5,
                faded ? ColourRole.BACKDROP : ColourRole.INK,
                surface.stroke(faded ? ColourRole.EDGE : ColourRole.INK, 0.8));
        surface.centred(
                "badge/" + v + "/text",
                place.centre(),
                text(v, marks),
                font,
                faded ? ColourRole.MUTED : ColourRole.SURFACE);
    }

    String text(int v, GraphMarks marks) {
        return text(marks.badgeSign(), marks.badgeOf(v));
    }

    private String text(String sign, String number) {
        return names.numbered() && number.chars().allMatch(Character::isDigit) ? sign + number : number;
    }

    private Rect area(int v, Point corner, String text) {
        double height = 1.2 * font.size();
        double width = Math.max(height, font.width(text) + 5);
        double across = 0.42 * geometry.radius() + width / 2;
        double up = Math.max(
                        0.62 * geometry.radius(),
                        0.55 * geometry.shortNameFont().map(Font::size).orElse(0.0))
                + height / 2;
        return Rect.around(geometry.centre(v).plus(corner.x() * across, corner.y() * up), width, height);
    }

    /**
     * Returns the penalty for the edges of v that a badge would cover. Short edges count more, as less of them is left.
     */
    private double edgesHidden(int v, Rect area) {
        return linesHidden(graph.neighbours(v).stream().mapToObj(u -> geometry.edge("", v, u, Stroke.NONE)), area);
    }

    private static double linesHidden(Stream<Curve> lines, Rect area) {
        return lines.filter(edge -> EdgeRoutes.crosses(EdgeRoutes.points(edge), area.inset(-2)))
                .mapToDouble(edge -> 1 / (1 + edge.from().distanceTo(edge.to())))
                .sum();
    }

    /**
     * Tells whether v's badge can go in this area. It must not touch another disc, or it would seem to belong to that.
     */
    private boolean isFree(int v, Rect area) {
        boolean clipped =
                geometry.area().contains(geometry.disc(v)) && !geometry.area().contains(area);
        return !clipped
                && IntStream.range(0, reservedAreas.size())
                        .noneMatch(u -> u != v && area.overlaps(reservedAreas.get(u)))
                && IntStream.range(0, names.count())
                        .filter(u -> u != v)
                        .mapToObj(geometry::centre)
                        .allMatch(centre -> centre.distanceTo(area.nearestTo(centre)) > geometry.radius());
    }
}
