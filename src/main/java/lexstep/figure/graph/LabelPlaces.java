package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/**
 * Finds places for labels beside the discs. Each vertex prefers the same sides for the whole run, those with the fewest
 * edges, so that a label stays where it is while it grows. A label that has no clear place is left out.
 */
final class LabelPlaces {
    private static final int DIRECTIONS = 16;
    private static final double LARGE_FONT_SIZE = 16;
    private static final int MAX_VERTICES_FOR_LARGE_FONT = 10;
    private static final int MAX_UNCROWDED_VERTICES = 40;

    /** The sides of a vertex are compared with a label that is this many times as wide as its font is high. */
    private static final double TYPICAL_WIDTH = 3.2;

    /** A label must be this much nearer to its own vertex than to any other, so that its owner is not in doubt. */
    private static final double CLEARLY_NEARER = 2;

    /** In a graph with more edges than this, hardly any side is free of them, so only a vertex's own are avoided. */
    private static final int MAX_EDGES_COUNTED = 300;

    private final Graph graph;
    private final GraphGeometry geometry;
    private final double fontSize;
    private final Map<Integer, List<Point>> sides = new ConcurrentHashMap<>();

    /** A label in the spelling that fits, and where it goes. */
    record Placed(int vertex, VertexLabel label, Rect area) {}

    LabelPlaces(Graph graph, GraphGeometry geometry) {
        this.graph = graph;
        this.geometry = geometry;
        if (graph.vertexCount() <= MAX_VERTICES_FOR_LARGE_FONT) {
            fontSize = LARGE_FONT_SIZE;
        } else {
            fontSize = graph.vertexCount() <= MAX_UNCROWDED_VERTICES ? Style.MIN_FONT_SIZE : geometry.minFontSize();
        }
    }

    double fontSize() {
        return fontSize;
    }

    /**
     * Places the labels in the order given. None goes where {@code isTaken} says so, and one goes where {@code isOnEdge}
     * says so only if it is fresh and has no other place. Where it can, a label also keeps off the added lines, such as
     * fill edges, around its vertex.
     */
    List<Placed> place(
            Map<Integer, List<VertexLabel>> labels,
            Predicate<Rect> isTaken,
            Predicate<Rect> isOnEdge,
            IntFunction<List<Curve>> addedLinesNear) {
        List<Placed> placed = new ArrayList<>();
        Predicate<Rect> isFree = area ->
                placed.stream().noneMatch(other -> other.area().overlaps(area.inset(-2))) && !isTaken.test(area);
        labels.forEach((v, spellings) -> {
            if (geometry.area().contains(geometry.centre(v))) {
                Predicate<Rect> isClear = isFree.and(isOnEdge.negate());
                placeOffLines(v, spellings.get(0), isClear, addedLinesNear.apply(v))
                        .or(() -> firstPlace(v, spellings, isClear))
                        .or(() -> spellings.get(0).fresh() ? firstPlace(v, spellings, isFree) : Optional.empty())
                        .ifPresent(placed::add);
            }
        });
        return placed;
    }

    /** Tells whether v's label could stand beside its disc, if there were no other labels. */
    boolean hasRoom(int v, List<VertexLabel> spellings, Predicate<Rect> isTaken) {
        return firstPlace(v, spellings, isTaken.negate()).isPresent();
    }

    /** Returns a place on none of the lines. If there are no lines, it leaves the search to the caller. */
    private Optional<Placed> placeOffLines(int v, VertexLabel label, Predicate<Rect> isFree, List<Curve> lines) {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        List<List<Point>> polylines = lines.stream().map(EdgeRoutes::points).toList();
        return firstPlace(
                v,
                List.of(label),
                isFree.and(area -> polylines.stream().noneMatch(line -> EdgeRoutes.crosses(line, area))));
    }

    private Optional<Placed> firstPlace(int v, List<VertexLabel> spellings, Predicate<Rect> isFree) {
        for (VertexLabel label : spellings) {
            double width = label.width(fontSize);
            for (Point side : sides.computeIfAbsent(v, this::rankSides)) {
                Rect area = beside(v, side, width);
                if (belongsTo(v, area) && isFree.test(area)) {
                    return Optional.of(new Placed(v, label, area));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the directions from v, each of length 1, starting with those in which a label hides the fewest edges. */
    private List<Point> rankSides(int v) {
        List<List<Point>> edges = edgesNear(v);
        List<Point> directions = new ArrayList<>();
        double[] costs = new double[DIRECTIONS];
        for (int index = 0; index < DIRECTIONS; index++) {
            double angle = 2 * Math.PI * index / DIRECTIONS;
            Point side = new Point(Math.sin(angle), -Math.cos(angle));
            Rect area = beside(v, side, TYPICAL_WIDTH * fontSize).inset(-1);
            // Among equally free sides, straight above, beside or below the disc looks tidiest.
            double untidiness = index % (DIRECTIONS / 4) == 0 ? 0 : 0.1;
            double cramped = belongsTo(v, area) ? 0 : 0.5;
            directions.add(side);
            costs[index] = untidiness
                    + cramped
                    + edges.stream()
                            .filter(edge -> EdgeRoutes.crosses(edge, area))
                            .count();
        }
        return IntStream.range(0, DIRECTIONS)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> costs[index]))
                .map(directions::get)
                .toList();
    }

    /** Returns all edges of a small graph, but of a large one only those of v, each as a list of points along it. */
    private List<List<Point>> edgesNear(int v) {
        IntStream tails =
                graph.edgeCount() <= MAX_EDGES_COUNTED ? IntStream.range(0, graph.vertexCount()) : IntStream.of(v);
        return tails.boxed()
                .flatMap(tail -> graph.neighbours(tail).stream()
                        .filter(head -> tail == v || (head != v && tail < head))
                        .mapToObj(head -> geometry.edge("", tail, head, Stroke.NONE)))
                .map(edge -> edge.isStraight() ? List.of(edge.from(), edge.to()) : EdgeRoutes.points(edge))
                .toList();
    }

    /** Returns the area of the given width that just clears v's ring in the given direction. */
    private Rect beside(int v, Point side, double width) {
        double height = VertexLabel.height(fontSize);
        double reach = geometry.ring(v).width() / 2 + 2;
        Point touching = geometry.centre(v).plus(side.x() * reach, side.y() * reach);
        return Rect.around(
                touching.plus(outwards(side.x()) * width / 2, outwards(side.y()) * height / 2), width, height);
    }

    /** Returns how far, from −1 to 1, a label's centre lies beyond the point at which it touches the ring. */
    private static double outwards(double component) {
        return Math.max(-1, Math.min(1, 1.5 * component));
    }

    /** Tells whether the area is within the drawing, and clearly nearer to v than to any other vertex. */
    private boolean belongsTo(int v, Rect area) {
        if (!geometry.area().contains(area)) {
            return false;
        }
        double least = Math.max(geometry.radius(), distance(v, area)) + CLEARLY_NEARER;
        for (int u = 0; u < graph.vertexCount(); u++) {
            if (u != v && distance(u, area) < least) {
                return false;
            }
        }
        return true;
    }

    private double distance(int v, Rect area) {
        return geometry.centre(v).distanceTo(area.nearestTo(geometry.centre(v)));
    }
}
