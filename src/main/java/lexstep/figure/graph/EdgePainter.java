package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.graph.GraphMarks.Pair;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.EdgeOverlay;

/** The lines of a marked graph: its edges behind the discs, and in front of them all that a step is about. */
final class EdgePainter {
    /** More lit edges than this are a pattern, which no one follows line by line. They stay straight. */
    private static final int MAX_ROUTED = 64;

    /** More new lines than this would strike the discs through, and go behind them. */
    private static final int MAX_IN_FRONT = 3;

    private final Graph graph;
    private final GraphGeometry drawing;
    private final EdgeRoutes routes;
    private final GraphMarks marks;
    private final Set<Pair> prominent;

    EdgePainter(Graph graph, GraphGeometry drawing, EdgeRoutes routes, GraphMarks marks) {
        this.graph = graph;
        this.drawing = drawing;
        this.routes = routes;
        this.marks = marks;
        this.prominent = marks.prominentEdges(MAX_ROUTED, this::isLine);
    }

    /** Returns the graph's own edges, in pixels and from back to front. */
    List<DiscsAndLines.Edge> edges(DrawingSurface surface) {
        List<DiscsAndLines.Edge> edges = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u : graph.neighbours(v).toArray()) {
                if (u < v) {
                    ColourRole colour = marks.colourOf(u, v);
                    Curve line = way("edge/" + u + "/" + v, u, v, stroke(surface, colour));
                    edges.add(new DiscsAndLines.Edge(u, v, surface.inPixels(line), level(colour)));
                }
            }
        }
        edges.sort(Comparator.comparingInt(DiscsAndLines.Edge::level));
        return edges;
    }

    /** Returns the courses of the lines that names should not hide. */
    List<List<Point>> courses() {
        return prominent.stream().map(this::course).toList();
    }

    /** Returns the test of whether an area lies on an edge of the vertex that the step is about. */
    Predicate<Rect> onCentralEdge() {
        List<List<Point>> central =
                prominent.stream().filter(marks::isCentral).map(this::course).toList();
        return area -> central.stream().anyMatch(course -> EdgeRoutes.crosses(course, area));
    }

    private List<Point> course(Pair pair) {
        return EdgeRoutes.points(way("", pair.u(), pair.v(), Stroke.NONE));
    }

    /** Draws the added lines that belong behind the discs, and tells whether there are any. */
    boolean paintSettled(DrawingSurface surface) {
        List<EdgeOverlay.Link> inFront = linesInFront();
        List<EdgeOverlay.Link> behind = marks.links().stream()
                .filter(link -> isLine(link) && !inFront.contains(link))
                .toList();
        for (EdgeOverlay.Link link : behind) {
            ColourRole settled = link.kind() == EdgeOverlay.Kind.ADDED ? ColourRole.SUCCESS : ColourRole.MUTED;
            paintAdded(
                    surface,
                    link,
                    GraphMarks.colourOf(link)
                            .map(colour -> stroke(surface, colour))
                            .orElseGet(() -> surface.stroke(settled, 2.2 * Math.max(0.7, drawing.weight()))));
        }
        return !behind.isEmpty();
    }

    private List<EdgeOverlay.Link> linesInFront() {
        List<EdgeOverlay.Link> stressed = marks.links().stream()
                .filter(link -> isLine(link) && GraphMarks.colourOf(link).isPresent())
                .toList();
        return stressed.size() <= MAX_IN_FRONT ? stressed : List.of();
    }

    /** Draws what lies in front of the discs, with the given fraction of a traced cycle. */
    void paintInFront(DrawingSurface surface, double progress) {
        for (Pair pair : marks.litEdges()) {
            Curve line = way(
                    "over/" + pair.u() + "/" + pair.v(),
                    pair.u(),
                    pair.v(),
                    stroke(surface, marks.colourOf(pair.u(), pair.v())));
            // Behind a disc it would seem to end there.
            boolean followed = prominent.contains(pair) || marks.isCentral(pair);
            if (followed && routes.meetsDisc(line, pair.u(), pair.v())) {
                surface.curve(drawing.rimToRim(line));
            }
        }
        for (Pair pair : marks.absentEdges()) {
            Stroke dashed = stroke(surface, ColourRole.DANGER).asDashed();
            surface.curve(drawing.rimToRim(way("absent/" + pair.u() + "/" + pair.v(), pair.u(), pair.v(), dashed)));
        }
        for (EdgeOverlay.Link link : linesInFront()) {
            paintAdded(surface, link, stroke(surface, GraphMarks.colourOf(link).orElseThrow()));
        }
        paintCycle(surface, marks.traced(), progress);
    }

    /** Draws the arrowheads, each just outside the disc or the ring that it points to. */
    void paintHeads(DrawingSurface surface) {
        for (EdgeOverlay.Link link : marks.links()) {
            if (link.kind() == EdgeOverlay.Kind.ARROW) {
                Optional<ColourRole> colour = GraphMarks.colourOf(link);
                double length = (colour.isPresent() ? 16 : 12) * Math.max(0.6, drawing.weight());
                double clear = marks.rings().containsKey(link.to())
                        ? drawing.ring(link.to()).width() / 2
                        : drawing.radius();
                Curve backwards = way("", link.to(), link.from(), Stroke.NONE);
                Point tip = backwards.at(GraphGeometry.leaving(backwards, clear));
                Point base = backwards.at(GraphGeometry.leaving(backwards, clear + length));
                double dx = 0.42 * (tip.y() - base.y());
                double dy = 0.42 * (base.x() - tip.x());
                surface.polygon(
                        "head/" + link.from() + "/" + link.to(),
                        List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy)),
                        colour.orElse(ColourRole.MUTED));
            }
        }
    }

    /** An arrow along an edge of the graph needs only its head. */
    private boolean isLine(EdgeOverlay.Link link) {
        return !graph.adjacent(link.from(), link.to());
    }

    private void paintAdded(DrawingSurface surface, EdgeOverlay.Link link, Stroke stroke) {
        String key = (link.kind() == EdgeOverlay.Kind.ADDED ? "added/" : "arrow/") + link.from() + "/" + link.to();
        surface.curve(drawing.rimToRim(way(key, link.from(), link.to(), stroke.asDashed())));
    }

    private void paintCycle(DrawingSurface surface, Ints cycle, double progress) {
        Stroke stroke = stroke(surface, ColourRole.DANGER);
        for (int at = 0; at < cycle.size(); at++) {
            Curve edge =
                    drawing.rimToRim(way("cycle/" + at, cycle.get(at), cycle.get((at + 1) % cycle.size()), stroke));
            boolean reached = at + 1 <= progress * cycle.size() + 1e-6;
            surface.curve(reached ? edge : Curve.straight(edge.key(), edge.from(), edge.from(), stroke));
        }
    }

    private Curve way(String key, int u, int v, Stroke stroke) {
        return prominent.contains(Pair.of(u, v)) && !marks.isStraight()
                ? routes.edge(key, u, v, marks.traced(), stroke)
                : drawing.edge(key, u, v, stroke);
    }

    private Stroke stroke(DrawingSurface surface, ColourRole colour) {
        double width = level(colour) < 2 ? 1.6 * drawing.weight() : litWidth() * Math.max(0.7, drawing.weight());
        return surface.stroke(colour, width);
    }

    /** A hub's many edges would merge into one blot. */
    private double litWidth() {
        return marks.litEdges().size() > 16 ? 2.4 : 3.6;
    }

    private static int level(ColourRole colour) {
        return switch (colour) {
            case FAINT -> 0;
            case EDGE -> 1;
            default -> 2;
        };
    }
}
