package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Segment;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Point;

/**
 * Shows the full names of the vertices that a step is about. Each name is on a plate, a pill in its vertex's colours,
 * which is placed as near to the disc as possible. A tail leads from the plate to the disc, and is shaped so that it
 * cannot be mistaken for an edge. A plate also holds its vertex's label.
 */
final class NamePlates {
    private static final Font FONT = Style.SMALL;
    private static final double HEIGHT = 20;
    private static final double SHORTEST_TAIL = 6;
    private static final double TAIL_WIDTH = 6;
    private static final double DOT_SIZE = 5.5;

    /**
     * A tail up to this length is a solid wedge. A longer one would look as heavy as an edge, so it is a dashed line.
     */
    private static final double LONGEST_WEDGE = 24;

    private static final double LABEL_MARGIN = 4;
    private static final int DIRECTIONS = 24;

    // Each possible place of a plate has a cost: the length of its tail plus the penalties below.
    private static final double HIDING_A_FADED_DISC = 6;
    private static final double HIDING_A_DISC = 22;
    private static final double HIDING_A_COLOURED_DISC = 55;
    private static final double HIDING_A_LIT_EDGE = 80;
    private static final double HIDING_A_SPLITTING_SET = 400;
    private static final double HIDING_A_CAPTION = 25;
    private static final double CROSSING_A_LIT_EDGE = 70;
    private static final double TOUCHING_A_LIT_DISC = 120;
    private static final double CROSSING_A_TAIL = 70;
    private static final double PASSING_A_PLATE = 300;

    private final GraphGeometry geometry;
    private final GraphMarks marks;
    private final List<Obstacle> obstacles;
    private final List<Rect> namedDiscs;
    private final List<Rect> captions;
    private final List<Rect> litDiscs;
    private final List<List<Point>> litEdges;
    private final List<NamePlate> placed = new ArrayList<>();

    /**
     * A plate with a tail from {@code root}, inside the plate, to {@code tip}, on the disc. A plate that takes the
     * place of its vertex's caption has a tail of length 0.
     */
    private record NamePlate(int vertex, String text, Optional<VertexLabel> label, Rect plate, Point root, Point tip) {}

    /** A disc or a badge, and what it costs to hide it or to lead a tail through it. */
    private record Obstacle(Rect area, double costOfHiding) {
        double costOfCrossing() {
            return Math.min(costOfHiding, HIDING_A_COLOURED_DISC);
        }
    }

    /**
     * Places the names that the marks ask for, the most important first, and clear of the highlighted edges if
     * possible.
     */
    NamePlates(
            GraphGeometry geometry,
            NameCaptions permanentCaptions,
            GraphMarks marks,
            List<Rect> badges,
            List<List<Point>> litEdges,
            IntPredicate needsPlateForLabel) {
        this.geometry = geometry;
        this.marks = marks;
        this.litEdges = litEdges;
        this.captions = permanentCaptions.areas();
        this.namedDiscs = marks.named().stream().map(geometry::ring).toList();
        this.litDiscs = Stream.concat(
                        marks.named().stream(),
                        marks.litEdges().stream()
                                .filter(marks::isCentral)
                                .flatMap(edge -> Stream.of(edge.u(), edge.v())))
                .distinct()
                .map(geometry::disc)
                .toList();
        this.obstacles = Stream.concat(
                        IntStream.range(0, geometry.vertexCount())
                                .mapToObj(v -> new Obstacle(geometry.disc(v), costOfHiding(v))),
                        badges.stream().map(badge -> new Obstacle(badge, HIDING_A_DISC)))
                .toList();
        List<Integer> needingPlate = new ArrayList<>();
        for (int v : marks.named()) {
            Optional<Rect> caption = permanentCaptions.inFull(v, FONT);
            if (caption.isPresent()) {
                placed.add(new NamePlate(
                        v,
                        permanentCaptions.spelled(v, FONT, Double.MAX_VALUE),
                        Optional.empty(),
                        caption.get(),
                        geometry.centre(v),
                        geometry.centre(v)));
            } else if (permanentCaptions.isNeededBy(v) || needsPlateForLabel.test(v)) {
                needingPlate.add(v);
            }
        }
        // The first plates are placed without knowing where the later ones go, so all are placed a second time.
        for (int round = 0; round < 2; round++) {
            for (int v : needingPlate) {
                placed.removeIf(namePlate -> namePlate.vertex() == v);
                cheapest(
                                v,
                                permanentCaptions.spelled(
                                        v, FONT, 0.7 * geometry.area().width()))
                        .ifPresent(placed::add);
            }
        }
    }

