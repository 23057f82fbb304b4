package lexstep.figure.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Segment;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.graph.GraphGeometry;
import lexstep.figure.graph.GraphMarks;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.graph.Projection;
import lexstep.figure.graph.StepMarks;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Point;
import lexstep.trace.Narration;

/** Draws a graph that is being edited, with the proof of its verdict on it and the verdict in words below. */
public final class EditorSlide {
    /** A click within this many units of a disc or a line still counts as hitting it. */
    private static final double HIT_TOLERANCE = 6;

    private static final int PIECES_OF_AN_ARC = 24;

    private final Graph graph;
    private final EditorViewport viewport;
    private final Theme theme;
    private final GraphGeometry geometry;
    private final GraphPainter painter;

    /** The graph that is drawn: the empty one, if the real one is too large. */
    private final Graph drawn;

    /**
     * What the user is doing.
     *
     * @param selected what Delete would remove
     * @param pointedAt what a click or the end of a drag would hit
     * @param band the pointer's place in pixels while the user drags a new edge out of the selected vertex
     */
    public record Activity(
            Optional<SelectablePart> selected, Optional<SelectablePart> pointedAt, Optional<Point> band) {}

    /** Prepares the picture of a graph, whose vertices must have positions. */
    public EditorSlide(Graph graph, EditorViewport viewport, Theme theme) {
        this.graph = graph;
        this.viewport = viewport;
        this.theme = theme;
        this.drawn = GraphPainter.isDrawable(graph)
                ? graph
                : new GraphBuilder().build().withPositions(List.of());
        DisplayNames names = new DisplayNames(drawn);
        Projection projection =
                viewport.projection(EditorViewport.isFlat(drawn.positions().orElseThrow()));
        this.geometry =
                new GraphGeometry(drawn, names, projection, viewport.spacing(), viewport.area(), viewport.scale());
        this.painter = new GraphPainter(drawn, names, geometry, theme, viewport.scale());
    }

    /** Returns the picture. Without a verdict the graph is plain, and the narration says why. */
    public Keyframe frame(Optional<Verdict> verdict, Narration narration, Activity activity) {
        GraphMarks marks = verdict.filter(any -> GraphPainter.isDrawable(graph))
                .map(this::marks)
                .orElseGet(() -> new GraphMarks(drawn.vertexCount()));
        marks.keepStraight();
        if (activity.pointedAt().or(activity::selected).orElse(null) instanceof SelectablePart.Vertex vertex) {
            marks.name(vertex.number());
        }
        DrawingSurface underGraph = surface();
        activity.pointedAt().ifPresent(part -> glow(underGraph.faded(0.25), "pointed", part));
        activity.selected().ifPresent(part -> glow(underGraph.faded(0.55), "selected", part));
        paintDraggedEdge(underGraph, activity);
        DrawingSurface overGraph = surface();
        painter.paintOver(overGraph, marks, 1);
        if (drawn.vertexCount() == 0) {
            explainEmptiness(overGraph);
        }
        List<Shape> shapes = Stream.of(
                        underGraph.shapes().stream(),
                        painter.discsAndLines(marks).shapes(),
                        overGraph.shapes().stream())
                .flatMap(layer -> layer)
                .toList();
        return new Keyframe(
                cards(verdict, narration),
                DiscsAndLines.NONE,
                shapes,
                List.of(),
                overGraph.pointerTargets(),
                List.of(),
                Map.of());
    }

    /** Returns the nearest vertex at a place in pixels or, failing that, the nearest edge. */
    public Optional<SelectablePart> partAt(Point pixel) {
        Point place = units(pixel);
        Stream<SelectablePart.Vertex> vertices =
                IntStream.range(0, drawn.vertexCount()).mapToObj(SelectablePart.Vertex::new);
        return nearest(vertices, vertex -> geometry.centre(vertex.number()).distanceTo(place) - geometry.radius())
                .or(() -> nearest(
                        SelectablePart.Edge.allOf(drawn),
                        edge -> distance(place, geometry.edge("", edge.u(), edge.v(), Stroke.NONE))));
    }

    private static <T extends SelectablePart> Optional<SelectablePart> nearest(
            Stream<T> parts, ToDoubleFunction<T> distance) {
        return parts.filter(part -> distance.applyAsDouble(part) <= HIT_TOLERANCE)
                .min(Comparator.comparingDouble(distance))
                .map(SelectablePart.class::cast);
    }

    private static double distance(Point place, Shape.Curve curve) {
        int pieces = curve.isStraight() ? 1 : PIECES_OF_AN_ARC;
        double least = Double.MAX_VALUE;
        for (int piece = 0; piece < pieces; piece++) {
            Point from = curve.at((double) piece / pieces);
            Point to = curve.at((piece + 1.0) / pieces);
            least = Math.min(least, Math.sqrt(new Segment(from, to).squaredDistanceTo(place)));
        }
        return least;
    }

