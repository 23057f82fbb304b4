package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * The numbers on the discs' shoulders. Only a vertex is round, so they are square; and where vertices are numbers too,
 * they read "#3". Each keeps the corner with the fewest edges for the whole run, and either all have room or none is drawn.
 */
final class Badges {
    private static final List<Point> CORNERS =
            List.of(new Point(1, -1), new Point(-1, -1), new Point(1, 1), new Point(-1, 1));

    private final DisplayNames names;
    private final GraphGeometry drawing;
    private final Font font;
    private final List<Point> corners = new ArrayList<>();
    private final List<Rect> rooms = new ArrayList<>();

    Badges(Graph graph, DisplayNames names, GraphGeometry drawing) {
        this.names = names;
        this.drawing = drawing;
        double shortNameSize = drawing.shortNameFont().map(Font::size).orElse(0.0);
        this.font =
                FontFace.SANS.at(Math.max(drawing.minFontSize(), Math.min(Style.MIN_FONT_SIZE, 0.8 * shortNameSize)));
        String widest = text("#", Integer.toString(names.count()));
        for (int v = 0; v < names.count() && shortNameSize > 0; v++) {
            int vertex = v;
            Optional<Point> corner = CORNERS.stream()
                    .filter(each -> isFree(vertex, area(vertex, each, widest)))
                    .min(Comparator.comparingDouble(each -> edgesHidden(graph, vertex, area(vertex, each, widest))));
            if (corner.isEmpty()) {
                corners.clear();
                rooms.clear();
                return;
            }
            corners.add(corner.get());
            rooms.add(area(v, corner.get(), widest));
        }
    }

    boolean areShown() {
        return !rooms.isEmpty();
    }

    /** Returns the room that each badge may take at some step. */
    List<Rect> rooms() {
        return rooms;
    }

    /** Returns the place of v's badge, if it has one. */
    Optional<Rect> place(int v, GraphMarks marks) {
        return areShown() && !marks.badgeOf(v).isEmpty()
                ? Optional.of(area(v, corners.get(v), text(marks.badgeSign(), marks.badgeOf(v))))
                : Optional.empty();
    }

    void paint(DrawingSurface surface, int v, Rect place, GraphMarks marks) {
        // In a crowd, the badges of all that has faded would outshine what the step is about.
        boolean quiet = marks.styleOf(v).equals(VertexStyle.FADED);
        surface.box(
                "badge/" + v,
                place,
                2.5,
                quiet ? ColourRole.BACKDROP : ColourRole.INK,
                surface.stroke(quiet ? ColourRole.EDGE : ColourRole.INK, 0.8));
        surface.centred(
                "badge/" + v + "/text",
                place.centre(),
                text(marks.badgeSign(), marks.badgeOf(v)),
                font,
                quiet ? ColourRole.MUTED : ColourRole.SURFACE);
    }

    private String text(String sign, String number) {
        return names.numbered() && number.chars().allMatch(Character::isDigit) ? sign + number : number;
    }

    private Rect area(int v, Point corner, String text) {
        double height = 1.2 * font.size();
        double width = Math.max(height, font.width(text) + 5);
        double across = 0.42 * drawing.radius() + width / 2;
        double up = Math.max(
                        0.62 * drawing.radius(),
                        0.55 * drawing.shortNameFont().map(Font::size).orElse(0.0))
                + height / 2;
        return Rect.around(drawing.centre(v).plus(corner.x() * across, corner.y() * up), width, height);
    }

    /** Weighs the edges of v that a badge would lie on. A short one has little else to show. */
    private double edgesHidden(Graph graph, int v, Rect area) {
        return graph.neighbours(v).stream()
                .mapToObj(u -> drawing.edge("", v, u, Stroke.NONE))
                .filter(edge -> EdgeRoutes.crosses(EdgeRoutes.points(edge), area.inset(-2)))
                .mapToDouble(edge -> 1 / (1 + edge.from().distanceTo(edge.to())))
                .sum();
    }

    /** A badge that touched another disc could be that one's. */
    private boolean isFree(int v, Rect area) {
        boolean clipped =
                drawing.area().contains(drawing.disc(v)) && !drawing.area().contains(area);
        return !clipped
                && rooms.stream().noneMatch(area::overlaps)
                && IntStream.range(0, names.count())
                        .filter(u -> u != v)
                        .mapToObj(drawing::centre)
                        .allMatch(centre -> centre.distanceTo(area.nearestTo(centre)) > drawing.radius());
    }
}
