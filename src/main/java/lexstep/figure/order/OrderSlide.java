package lexstep.figure.order;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.algorithm.OrderCheck.Pair;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.OrderCheck.Witness;
import lexstep.figure.AvailableSpace;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.graph.GraphMarks;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.illustration.IllustratedArea;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.OrderLine;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.ViewState;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.Notation;

/**
 * Draws an order that the user has entered, both on the graph and on a line below it. If the order lacks a property,
 * such as being a LexBFS order, the vertices that show this are highlighted.
 */
public final class OrderSlide {
    private static final double GAP = 8;
    private static final double LINE_HEIGHT = 170;
    private static final int MAX_ARCS = 60;

    private final Graph graph;
    private final Notation notation;
    private final DisplayNames names;
    private final AvailableSpace space;
    private final double scale;
    private final Rect graphPanel;
    private final Rect linePanel;
    private final IllustratedArea illustrated;
    private final Rect area;
    private final Optional<GraphPainter> graphPainter;

    /** Where an order breaks a property. */
    public record Mistake(Property property, Witness witness) {
        /**
         * Returns the vertex that came too early or, if the property is being a PEO, the vertex that fails the test.
         */
        public int culprit() {
            Ints vertices = witness.vertices();
            return vertices.get(vertices.size() - (property == Property.PEO ? 1 : 2));
        }

        private Ints involved() {
            IntStream ends = witness.edges().stream()
                    .limit(MAX_ARCS)
                    .flatMapToInt(pair -> IntStream.of(pair.earlier(), pair.later()));
            return Ints.from(IntStream.concat(witness.vertices().stream(), ends).distinct());
        }

        private VertexStyle style(int v) {
            return witness.vertices().contains(v)
                    ? VertexStyle.solid(v == culprit() ? ColourRole.DANGER : ColourRole.ACCENT)
                    : VertexStyle.PLAIN;
        }
    }

    /** Prepares the layout for a graph, whose vertices must have positions. */
    public OrderSlide(Graph graph, Notation notation, AvailableSpace space) {
        this.notation = notation;
        this.graph = graph;
        this.space = space;
        names = new DisplayNames(graph);
        scale = space.scaleFor(560, 540);
        Rect all = space.inUnits(scale).inset(GAP);
        graphPanel = all.inset(0, 0, LINE_HEIGHT + GAP, 0);
        linePanel = all.inset(graphPanel.height() + GAP, 0, 0, 0);
        illustrated = new IllustratedArea(graph, graphPanel.inset(Style.HEADER, 2, 4, 2));
        area = illustrated.drawing();
        graphPainter = Optional.of(graph)
                .filter(GraphPainter::isDrawable)
                .map(small -> new GraphPainter(
                        small, names, ViewState.whole(small.positions().orElseThrow()), area, space.theme(), scale));
    }

    /** Returns the number of pixels per unit. */
    public double scale() {
        return scale;
    }

    /** Returns the area in pixels that the drawing of the graph must stay within. */
    public Rect graphArea() {
        return area.scaled(scale);
    }

    /** Draws an order, which need not be complete, and names the vertex pointed at, unless that is {@code Graph.NONE}. */
    public Keyframe frame(Ints order, Optional<Mistake> mistake, int pointedAt) {
        Consumer<DrawingSurface> below = surface ->
                mistake.ifPresentOrElse(wrong -> paintMistake(surface, order, wrong), () -> paintOrder(surface, order));
        return frame(hint(order, pointedAt), () -> marks(order, mistake), below);
    }

    /** Draws the elimination game, and what eliminating the vertex pointed at would cost. */
    public Keyframe frame(EliminationState game, OptionalInt lexM, int pointedAt) {
        EliminationGamePainter painter = new EliminationGamePainter(graph, names, game);
        String hint = graphPainter.isPresent() ? painter.hint(pointedAt, graphPanel.width() / 3) : "";
        return frame(hint, () -> painter.marks(pointedAt), surface -> painter.paintScore(surface, linePanel, lexM));
    }

    private Keyframe frame(String hint, Supplier<GraphMarks> marker, Consumer<DrawingSurface> below) {
        DrawingSurface cards = surface();
        Style.card(cards, "card/graph", graphPanel);
        Style.card(cards, "card/line", linePanel);
        DrawingSurface panels = surface();
        Style.header(panels.withPrefix("graph"), graphPanel, "Graph", hint);
        below.accept(panels.withPrefix("line"));
        DrawingSurface overGraph = surface();
        DiscsAndLines discsAndLines = DiscsAndLines.NONE;
        if (graphPainter.isPresent() && graph.vertexCount() > 0) {
            GraphMarks marks = marker.get();
            illustrated.paint(panels, marks::styleOf, new EdgeOverlay(marks.links()));
            graphPainter.get().paintOver(overGraph, marks, 1);
            discsAndLines = graphPainter.get().discsAndLines(marks);
        } else {
            String why = graphPainter.isPresent()
                    ? "This graph has no vertices."
                    : "This graph is too large to draw. Type or paste its order.";
            overGraph.centred("undrawn", area.centre(), why, FontFace.SANS.at(17), ColourRole.MUTED);
        }
        return new Keyframe(
                cards.shapes(),
                discsAndLines,
                overGraph.shapes(),
                panels.shapes(),
                overGraph.pointerTargets(),
                panels.pointerTargets(),
                Map.of());
    }

