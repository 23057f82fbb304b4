package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Segment;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Point;

/**
 * The full names of the vertices that a step is about. Each is a plate in its vertex's colours, as near as there is
 * room, with a tail to the disc that looks like no edge.
 */
final class NamePlates {
    private static final Font FONT = Style.SMALL;
    private static final double HEIGHT = 20;
    private static final double SHORTEST_TAIL = 6;
    private static final double TAIL_WIDTH = 6;

    /** A longer tail would weigh as much as an edge, so it is a fine dashed line instead. */
    private static final double LONGEST_WEDGE = 24;

    private static final int DIRECTIONS = 24;

    // What a place costs, in units of a tail's length.
    private static final double HIDING_A_FADED_DISC = 6;
    private static final double HIDING_A_DISC = 22;
    private static final double HIDING_A_COLOURED_DISC = 55;
    private static final double HIDING_A_LIT_EDGE = 80;
    private static final double HIDING_A_CAPTION = 25;
    private static final double CROSSING_A_LIT_EDGE = 70;
    private static final double TOUCHING_A_LIT_DISC = 120;
    private static final double CROSSING_A_TAIL = 70;
    private static final double PASSING_A_PLATE = 300;

    private final GraphGeometry drawing;
    private final GraphMarks marks;
    private final List<Obstacle> obstacles;
    private final List<Rect> namedDiscs;
    private final List<Rect> captions;
    private final List<Rect> litDiscs;
    private final List<List<Point>> litEdges;
    private final List<Callout> placed = new ArrayList<>();

    /** A plate whose tail runs from its {@code root} to its {@code tip}. A restyled caption has one of no length. */
    private record Callout(int vertex, String text, Rect plate, Point root, Point tip) {}

    /** A disc or a badge, and what it costs to hide it or to lead a tail through it. */
    private record Obstacle(Rect area, double cost) {}

    /** Places the names that the marks ask for, the most important first, clear of the lit edges if that can be. */
    NamePlates(
            DisplayNames names,
            GraphGeometry drawing,
            NameCaptions resting,
            GraphMarks marks,
            List<Rect> badges,
            List<List<Point>> litEdges) {
        this.drawing = drawing;
        this.marks = marks;
        this.litEdges = litEdges;
        this.captions = resting.areas();
        this.namedDiscs = marks.named().stream().map(drawing::ring).toList();
        this.litDiscs = Stream.concat(
                        marks.named().stream(),
                        marks.litEdges().stream()
                                .filter(marks::isCentral)
                                .flatMap(edge -> Stream.of(edge.u(), edge.v())))
                .distinct()
                .map(drawing::disc)
                .toList();
        this.obstacles = Stream.concat(
                        IntStream.range(0, drawing.vertexCount())
                                .mapToObj(v -> new Obstacle(drawing.disc(v), costOfHiding(marks.styleOf(v)))),
                        badges.stream().map(badge -> new Obstacle(badge, HIDING_A_DISC)))
                .toList();
        List<Integer> wanting = new ArrayList<>();
        for (int v : marks.named()) {
            Optional<Rect> caption = resting.inFull(v, FONT);
            if (caption.isPresent()) {
                placed.add(new Callout(v, names.name(v), caption.get(), drawing.centre(v), drawing.centre(v)));
            } else if (resting.isNeededBy(v)) {
                wanting.add(v);
            }
        }
        // Those who chose first did not know of the others, so all choose a second time.
        for (int round = 0; round < 2; round++) {
            for (int v : wanting) {
                placed.removeIf(callout -> callout.vertex() == v);
                cheapest(v, FONT.fit(names.name(v), 0.7 * drawing.area().width()))
                        .ifPresent(placed::add);
            }
        }
    }

    boolean names(int v) {
        return placed.stream().anyMatch(callout -> callout.vertex() == v);
    }

    /** Tells whether a plate lies on any part of the area. */
    boolean hide(Rect area) {
        return placed.stream().anyMatch(callout -> callout.plate().overlaps(area));
    }

    /** Tells whether a plate or a tail does. */
    boolean touch(Rect area) {
        return hide(area.inset(-1)) || placed.stream().anyMatch(callout -> passes(callout, area));
    }

    /** Draws the tails, which belong behind every text. */
    void paintTails(DrawingSurface surface) {
        for (Callout callout : placed) {
            double length = callout.root().distanceTo(callout.tip());
            if (length > LONGEST_WEDGE) {
                String key = "name/" + callout.vertex() + "/leader";
                surface.line(key + "/casing", callout.root(), callout.tip(), surface.stroke(ColourRole.SURFACE, 4.5));
                surface.line(
                        key,
                        callout.root(),
                        callout.tip(),
                        surface.stroke(ColourRole.INK, 1.3).asDashed());
                surface.box(
                        key + "/dot",
                        Rect.around(callout.tip(), 5.5, 5.5),
                        DrawingSurface.ROUND,
                        ColourRole.INK,
                        Stroke.NONE);
            } else if (length > 0) {
                double dx = TAIL_WIDTH / 2 * (callout.tip().y() - callout.root().y()) / length;
                double dy = TAIL_WIDTH / 2 * (callout.root().x() - callout.tip().x()) / length;
                List<Point> corners = List.of(
                        callout.root().plus(dx, dy),
                        callout.tip().plus(dx / 6, dy / 6),
                        callout.tip().plus(-dx / 6, -dy / 6),
                        callout.root().plus(-dx, -dy));
                surface.polygon("name/" + callout.vertex() + "/tail", corners, ColourRole.INK);
            }
        }
    }

