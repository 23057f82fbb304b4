package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lexstep.figure.Rect;
import lexstep.figure.Segment;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * Finds routes for the edges that a step highlights. Such an edge bends around any other disc that it would seem to end
 * at, and curves outwards if its own two discs are so close that they would hide it.
 */
final class EdgeRoutes {
    /**
     * Two mirrored routes or places cost the same but for the last bits of a sine, which differ between Java and the
     * browsers. So a later one must be cheaper by more than this to win.
     */
    static final double ROUNDING_ERROR = 1e-6;

    /** At least this length of an edge must be visible between the rings around its two ends. */
    private static final double MIN_VISIBLE = 9;

    /** An edge that passes closer than this to a disc seems to touch it. */
    private static final double CLEARANCE = 6;

    private static final int PIECES = 12;
    private static final int MAX_BEND = 8;

    /** The bends to try, from the gentlest to the strongest. Each shifts the curve's two control points sideways. */
    private static final List<Bend> BENDS = IntStream.rangeClosed(-MAX_BEND, MAX_BEND)
            .boxed()
            .flatMap(early -> IntStream.rangeClosed(-MAX_BEND, MAX_BEND).mapToObj(late -> new Bend(early, late)))
            .filter(bend -> bend.early() == bend.late() || (bend.early() % 2 == 0 && bend.late() % 2 == 0))
            .sorted(Comparator.comparingDouble(Bend::cost))
            .toList();

    private static final double LEAVING_PANEL_PENALTY = 20;
    private static final double MERGING_PENALTY = 12;
    private static final double MIN_GAP_BETWEEN_LINES = 8;

    private final GraphGeometry geometry;
    private final Map<RouteKey, Curve> cache = new ConcurrentHashMap<>();

    private record RouteKey(GraphMarks.Pair ends, Ints hole, List<Curve> rivals) {}

    private record Bend(int early, int late) {
        double cost() {
            return Math.abs(early) + Math.abs(late) + Math.abs(early - late);
        }
    }

    EdgeRoutes(GraphGeometry geometry) {
        this.geometry = geometry;
    }

    /**
     * Returns the route from the centre of u to the centre of v. It keeps well away from the other vertices of the
     * given hole, because an edge that passed close to one would look like a chord. It may cross the rivals, which
     * are other lines, but does not run along one, because the two would merge.
     */
    Curve edge(String key, int u, int v, Ints hole, List<Curve> rivals, Stroke stroke) {
        Curve route = cache.computeIfAbsent(new RouteKey(GraphMarks.Pair.of(u, v), hole, rivals), this::search);
        return u < v
                ? new Curve(key, route.from(), route.control1(), route.control2(), route.to(), stroke)
                : new Curve(key, route.to(), route.control2(), route.control1(), route.from(), stroke);
    }

    /** Tells whether a line between u and v runs into the disc of a third vertex. */
    boolean meetsDisc(Curve line, int u, int v) {
        List<Point> points = points(line);
        return discsNear(u, v, geometry.radius() + CLEARANCE + reach(line)).stream()
                .anyMatch(disc -> distance(disc, points)
                        < geometry.radius() + line.stroke().width() / 2);
    }

    /** Returns points along a curve, close enough together that straight pieces between them approximate it. */
    static List<Point> points(Curve line) {
        return IntStream.rangeClosed(0, PIECES)
                .mapToObj(piece -> line.at((double) piece / PIECES))
                .toList();
    }

    static boolean crosses(List<Point> line, Rect area) {

        for (int piece = 1; piece < line.size(); piece++) {
            Point from = line.get(piece - 1);
            Point to = line.get(piece);
            if (new Segment(from, to).meets(area)) {
                return true;
            }
        }
        return false;
    }

