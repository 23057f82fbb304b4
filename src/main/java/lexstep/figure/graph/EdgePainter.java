package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Segment;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.graph.GraphMarks.Pair;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.EdgeOverlay;

/**
 * Draws the lines of a graph according to its {@link GraphMarks}. Ordinary edges go behind the discs, and the lines
 * that a step is about go in front of them.
 */
final class EdgePainter {
    /** At most this many highlighted edges are bent around discs. Nobody follows more than that one by one. */
    private static final int MAX_ROUTED = 64;

    /** At most this many new lines are drawn in front of the discs. More would obscure them, and so go behind. */
    private static final int MAX_IN_FRONT = 3;

    private static final int MAX_THICK_EDGES = 16;

    /** On a larger graph, keeping the added lines apart would take long and could not succeed. */
    private static final int MAX_VERTICES_TO_PART_LINES = 30;

    private final Graph graph;
    private final GraphGeometry geometry;
    private final EdgeRoutes routes;
    private final GraphMarks marks;
    private final Set<Pair> prominent;
    private final Map<Pair, List<Curve>> rivals = new HashMap<>();
    private final Map<Integer, List<Curve>> addedLines = new HashMap<>();
    private final Map<Integer, List<Curve>> passingLines = new HashMap<>();

    EdgePainter(Graph graph, GraphGeometry geometry, EdgeRoutes routes, GraphMarks marks) {
        this.graph = graph;
        this.geometry = geometry;
        this.routes = routes;
        this.marks = marks;
        this.prominent = marks.prominentEdges(MAX_ROUTED, this::needsOwnLine);
        findRivals();
    }

    /**
     * Finds, for each added line, the lines at its two ends that it must not merge with: the graph's edges, and the lines
     * that were added before it. Later ones do not count, so a line keeps its route from step to step.
     */
    private void findRivals() {
        if (graph.vertexCount() > MAX_VERTICES_TO_PART_LINES) {
            return;
        }
        for (EdgeOverlay.Link link : marks.links()) {
            Pair ends = Pair.of(link.from(), link.to());
            if (needsOwnLine(link) && prominent.contains(ends)) {
                List<Curve> atEnds = new ArrayList<>();
                for (int end : new int[] {ends.u(), ends.v()}) {
                    graph.neighbours(end).stream().forEach(w -> atEnds.add(geometry.edge("", end, w, Stroke.NONE)));
                    atEnds.addAll(addedLinesAt(end));
                }
                rivals.put(ends, atEnds);
                Curve line = edgeCurve("", ends.u(), ends.v(), Stroke.NONE);
                addedLines.computeIfAbsent(ends.u(), end -> new ArrayList<>()).add(line);
                addedLines.computeIfAbsent(ends.v(), end -> new ArrayList<>()).add(line);
                notePassedVertices(ends, line);
            }
        }
    }

    /** Returns the added lines that end at a vertex or bend around it. On a large graph, they are not looked for. */
    List<Curve> addedLinesNear(int v) {
        return Stream.concat(addedLinesAt(v).stream(), passingLines.getOrDefault(v, List.of()).stream())
                .toList();
    }