    void paintPlates(DrawingSurface surface) {
        for (Callout callout : placed) {
            VertexStyle own = marks.styleOf(callout.vertex());
            VertexStyle style = own.equals(VertexStyle.FADED) ? VertexStyle.PLAIN : own;
            String key = "name/" + callout.vertex();
            surface.box(key, callout.plate(), DrawingSurface.ROUND, style.fill(), surface.stroke(style.outline(), 2));
            surface.centred(key + "/text", callout.plate().centre(), callout.text(), FONT, style.text());
            surface.addPointerTarget(
                    new PointerSubject.Vertex(callout.vertex()), callout.plate(), DrawingSurface.ROUND);
        }
    }

    /** Tries places ever further out, until a tail alone would cost more than the best so far. */
    private Optional<Callout> cheapest(int v, String text) {
        Optional<Callout> best = Optional.empty();
        double least = Double.MAX_VALUE;
        double farthest = Math.hypot(drawing.area().width(), drawing.area().height());
        for (double gap = SHORTEST_TAIL; gap < Math.min(least, farthest); gap += 6 + gap / 5) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                Callout callout = at(v, text, gap, 2 * Math.PI * direction / DIRECTIONS);
                double cost = isFree(callout.plate()) ? cost(callout, least) : Double.MAX_VALUE;
                if (cost < least) {
                    least = cost;
                    best = Optional.of(callout);
                }
            }
        }
        return best;
    }

    private Callout at(int v, String text, double gap, double angle) {
        Point centre = drawing.centre(v);
        double width = Math.max(HEIGHT, FONT.width(text) + 12);
        double reach = drawing.ring(v).width() / 2 + gap;
        double across = Math.sin(angle);
        double up = -Math.cos(angle);
        Rect bounds = drawing.area().inset(HEIGHT / 2 + 2, width / 2 + 2, HEIGHT / 2 + 2, width / 2 + 2);
        Point middle = bounds.nearestTo(centre.plus(
                across * reach + Math.max(-1, Math.min(1, 1.5 * across)) * width / 2,
                up * reach + Math.max(-1, Math.min(1, 1.5 * up)) * HEIGHT / 2));
        Rect plate = Rect.around(middle, width, HEIGHT);
        Point root = plate.inset(HEIGHT / 3).nearestTo(centre);
        Point tip = centre.towards(root, drawing.radius() / Math.max(drawing.radius(), centre.distanceTo(root)));
        return new Callout(v, text, plate, root, tip);
    }

    private boolean isFree(Rect plate) {
        return !hide(plate.inset(-3)) && namedDiscs.stream().noneMatch(plate.inset(-2)::overlaps);
    }

    /** Returns what a place costs, or anything above the limit as soon as it is clear that it costs more. */
    private double cost(Callout callout, double limit) {
        double cost = callout.root().distanceTo(callout.tip());
        Rect plate = callout.plate().inset(-1.5);
        Point own = drawing.centre(callout.vertex());
        for (int index = 0; index < obstacles.size() && cost < limit; index++) {
            Rect area = obstacles.get(index).area();
            boolean inTheWay = area.overlaps(plate) || (!area.contains(own) && passes(callout, area));
            cost += inTheWay ? obstacles.get(index).cost() : 0;
        }
        if (cost >= limit) {
            return cost;
        }
        cost += TOUCHING_A_LIT_DISC
                * litDiscs.stream()
                        .filter(disc -> !disc.contains(own)
                                && (disc.overlaps(plate) || passes(callout, disc.inset(disc.width() / 8))))
                        .count();
        cost += HIDING_A_CAPTION * captions.stream().filter(plate::overlaps).count();
        cost += HIDING_A_LIT_EDGE
                * litEdges.stream()
                        .filter(edge -> EdgeRoutes.crosses(edge, plate))
                        .count();
        cost += CROSSING_A_LIT_EDGE
                * litEdges.stream().filter(edge -> cuts(tail(callout), edge)).count();
        for (Callout other : placed) {
            cost += passes(callout, other.plate()) || passes(other, plate) ? PASSING_A_PLATE : 0;
            cost += tail(callout).meets(tail(other)) ? CROSSING_A_TAIL : 0;
        }
        return cost;
    }

    private static double costOfHiding(VertexStyle style) {
        if (style.equals(VertexStyle.FADED)) {
            return HIDING_A_FADED_DISC;
        }
        return style.fill() == ColourRole.SHADE_0 || style.fill() == ColourRole.SURFACE
                ? HIDING_A_DISC
                : HIDING_A_COLOURED_DISC;
    }

    private static boolean cuts(Segment tail, List<Point> edge) {
        return IntStream.range(1, edge.size())
                .anyMatch(piece -> tail.meets(new Segment(edge.get(piece - 1), edge.get(piece))));
    }

    private static boolean passes(Callout callout, Rect area) {
        return EdgeRoutes.crosses(List.of(callout.root(), callout.tip()), area);
    }

    private static Segment tail(Callout callout) {
        return new Segment(callout.root(), callout.tip());
    }
}