    private String hint(Ints order, int pointedAt) {
        if (pointedAt == Graph.NONE) {
            return graphPainter.isPresent() ? "a click adds a vertex or takes it out" : "";
        }
        String name = Style.SMALL.fit(names.name(pointedAt), graphPanel.width() / 2);
        return order.contains(pointedAt) ? "a click takes " + name + " out" : "a click adds " + name;
    }

    private GraphMarks marks(Ints order, Optional<Mistake> mistake) {
        GraphMarks marks = new GraphMarks(graph.vertexCount());
        if (mistake.isPresent()) {
            marks.fadeAll();
            marks.setStyle(Ints.from(IntStream.range(0, graph.vertexCount())), VertexStyle.shaded(ColourRole.SHADE_0));
        }
        marks.setStyle(order, mistake.isPresent() ? VertexStyle.FADED : VertexStyle.PLAIN);
        for (int place = 0; place < order.size(); place++) {
            marks.badge(order.get(place), Integer.toString(place + 1));
        }
        mistake.ifPresent(wrong -> {
            wrong.involved().stream().forEach(v -> marks.setStyle(v, wrong.style(v)));
            wrong.witness().edges().forEach(pair -> marks.light(pair.earlier(), pair.later(), ColourRole.ACCENT));
            wrong.witness().missing().forEach(pair -> marks.miss(pair.earlier(), pair.later()));
            marks.ring(wrong.culprit(), ColourRole.DANGER);
            marks.name(wrong.culprit());
            marks.name(wrong.involved());
        });
        return marks;
    }

    private void paintOrder(DrawingSurface surface, Ints order) {
        Style.header(surface, linePanel, "Your order", "with edges as arcs");
        Rect body = Style.body(linePanel);
        if (order.isEmpty()) {
            surface.centred("none", body.centre(), "No vertex yet.", FontFace.SANS.at(17), ColourRole.MUTED);
            return;
        }
        OrderLine line = new OrderLine(surface, names, order, Ints.of(order.get(order.size() - 1)), body);
        line.paintEdges(graph, surface.stroke(ColourRole.EDGE, 1.2));
        line.paintVertices(v -> VertexStyle.PLAIN);
    }

    private void paintMistake(DrawingSurface surface, Ints order, Mistake mistake) {
        Witness witness = mistake.witness();
        String hint = witness.missing().isEmpty() ? "bold: edges to visited vertices" : "dashed: no such edge";
        Style.header(
                surface,
                linePanel,
                "Why it is no " + mistake.property().title()
                        + (mistake.property() == Property.PEO ? notation.either("", " in the paper's direction") : ""),
                hint);
        // The vertex whose turn it was may not be in the order yet.
        int due = witness.vertices().get(witness.vertices().size() - 1);
        Ints shown = order.contains(due) ? order : Ints.from(IntStream.concat(order.stream(), IntStream.of(due)));
        Ints involved = mistake.involved();
        OrderLine line = new OrderLine(surface, names, shown, involved, Style.body(linePanel));
        line.paintEdges(graph, surface.stroke(ColourRole.FAINT, 1.2));
        for (Pair pair : witness.edges()) {
            line.paintArc("lit", pair.earlier(), pair.later(), surface.stroke(ColourRole.ACCENT, 2.8));
        }
        for (Pair pair : witness.missing()) {
            line.paintArc(
                    "absent",
                    pair.earlier(),
                    pair.later(),
                    surface.stroke(ColourRole.DANGER, 2.8).asDashed());
        }
        line.paintVertices(v -> involved.contains(v) ? mistake.style(v) : VertexStyle.FADED);
        if (mistake.property() == Property.PEO) {
            line.paintNote(mistake.culprit(), "fails", "✗", ColourRole.DANGER);
        } else {
            line.paintNote(mistake.culprit(), "early", "✗", ColourRole.DANGER);
            line.paintNote(due, "due", "!", ColourRole.ACCENT);
        }
    }

    private DrawingSurface surface() {
        return new DrawingSurface(space.theme(), scale);
    }
}
