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
 * The ways of the edges that a step is about. Such an edge bends round the discs that it would seem to end at, and bows
 * out if its own two discs would hide it.
 */
final class EdgeRoutes {
    /** So much of an edge must show between the rings of its ends. */
    private static final double MIN_VISIBLE = 9;

    /** An edge that passes closer than this to a disc seems to touch it. */
    private static final double CLEARANCE = 6;

    private static final int PIECES = 12;
    private static final int MAX_BEND = 8;

    /** The sideways pulls on an edge's first and second half, from the gentlest on. */
    private static final List<Pull> PULLS = IntStream.rangeClosed(-MAX_BEND, MAX_BEND)
            .boxed()
            .flatMap(early -> IntStream.rangeClosed(-MAX_BEND, MAX_BEND).mapToObj(late -> new Pull(early, late)))
            .filter(pull -> pull.early() == pull.late() || (pull.early() % 2 == 0 && pull.late() % 2 == 0))
            .sorted(Comparator.comparingDouble(Pull::cost))
            .toList();

    private final GraphGeometry drawing;
    private final Map<Wanted, Curve> found = new ConcurrentHashMap<>();

    private record Wanted(GraphMarks.Pair ends, Ints hole) {}

    private record Pull(int early, int late) {
        double cost() {
            return Math.abs(early) + Math.abs(late) + Math.abs(early - late);
        }
    }

    EdgeRoutes(GraphGeometry drawing) {
        this.drawing = drawing;
    }

    /** Returns the way from the centre of u to that of v. It gives the vertices of a hole a wide berth, or it would look like a chord. */
    Curve edge(String key, int u, int v, Ints hole, Stroke stroke) {
        Curve way = found.computeIfAbsent(new Wanted(GraphMarks.Pair.of(u, v), hole), this::search);
        return u < v
                ? new Curve(key, way.from(), way.control1(), way.control2(), way.to(), stroke)
                : new Curve(key, way.to(), way.control2(), way.control1(), way.from(), stroke);
    }

    /** Tells whether a line between u and v runs into the disc of a third vertex. */
    boolean meetsDisc(Curve line, int u, int v) {
        List<Point> points = points(line);
        return discsNear(u, v, drawing.radius() + CLEARANCE + reach(line)).stream()
                .anyMatch(disc -> distance(disc, points)
                        < drawing.radius() + line.stroke().width() / 2);
    }

    /** Returns points along a line, close enough to stand for it. */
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

    private Curve search(Wanted wanted) {
        GraphMarks.Pair ends = wanted.ends();
        Curve plain = drawing.edge("", ends.u(), ends.v(), Stroke.NONE);
        double length = plain.from().distanceTo(plain.to());
        if (!plain.isStraight() || length < 1e-6) {
            return plain;
        }
        double stride = Math.max(3.5, 0.45 * drawing.radius());
        List<Point> discs = discsNear(ends.u(), ends.v(), MAX_BEND * stride + drawing.radius() + CLEARANCE);
        double dx = stride * (plain.to().y() - plain.from().y()) / length;
        double dy = stride * (plain.from().x() - plain.to().x()) / length;
        List<Point> shunned = wanted.hole().stream()
                .filter(v -> v != ends.u() && v != ends.v())
                .mapToObj(drawing::centre)
                .toList();
        Curve best = plain;
        double least = Double.MAX_VALUE;
        for (int index = 0; index < PULLS.size() && PULLS.get(index).cost() < least; index++) {
            Pull pull = PULLS.get(index);
            Point early = plain.control1().plus(pull.early() * dx, pull.early() * dy);
            Point late = plain.control2().plus(pull.late() * dx, pull.late() * dy);
            Curve way = new Curve("", plain.from(), early, late, plain.to(), Stroke.NONE);
            List<Point> course = points(way);
            double cost = pull.cost() + flaws(course, discs, ends.u()) + closeness(course, shunned);
            if (cost < least) {
                least = cost;
                best = way;
            }
        }
        return best;
    }

    /** Weighs what is wrong with a way, in the units of {@link Pull#cost}. */
    private double flaws(List<Point> way, List<Point> discs, int u) {
        double flaws = 0;
        for (Point disc : discs) {
            double gap = distance(disc, way) - drawing.radius();
            flaws += 2.5 * Math.max(0, CLEARANCE - Math.max(0, gap)) + (gap < 2 ? 25 : 0);
        }
        double ring = drawing.ring(u).width() / 2 + 1;
        double visible = 0;
        for (int piece = 0; piece < PIECES; piece++) {
            Point middle = way.get(piece).towards(way.get(piece + 1), 0.5);
            boolean hidden = Math.min(middle.distanceTo(way.get(0)), middle.distanceTo(way.get(PIECES))) < ring;
            visible += hidden ? 0 : way.get(piece).distanceTo(way.get(piece + 1));
            // Where the user has zoomed in, an end may lie outside, and then so must the edge.
            flaws += drawing.area().contains(middle)
                            || !drawing.area().contains(way.get(0).towards(way.get(PIECES), (piece + 0.5) / PIECES))
                    ? 0
                    : 20;
        }
        return flaws + 10 * Math.max(0, MIN_VISIBLE - visible);
    }

    private double closeness(List<Point> way, List<Point> shunned) {
        double berth = 2 * drawing.radius() + CLEARANCE;
        return shunned.stream()
                .mapToDouble(disc -> 8 * Math.max(0, berth - distance(disc, way)))
                .sum();
    }

    private List<Point> discsNear(int u, int v, double reach) {
        List<Point> straight = List.of(drawing.centre(u), drawing.centre(v));
        List<Point> near = new ArrayList<>();
        for (int other = 0; other < drawing.vertexCount(); other++) {
            if (other != u && other != v && distance(drawing.centre(other), straight) < reach) {
                near.add(drawing.centre(other));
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
        double least = Double.MAX_VALUE;
        for (int piece = 1; piece < line.size(); piece++) {
            Point from = line.get(piece - 1);
            Point to = line.get(piece);
            least = Math.min(least, new Segment(from, to).squaredDistanceTo(point));
        }
        return Math.sqrt(least);
    }
}