    /**
     * Marks the proof of the verdict. A run fades everything but a hole, but here the user is still working on the rest
     * of the graph, so that stays plain.
     */
    private GraphMarks marks(Verdict verdict) {
        if (!(verdict instanceof Verdict.NotChordal proof)) {
            return StepMarks.of(drawn, verdict);
        }
        GraphMarks marks = new GraphMarks(drawn.vertexCount());
        marks.setStyle(proof.hole(), VertexStyle.solid(ColourRole.DANGER));
        marks.trace(proof.hole());
        return marks;
    }

    private void glow(DrawingSurface surface, String key, SelectablePart part) {
        if (part instanceof SelectablePart.Vertex vertex) {
            Rect square = geometry.ring(vertex.number()).inset(-Math.max(3, geometry.radius() / 4));
            // The highlight is square, because rings are used for the proof.
            surface.box(key, square, square.width() / 5, ColourRole.ACCENT, Stroke.NONE);
        } else if (part instanceof SelectablePart.Edge edge) {
            Stroke broad = surface.stroke(ColourRole.ACCENT, Math.max(7, 0.6 * geometry.radius()));
            surface.curve(geometry.edge(key, edge.u(), edge.v(), broad));
        }
    }

    private void paintDraggedEdge(DrawingSurface surface, Activity activity) {
        if (activity.band().isEmpty() || !(activity.selected().orElse(null) instanceof SelectablePart.Vertex from)) {
            return;
        }
        Stroke dashed = surface.stroke(ColourRole.ACCENT, 3).asDashed();
        if (activity.pointedAt().orElse(null) instanceof SelectablePart.Vertex to) {
            surface.curve(geometry.edge("band", from.number(), to.number(), dashed));
        } else {
            Point end = units(activity.band().get());
            Rect disc = Rect.around(end, 2 * geometry.radius(), 2 * geometry.radius());
            surface.line("band", geometry.centre(from.number()), end, dashed);
            surface.box(
                    "band/end",
                    disc,
                    DrawingSurface.ROUND,
                    ColourRole.SURFACE,
                    surface.stroke(ColourRole.ACCENT, 2).asDashed());
        }
    }

    private void explainEmptiness(DrawingSurface surface) {
        Font font = FontFace.SANS.at(18);
        String text = graph.vertexCount() == 0
                ? "Click anywhere to add the first vertex, or type the edges beside the drawing."
                : "This graph is too large to draw.";
        List<String> lines = font.wrap(text, Math.min(420, viewport.area().width() - 40));
        for (int line = 0; line < lines.size(); line++) {
            Point centre = viewport.area().centre().plus(0, 26 * (line - lines.size() / 2.0));
            surface.centred("empty/" + line, centre, lines.get(line), font, ColourRole.MUTED);
        }
    }

    private List<Shape> cards(Optional<Verdict> verdict, Narration narration) {
        DrawingSurface surface = surface();
        Style.card(surface, "card/drawing", viewport.panel());

        boolean chordal = verdict.orElse(null) instanceof Verdict.Chordal;
        boolean numbered = chordal && drawn.vertexCount() > 0 && painter.hasBadges();
        Style.header(
                surface.withPrefix("drawing"),
                viewport.panel(),
                Style.size(graph),
                numbered ? Style.COLOURING_HINT : "");

        ColourRole textColour = verdict.isEmpty() ? ColourRole.MUTED : chordal ? ColourRole.SUCCESS : ColourRole.DANGER;
        ColourRole tint =
                verdict.isEmpty() ? ColourRole.SURFACE : chordal ? ColourRole.SUCCESS_TINT : ColourRole.DANGER_TINT;
        surface.box(
                "card/verdict",
                viewport.banner(),
                8,
                tint,
                surface.stroke(verdict.isEmpty() ? ColourRole.BORDER : textColour, 1));
        Rect bounds = viewport.banner().inset(0, 14, 0, 14);
        surface.text("verdict", bounds.x(), bounds.y() + 19, narration.heading(), FontFace.BOLD.at(19), textColour);
        Font font = FontFace.SANS.at(16).wrap(narration.text(), bounds.width()).size() > 2
                ? Style.SMALL
                : FontFace.SANS.at(16);
        List<String> lines = font.wrap(narration.text(), bounds.width());
        for (int line = 0; line < Math.min(2, lines.size()); line++) {
            String text = line == 0 ? lines.get(0) : String.join(" ", lines.subList(1, lines.size()));
            surface.text(
                    "verdict/" + line,
                    bounds.x(),
                    bounds.y() + 45 + 21 * line,
                    font.fit(text, bounds.width()),
                    font,
                    ColourRole.INK);
        }
        return surface.shapes();
    }

    private Point units(Point pixel) {
        return new Point(pixel.x() / viewport.scale(), pixel.y() / viewport.scale());
    }

    private DrawingSurface surface() {
        return new DrawingSurface(theme, viewport.scale());
    }
}
