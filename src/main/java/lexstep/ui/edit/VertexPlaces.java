package lexstep.ui.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.figure.Rect;
import lexstep.figure.editor.EditorViewport;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.graph.Point;

/** Where the vertices lie in the viewport, in pixels, and where there is space for another. */
record VertexPlaces(Graph graph, EditorViewport viewport) {
    /** The least distance between two vertices, in radii. */
    private static final double CLEARANCE = 2.25;

    /** How far a vertex reaches with its ring and badge, in radii. */
    private static final double REACH = 1.4;

    /**
     * Returns the point, in the graph's coordinates, for a vertex that is put down at a pixel position. It is moved
     * inside the drawing, beside any vertex in the way, and onto the line if all the others are on one nearby. There is
     * none where the vertices are too close together.
     */
    Optional<Point> freePoint(Point wanted, int vertex) {
        Rect room = room();
        List<Point> points = GraphEdits.positions(graph);
        boolean level = EditorViewport.isFlat(points)
                && Math.abs(wanted.y() - placeOf(0).y()) < 2 * viewport.radius();
        Point inside = new Point(
                Math.max(room.x(), Math.min(room.right(), wanted.x())),
                level ? placeOf(0).y() : Math.max(room.y(), Math.min(room.bottom(), wanted.y())));
        double clear = 1.01 * CLEARANCE * viewport.radius();
        Point beside = obstacle(inside, vertex)
                .map(other -> other.towards(inside, clear / Math.max(1e-6, other.distanceTo(inside))))
                .orElse(inside);
        return Optional.of(beside)
                .filter(place -> showsWhole(place) && obstacle(place, vertex).isEmpty())
                .map(viewport::toGraph)
                .map(point -> level ? new Point(point.x(), points.get(0).y()) : point);
    }

    /** Returns the place of another vertex that one at this place would touch. */
    Optional<Point> obstacle(Point place, int vertex) {
        return IntStream.range(0, graph.vertexCount())
                .filter(v -> v != vertex)
                .mapToObj(this::placeOf)
                .filter(other -> other.distanceTo(place) < CLEARANCE * viewport.radius())
                .min(Comparator.comparingDouble(place::distanceTo));
    }

    /**
     * Returns whether the view must be fitted again after a change: most vertices have moved, or one is out of sight or
     * on another. The mouse never causes that, but typing, layouts and Undo can.
     */
    boolean needsFitting(Graph before) {
        if (graph.vertexCount() == 0 || !GraphPainter.isDrawable(before)) {
            return true;
        }
        Set<Point> old = Set.copyOf(GraphEdits.positions(before));
        int[] moved = IntStream.range(0, graph.vertexCount())
                .filter(v -> !old.contains(pointOf(v)))
                .toArray();
        return (moved.length > 1 && 2 * moved.length > graph.vertexCount())
                || Arrays.stream(moved)
                        .anyMatch(v -> !showsWhole(placeOf(v))
                                || obstacle(placeOf(v), v).isPresent());
    }

    /** Returns where a vertex can lie without its disc or its badge being cut off. */
    Rect room() {
        return viewport.pixels().inset(REACH * viewport.radius());
    }

    /**
     * Returns whether a vertex at this place is fully visible. One pixel is allowed for rounding in the conversion to
     * the graph's coordinates and back.
     */
    private boolean showsWhole(Point place) {
        return room().inset(-1).contains(place);
    }

    Point pointOf(int v) {
        return GraphEdits.positions(graph).get(v);
    }

    Point placeOf(int v) {
        return viewport.toPixels(pointOf(v));
    }
}