    boolean hasPlate(int v) {
        return placed.stream().anyMatch(namePlate -> namePlate.vertex() == v);
    }

    /** Tells whether v's label is written on its plate. */
    boolean holdsLabelOf(int v) {
        return placed.stream()
                .anyMatch(namePlate ->
                        namePlate.vertex() == v && namePlate.label().isPresent());
    }

    private static double widthOf(Optional<VertexLabel> label) {
        return label.map(shown -> shown.width(FONT.size()) + 2).orElse(0.0);
    }

    /** Tells whether a plate lies on any part of the area. */
    boolean covers(Rect area) {
        return placed.stream().anyMatch(namePlate -> namePlate.plate().overlaps(area));
    }

    /** Tells whether a plate or a tail touches the area. */
    boolean touches(Rect area) {
        return covers(area.inset(-1)) || placed.stream().anyMatch(namePlate -> passes(namePlate, area));
    }

    /** Draws the tails, which belong behind every text. */
    void paintTails(DrawingSurface surface) {
        for (NamePlate namePlate : placed) {
            double length = namePlate.root().distanceTo(namePlate.tip());
            if (length > LONGEST_WEDGE) {
                String key = "name/" + namePlate.vertex() + "/leader";
                // A short name can fill its disc up to the rim, so the dot then stays outside the disc.
                double shift = geometry.shortNameFont().isPresent() ? DOT_SIZE / 2 + 1 : 0;
                Point dot = namePlate.tip().towards(namePlate.root(), shift / length);
                surface.line(
                        key + "/casing", namePlate.root(), namePlate.tip(), surface.stroke(ColourRole.SURFACE, 4.5));
                surface.line(
                        key,
                        namePlate.root(),
                        namePlate.tip(),
                        surface.stroke(ColourRole.INK, 1.3).asDashed());
                surface.box(
                        key + "/dot",
                        Rect.around(dot, DOT_SIZE, DOT_SIZE),
                        DrawingSurface.ROUND,
                        ColourRole.INK,
                        Stroke.NONE);
            } else if (length > 0) {
                double dx =
                        TAIL_WIDTH / 2 * (namePlate.tip().y() - namePlate.root().y()) / length;
                double dy =
                        TAIL_WIDTH / 2 * (namePlate.root().x() - namePlate.tip().x()) / length;
                List<Point> corners = List.of(
                        namePlate.root().plus(dx, dy),
                        namePlate.tip().plus(dx / 6, dy / 6),
                        namePlate.tip().plus(-dx / 6, -dy / 6),
                        namePlate.root().plus(-dx, -dy));
                surface.polygon("name/" + namePlate.vertex() + "/tail", corners, ColourRole.INK);
            }
        }
    }

    void paintPlates(DrawingSurface surface) {
        for (NamePlate namePlate : placed) {
            VertexStyle own = marks.styleOf(namePlate.vertex());
            VertexStyle style = own.equals(VertexStyle.FADED) ? VertexStyle.PLAIN : own;
            String key = "name/" + namePlate.vertex();
            surface.box(key, namePlate.plate(), DrawingSurface.ROUND, style.fill(), surface.stroke(style.outline(), 2));
            Rect plate = namePlate.plate();
            double labelWidth = widthOf(namePlate.label());
            surface.centred(
                    key + "/text", plate.centre().plus(-labelWidth / 2, 0), namePlate.text(), FONT, style.text());
            Rect end = plate.inset(2, LABEL_MARGIN, 2, plate.width() - labelWidth - LABEL_MARGIN + 2);
            namePlate
                    .label()
                    .ifPresent(label -> label.paintOnPlate(surface.withPrefix(key + "/label"), end, FONT.size()));
            surface.addPointerTarget(
                    new PointerSubject.Vertex(namePlate.vertex()), namePlate.plate(), DrawingSurface.ROUND);
        }
    }