    private void notePassedVertices(Pair ends, Curve line) {
        double reach = 2 * geometry.radius();
        Segment straight = new Segment(geometry.centre(ends.u()), geometry.centre(ends.v()));
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (v != ends.u() && v != ends.v() && straight.squaredDistanceTo(geometry.centre(v)) < reach * reach) {
                passingLines.computeIfAbsent(v, passed -> new ArrayList<>()).add(line);
            }
        }
    }

    private List<Curve> addedLinesAt(int v) {
        return addedLines.getOrDefault(v, List.of());
    }

    /** Returns the graph's own edges, in pixels and from back to front. */
    List<DiscsAndLines.Edge> edges(DrawingSurface surface) {
        List<DiscsAndLines.Edge> edges = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u : graph.neighbours(v).toArray()) {
                if (u < v) {
                    ColourRole colour = marks.colourOf(u, v);
                    Curve line = edgeCurve("edge/" + u + "/" + v, u, v, stroke(surface, colour));
                    edges.add(new DiscsAndLines.Edge(u, v, surface.inPixels(line), level(colour)));
                }
            }
        }
        edges.sort(Comparator.comparingInt(DiscsAndLines.Edge::level));
        return edges;
    }

    /** Returns the highlighted lines, which name plates should not cover, each as a list of points along it. */
    List<List<Point>> prominentPolylines() {
        return prominent.stream().map(this::polyline).toList();
    }

    /** Returns a test of whether an area covers an edge of the vertex that the step is about. */
    Predicate<Rect> coversCentralEdge() {
        List<List<Point>> central =
                prominent.stream().filter(marks::isCentral).map(this::polyline).toList();
        return area -> central.stream().anyMatch(polyline -> EdgeRoutes.crosses(polyline, area));
    }

    private List<Point> polyline(Pair pair) {
        return EdgeRoutes.points(edgeCurve("", pair.u(), pair.v(), Stroke.NONE));
    }

    /** Draws the added lines that belong behind the discs, and tells whether there are any. */
    boolean paintBehindDiscs(DrawingSurface surface) {
        List<EdgeOverlay.Link> inFront = linesInFront();
        List<EdgeOverlay.Link> behind = marks.links().stream()
                .filter(link -> needsOwnLine(link) && !inFront.contains(link))
                .toList();
        for (EdgeOverlay.Link link : behind) {
            ColourRole settled = link.kind() != EdgeOverlay.Kind.ARROW ? ColourRole.SUCCESS : ColourRole.MUTED;
            paintAdded(
                    surface,
                    link,
                    GraphMarks.colourOf(link)
                            .map(colour -> stroke(surface, colour))
                            .orElseGet(() -> surface.stroke(settled, 2.2 * Math.max(0.7, geometry.weight()))));
        }
        return !behind.isEmpty();
    }

    private List<EdgeOverlay.Link> linesInFront() {
        List<EdgeOverlay.Link> emphasised = marks.links().stream()
                .filter(link -> needsOwnLine(link) && GraphMarks.colourOf(link).isPresent())
                .toList();
        return emphasised.size() <= MAX_IN_FRONT ? emphasised : List.of();
    }

    /**
     * Draws the lines in front of the discs. A traced cycle is drawn up to the fraction {@code progress} of its length.
     */
    void paintInFront(DrawingSurface surface, double progress) {
        for (Pair pair : marks.litEdges()) {
            Curve line = edgeCurve(
                    "over/" + pair.u() + "/" + pair.v(),
                    pair.u(),
                    pair.v(),
                    stroke(surface, marks.colourOf(pair.u(), pair.v())));
            // A highlighted edge that passes behind a third disc would seem to end there, so it is drawn again in
            // front.
            boolean followed = prominent.contains(pair) || marks.isCentral(pair);
            if (followed && routes.meetsDisc(line, pair.u(), pair.v())) {
                surface.curve(geometry.rimToRim(line));
            }
        }
        for (Pair pair : marks.absentEdges()) {
            Stroke dashed = stroke(surface, ColourRole.DANGER).asDashed();
            surface.curve(
                    geometry.rimToRim(edgeCurve("absent/" + pair.u() + "/" + pair.v(), pair.u(), pair.v(), dashed)));
        }
        for (EdgeOverlay.Link link : linesInFront()) {
            paintAdded(surface, link, stroke(surface, GraphMarks.colourOf(link).orElseThrow()));
        }
        paintCycle(surface, marks.traced(), progress);
    }

    /** Draws the arrowheads, each just outside the disc or the ring that it points to. */
    void paintArrowheads(DrawingSurface surface) {
        for (EdgeOverlay.Link link : marks.links()) {
            if (link.kind() == EdgeOverlay.Kind.ARROW) {
                Optional<ColourRole> colour = GraphMarks.colourOf(link);
                double length = (colour.isPresent() ? 16 : 12) * Math.max(0.6, geometry.weight());
                double clear = marks.rings().containsKey(link.to())
                        ? geometry.ring(link.to()).width() / 2
                        : geometry.radius();
                Curve backwards = edgeCurve("", link.to(), link.from(), Stroke.NONE);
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

    /** Tells whether a link needs a line of its own. An arrow along an existing edge needs only its arrowhead. */
    private boolean needsOwnLine(EdgeOverlay.Link link) {
        return !graph.adjacent(link.from(), link.to());
    }

    private void paintAdded(DrawingSurface surface, EdgeOverlay.Link link, Stroke stroke) {
        String key = (link.kind() != EdgeOverlay.Kind.ARROW ? "added/" : "arrow/") + link.from() + "/" + link.to();
        surface.curve(geometry.rimToRim(edgeCurve(key, link.from(), link.to(), stroke.asDashed())));
    }

    private void paintCycle(DrawingSurface surface, Ints cycle, double progress) {
        Stroke stroke = stroke(surface, ColourRole.DANGER);
        for (int at = 0; at < cycle.size(); at++) {
            Curve edge = geometry.rimToRim(
                    edgeCurve("cycle/" + at, cycle.get(at), cycle.get((at + 1) % cycle.size()), stroke));
            boolean reached = at + 1 <= progress * cycle.size() + 1e-6;
            surface.curve(reached ? edge : Curve.straight(edge.key(), edge.from(), edge.from(), stroke));
        }
    }

    private Curve edgeCurve(String key, int u, int v, Stroke stroke) {
        return prominent.contains(Pair.of(u, v)) && !marks.isStraight()
                ? routes.edge(key, u, v, marks.traced(), rivals.getOrDefault(Pair.of(u, v), List.of()), stroke)
                : geometry.edge(key, u, v, stroke);
    }

    private Stroke stroke(DrawingSurface surface, ColourRole colour) {
        double width = level(colour) < 2 ? 1.6 * geometry.weight() : litWidth() * Math.max(0.7, geometry.weight());
        return surface.stroke(colour, width);
    }

    /**
     * Returns the width of highlighted edges. If there are many they are thinner, or they would merge into one blot.
     */
    private double litWidth() {
        return marks.litEdges().size() > MAX_THICK_EDGES ? 2.4 : 3.6;
    }

    /** Returns the drawing order of an edge: faded edges are at the back, and highlighted edges in front. */
    private static int level(ColourRole colour) {
        return switch (colour) {
            case FAINT -> 0;
            case EDGE -> 1;
            default -> 2;
        };
    }
}