    private Curve search(RouteKey routeKey) {
        GraphMarks.Pair ends = routeKey.ends();
        Curve plain = geometry.edge("", ends.u(), ends.v(), Stroke.NONE);
        double length = plain.from().distanceTo(plain.to());
        if (!plain.isStraight() || length < 1e-6) {
            return plain;
        }
        double bendUnit = Math.max(3.5, 0.45 * geometry.radius());
        List<Point> discs = discsNear(ends.u(), ends.v(), MAX_BEND * bendUnit + geometry.radius() + CLEARANCE);
        double dx = bendUnit * (plain.to().y() - plain.from().y()) / length;
        double dy = bendUnit * (plain.from().x() - plain.to().x()) / length;
        List<Point> holeVertices = routeKey.hole().stream()
                .filter(v -> v != ends.u() && v != ends.v())
                .mapToObj(geometry::centre)
                .toList();
        List<List<Point>> rivals = routeKey.rivals().stream()
                .map(rival -> rival.isStraight() ? List.of(rival.from(), rival.to()) : points(rival))
                .toList();
        Curve best = plain;
        double smallest = Double.MAX_VALUE;
        for (int index = 0; index < BENDS.size() && BENDS.get(index).cost() < smallest; index++) {
            Bend bend = BENDS.get(index);
            Point early = plain.control1().plus(bend.early() * dx, bend.early() * dy);
            Point late = plain.control2().plus(bend.late() * dx, bend.late() * dy);
            Curve route = new Curve("", plain.from(), early, late, plain.to(), Stroke.NONE);
            List<Point> polyline = points(route);
            double cost = bend.cost() + penalty(polyline, discs, ends.u()) + closenessPenalty(polyline, holeVertices);
            cost += cost < smallest ? mergingPenalty(polyline, rivals) : 0;
            if (cost < smallest - ROUNDING_ERROR) {
                smallest = cost;
                best = route;
            }
        }
        return best;
    }

    /**
     * Returns the penalty of a route for touching discs, leaving the panel or being hidden by its own discs. It is on
     * the same scale as {@link Bend#cost}.
     */
    private double penalty(List<Point> route, List<Point> discs, int u) {
        double penalty = 0;
        for (Point disc : discs) {
            double gap = distance(disc, route) - geometry.radius();
            penalty += 2.5 * Math.max(0, CLEARANCE - Math.max(0, gap)) + (gap < 2 ? 25 : 0);
        }
        double ring = geometry.ring(u).width() / 2 + 1;
        double visible = 0;
        for (int piece = 0; piece < PIECES; piece++) {
            Point middle = route.get(piece).towards(route.get(piece + 1), 0.5);
            boolean hidden = Math.min(middle.distanceTo(route.get(0)), middle.distanceTo(route.get(PIECES))) < ring;
            visible += hidden ? 0 : route.get(piece).distanceTo(route.get(piece + 1));
            // Leaving the panel is penalised only where the straight edge stays inside, because an end may lie outside
            // when the user has zoomed in.
            Point onStraightEdge = route.get(0).towards(route.get(PIECES), (piece + 0.5) / PIECES);
            boolean leavesPanel =
                    !geometry.area().contains(middle) && geometry.area().contains(onStraightEdge);
            penalty += leavesPanel ? LEAVING_PANEL_PENALTY : 0;
        }
        return penalty + 10 * Math.max(0, MIN_VISIBLE - visible);
    }

    private double closenessPenalty(List<Point> route, List<Point> holeVertices) {
        double wantedDistance = 2 * geometry.radius() + CLEARANCE;
        return holeVertices.stream()
                .mapToDouble(disc -> 8 * Math.max(0, wantedDistance - distance(disc, route)))
                .sum();
    }

    /** A line that crosses a rival is near it at one of its points at most, so only further points are penalised. */
    private double mergingPenalty(List<Point> route, List<List<Point>> rivals) {
        double hidden = geometry.radius() + CLEARANCE;
        List<Point> visible = route.stream()
                .filter(point -> Math.min(point.distanceTo(route.get(0)), point.distanceTo(route.get(PIECES))) > hidden)
                .toList();
        double penalty = 0;
        for (List<Point> rival : rivals) {
            long near = visible.stream()
                    .filter(point -> distance(point, rival) < MIN_GAP_BETWEEN_LINES)
                    .count();
            penalty += MERGING_PENALTY * Math.max(0, near - 1);
        }
        return penalty;
    }

    private List<Point> discsNear(int u, int v, double reach) {
        List<Point> straight = List.of(geometry.centre(u), geometry.centre(v));
        List<Point> near = new ArrayList<>();
        for (int other = 0; other < geometry.vertexCount(); other++) {
            if (other != u && other != v && distance(geometry.centre(other), straight) < reach) {
                near.add(geometry.centre(other));
            }
        }
        return near;
    }

    /** Returns how far a curve can stray from the straight line between its ends. */
    private static double reach(Curve line) {
        List<Point> straight = List.of(line.from(), line.to());
        return Math.max(distance(line.control1(), straight), distance(line.control2(), straight));
    }

    private static double distance(Point point, List<Point> line) {
        double smallest = Double.MAX_VALUE;
        for (int piece = 1; piece < line.size(); piece++) {
            Point from = line.get(piece - 1);
            Point to = line.get(piece);
            smallest = Math.min(smallest, new Segment(from, to).squaredDistanceTo(point));
        }
        return Math.sqrt(smallest);
    }
}