    /**
     * Returns the cheapest place for a plate. It tries places further and further from the disc, until the length of
     * the tail alone would cost more than the best place so far.
     */
    private Optional<NamePlate> cheapest(int v, String text) {
        Optional<VertexLabel> label = Optional.ofNullable(marks.labels().get(v))
                .map(spellings -> spellings.get(spellings.size() - 1))
                .filter(shortest -> !shortest.isEmpty());
        double width = Math.max(HEIGHT, FONT.width(text) + 12) + widthOf(label);
        Optional<NamePlate> best = Optional.empty();
        double lowestCost = Double.MAX_VALUE;
        double farthest = Math.hypot(geometry.area().width(), geometry.area().height());
        for (double gap = SHORTEST_TAIL; gap < Math.min(lowestCost, farthest); gap += 6 + gap / 5) {
            for (int direction = 0; direction < DIRECTIONS; direction++) {
                NamePlate namePlate = at(v, text, label, width, gap, 2 * Math.PI * direction / DIRECTIONS);
                double cost = isFree(namePlate.plate()) ? cost(namePlate, lowestCost) : Double.MAX_VALUE;
                if (cost < lowestCost - EdgeRoutes.ROUNDING_ERROR) {
                    lowestCost = cost;
                    best = Optional.of(namePlate);
                }
            }
        }
        return best;
    }

    private NamePlate at(int v, String text, Optional<VertexLabel> label, double width, double gap, double angle) {
        Point centre = geometry.centre(v);

        double reach = geometry.ring(v).width() / 2 + gap;
        double across = Math.sin(angle);
        double up = -Math.cos(angle);
        Rect bounds = geometry.area().inset(HEIGHT / 2 + 2, width / 2 + 2, HEIGHT / 2 + 2, width / 2 + 2);
        Point middle = bounds.nearestTo(centre.plus(
                across * reach + Math.max(-1, Math.min(1, 1.5 * across)) * width / 2,
                up * reach + Math.max(-1, Math.min(1, 1.5 * up)) * HEIGHT / 2));
        Rect plate = Rect.around(middle, width, HEIGHT);
        Point root = plate.inset(HEIGHT / 3).nearestTo(centre);
        Point tip = centre.towards(root, geometry.radius() / Math.max(geometry.radius(), centre.distanceTo(root)));
        return new NamePlate(v, text, label, plate, root, tip);
    }

    private boolean isFree(Rect plate) {
        return !covers(plate.inset(-3)) && namedDiscs.stream().noneMatch(plate.inset(-2)::overlaps);
    }

    /** Returns the cost of a place. Once the cost has reached the limit, it stops adding and returns what it has. */
    private double cost(NamePlate namePlate, double limit) {
        double cost = namePlate.root().distanceTo(namePlate.tip());
        Rect plate = namePlate.plate().inset(-1.5);
        Point own = geometry.centre(namePlate.vertex());
        Point root = namePlate.root();
        Point tip = namePlate.tip();
        Rect aroundTail =
                Rect.around(root.towards(tip, 0.5), Math.abs(root.x() - tip.x()) + 1, Math.abs(root.y() - tip.y()) + 1);
        for (int index = 0; index < obstacles.size() && cost < limit; index++) {
            Obstacle obstacle = obstacles.get(index);
            Rect area = obstacle.area();
            if (area.overlaps(plate)) {
                cost += obstacle.costOfHiding();
            } else if (area.overlaps(aroundTail) && !area.contains(own) && passes(namePlate, area)) {
                cost += obstacle.costOfCrossing();
            }
        }
        if (cost >= limit) {
            return cost;
        }
        cost += TOUCHING_A_LIT_DISC
                * litDiscs.stream()
                        .filter(disc -> !disc.contains(own)
                                && (disc.overlaps(plate) || passes(namePlate, disc.inset(disc.width() / 8))))
                        .count();
        cost += HIDING_A_CAPTION * captions.stream().filter(plate::overlaps).count();
        cost += HIDING_A_LIT_EDGE
                * litEdges.stream()
                        .filter(edge -> EdgeRoutes.crosses(edge, plate))
                        .count();
        cost += CROSSING_A_LIT_EDGE
                * litEdges.stream().filter(edge -> cuts(tail(namePlate), edge)).count();
        for (NamePlate other : placed) {
            cost += passes(namePlate, other.plate()) || passes(other, plate) ? PASSING_A_PLATE : 0;
            cost += tail(namePlate).meets(tail(other)) ? CROSSING_A_TAIL : 0;
        }
        return cost;
    }

    private double costOfHiding(int v) {
        if (marks.isSplitting(v)) {
            return HIDING_A_SPLITTING_SET;
        }
        VertexStyle style = marks.styleOf(v);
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

    private static boolean passes(NamePlate namePlate, Rect area) {
        return EdgeRoutes.crosses(List.of(namePlate.root(), namePlate.tip()), area);
    }

    private static Segment tail(NamePlate namePlate) {
        return new Segment(namePlate.root(), namePlate.tip());
    }
}
