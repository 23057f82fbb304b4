package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * Places captions, the names written beside discs that are too small to hold them. Captions stay in place for the whole
 * run. Vertices of high degree are placed first, and the others get whatever space is left.
 */
final class NameCaptions {
    private static final double MAX_WIDTH = 150;
    private static final double MIN_PLACED_SHARE = 0.6;
    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};

    /** In a graph with more vertices than this, the captions use the smallest font that the drawing allows. */
    private static final int MAX_UNCROWDED_VERTICES = 30;

    private final Graph graph;
    private final DisplayNames names;
    private final GraphGeometry geometry;
    private final Font font;
    private final List<Rect> obstacles = new ArrayList<>();
    private final List<Caption> placed = new ArrayList<>();

    private record Caption(int vertex, Rect area) {}

    NameCaptions(Graph graph, DisplayNames names, GraphGeometry geometry, List<Rect> badges) {
        this.graph = graph;
        this.names = names;
        this.geometry = geometry;
        this.font = FontFace.SANS.at(
                graph.vertexCount() <= MAX_UNCROWDED_VERTICES ? Style.MIN_FONT_SIZE : geometry.minFontSize());
        IntStream.range(0, graph.vertexCount()).mapToObj(geometry::disc).forEach(obstacles::add);
        obstacles.addAll(badges);
        List<Integer> needingCaption = IntStream.range(0, graph.vertexCount())
                .filter(this::isNeededBy)
                .boxed()
                .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
                .toList();
        needingCaption.forEach(v -> freePlace(v).ifPresent(area -> placed.add(new Caption(v, area))));
        // If most captions found no place, none is drawn, because a few scattered names would only hide edges.
        if (placed.size() < MIN_PLACED_SHARE * needingCaption.size()) {
            placed.clear();
        }
    }

    /** Draws the captions, except those that a name plate replaces or touches, or that would cover a step's edge. */
    void paint(DrawingSurface surface, NamePlates plates, Predicate<Rect> onEdge) {
        for (Caption caption : placed) {
            if (!plates.hasPlate(caption.vertex()) && !plates.touches(caption.area()) && !onEdge.test(caption.area())) {
                String key = "caption/" + caption.vertex();
                surface.faded(0.85).box(key, caption.area(), DrawingSurface.ROUND, ColourRole.SURFACE, Stroke.NONE);
                surface.centred(key + "/text", caption.area().centre(), text(caption.vertex()), font, ColourRole.INK);
            }
        }
    }

    List<Rect> areas() {
        return placed.stream().map(Caption::area).toList();
    }

    /** Returns the place of v's caption, if the caption shows the whole name in the wanted font. */
    Optional<Rect> inFull(int v, Font wanted) {
        return placed.stream()
                .filter(caption -> caption.vertex() == v && font.equals(wanted) && text(v).startsWith(names.name(v)))
                .map(Caption::area)
                .findFirst();
    }

    /** Tells whether v needs a caption: it is within the visible area, but its disc does not show its full name. */
    boolean isNeededBy(int v) {
        boolean spelledOut =
                geometry.shortNameFont().isPresent() && names.shortName(v).equals(names.name(v));
        return !spelledOut && geometry.area().contains(geometry.centre(v));
    }

    private String text(int v) {
        return spelled(v, font, MAX_WIDTH);
    }

    /** Returns the name to write beside v. Unless its disc shows the short name that the list uses, this includes it. */
    String spelled(int v, Font wanted, double maxWidth) {
        return geometry.shortNameFont().isPresent()
                ? wanted.fit(names.name(v), maxWidth)
                : names.nameWithShortName(v, wanted, maxWidth);
    }

    private Optional<Rect> freePlace(int v) {
        return places(v).stream()
                .filter(area -> obstacles.stream().noneMatch(area.inset(-1)::overlaps))
                .filter(area -> placed.stream().noneMatch(other -> other.area().overlaps(area.inset(-2))))
                .filter(area -> isNearestTo(v, area))
                .min(Comparator.comparingDouble(area -> edgesUnder(v, area)));
    }

    /** Tells whether the area is clearly nearer to v than to any other vertex, so that its owner is not in doubt. */
    private boolean isNearestTo(int v, Rect area) {
        double own = distance(geometry.centre(v), area);
        return IntStream.range(0, graph.vertexCount())
                .allMatch(u -> u == v || distance(geometry.centre(u), area) > own + 3);
    }

    private long edgesUnder(int v, Rect area) {
        Point centre = geometry.centre(v);
        double reach = centre.distanceTo(area.centre());
        return graph.neighbours(v).stream()
                .mapToObj(geometry::centre)
                .filter(other -> area.inset(-3).contains(centre.towards(other, reach / centre.distanceTo(other))))
                .count();
    }

    private List<Rect> places(int v) {
        double width = font.width(text(v)) + 0.7 * font.size();
        double height = 1.3 * font.size();
        double clear = geometry.ring(v).width() / 2 + 1.5;
        List<Rect> places = new ArrayList<>();
        for (int[] side : SIDES) {
            double gap = side[0] != 0 && side[1] != 0 ? Math.max(geometry.radius() + 1.5, 0.75 * clear) : clear;
            Point centre = geometry.centre(v).plus(side[0] * (gap + width / 2), side[1] * (gap + height / 2));
            double nudge = Math.max(0, geometry.area().x() + 1 - (centre.x() - width / 2))
                    - Math.max(0, centre.x() + width / 2 + 1 - geometry.area().right());
            places.add(Rect.around(centre.plus(side[0] == 0 ? nudge : 0, 0), width, height));
        }
        places.removeIf(area -> !geometry.area().contains(area));
        return places;
    }

    private static double distance(Point point, Rect area) {
        return point.distanceTo(area.nearestTo(point));
    }
}
