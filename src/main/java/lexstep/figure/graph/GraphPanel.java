package lexstep.figure.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Theme;
import lexstep.figure.illustration.IllustratedArea;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.graph.Graph;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.Step;
import org.jspecify.annotations.Nullable;

/** Draws the graph panel: its header, the graph as a drawing or as an adjacency matrix, and the order below it. */
public final class GraphPanel {
    /** The header's right end is kept free for the window's Fit button. */
    private static final double BUTTON_WIDTH = 56;

    private static final int REMEMBERED_DRAWINGS = 3;
    private static final double TITLE_WIDTH = 58;
    private static final double GAP_BEFORE_LEGEND = 20;

    private final Graph graph;
    private final Rect panel;
    private final IllustratedArea illustrated;
    private final Rect area;
    private final OrderStrip order;
    private final @Nullable GraphPainter painter;
    private final MatrixPainter matrix;

    /** The latest drawings. Placing names and labels is slow, and an animation asks for each step several times. */
    private volatile List<Drawing> recent = List.of();

    private record Drawing(
            Step step,
            boolean labelled,
            DrawingSurface overGraph,
            DiscsAndLines discsAndLines,
            List<Legend.Entry> legend) {
        /** Steps hold functions, so they cannot be compared by value. */
        @SuppressWarnings("ReferenceEquality")
        boolean isOf(Step other) {
            return step == other;
        }
    }

    /**
     * Creates the panel. The geometry must be made for the area that {@link #drawingIn} returns. If it is absent, the
     * graph is shown as a matrix, which the camera pans and zooms.
     */
    public GraphPanel(
            Graph graph, DisplayNames names, Optional<GraphGeometry> geometry, Rect panel, Camera camera, Theme theme) {
        this.graph = graph;
        this.panel = panel;
        this.illustrated = new IllustratedArea(graph, areaIn(panel));
        this.area = illustrated.drawing();
        this.order = new OrderStrip(names, panel);
        this.painter = geometry.map(drawn -> new GraphPainter(graph, names, drawn, theme, drawn.scale()))
                .orElse(null);
        this.matrix = new MatrixPainter(graph, names, area, camera);
    }

    /** Returns the area of a panel between its header and the order strip. */
    public static Rect areaIn(Rect panel) {
        return panel.inset(Style.HEADER, 2, OrderStrip.areaIn(panel).height() + 9, 2);
    }

    /** Returns the part of {@link #areaIn} that is left for the drawing, beside the picture of what the graph stands for. */
    public static Rect drawingIn(Rect panel, Graph graph) {
        return new IllustratedArea(graph, areaIn(panel)).drawing();
    }

    /** Returns the area of the drawing or the matrix, with their captions. */
    public Rect area() {
        return area;
    }

    /** Returns the area that the camera moves in. */
    public Rect cameraArea() {
        return painter == null ? matrix.square() : area;
    }

    public Optional<Projection> projection() {
        return Optional.ofNullable(painter).map(GraphPainter::projection);
    }

    /**
     * Draws the names, rings and badges on {@code overGraph}, and the header and the order on {@code aroundGraph}.
     * Returns the discs and lines, which belong behind {@code overGraph}. If {@code labelled}, the unvisited vertices get their labels.
     */
    public DiscsAndLines paint(
            DrawingSurface overGraph, DrawingSurface aroundGraph, Step step, double progress, boolean labelled) {
        order.paint(aroundGraph, step.order(), step.subject(), step.notation());
        if (painter == null) {
            paintHeader(aroundGraph, Style.size(graph), matrix.legend(step));
            matrix.paint(overGraph, step);
            return DiscsAndLines.NONE;
        }
        if (graph.vertexCount() == 0) {
            overGraph.centred(
                    "empty", area.centre(), "This graph has no vertices.", FontFace.SANS.at(17), ColourRole.MUTED);
        }
        Drawing drawing = draw(painter, overGraph, step, progress, labelled);
        overGraph.addAll(drawing.overGraph());
        if (illustrated.hasPicture()) {
            illustrated.paint(aroundGraph, StepMarks.of(graph, step, false)::styleOf, step.overlay());
        }
        paintHeader(aroundGraph, size(step.overlay()), drawing.legend());
        return drawing.discsAndLines();
    }

    /** Returns the drawing of a step, which is the same in all keyframes of its animation unless it traces a hole. */
    private Drawing draw(GraphPainter drawer, DrawingSurface like, Step step, double progress, boolean labelled) {
        List<Drawing> known = recent;
        for (Drawing drawing : known) {
            if (drawing.isOf(step) && drawing.labelled() == labelled) {
                return drawing;
            }
        }
        GraphMarks marks = StepMarks.of(graph, step, labelled);
        DrawingSurface surface = like.emptyCopy();
        GraphPainter.Drawn drawn = drawer.paintOver(surface, marks, progress);
        Drawing drawing =
                new Drawing(step, labelled, surface, drawer.discsAndLines(marks), LegendEntries.of(step, marks, drawn));
        if (marks.traced().isEmpty()) {
            recent = Stream.concat(Stream.of(drawing), known.stream())
                    .limit(REMEMBERED_DRAWINGS)
                    .toList();
        }
        return drawing;
    }

    private String size(EdgeOverlay overlay) {
        List<EdgeOverlay.Link> links = overlay.links();
        if (links.isEmpty() || links.get(0).kind() != EdgeOverlay.Kind.ADDED) {
            return Style.size(graph);
        }
        boolean all = links.size() <= GraphMarks.MOST_LINKS;
        return Style.size(graph) + " · " + Style.count(links.size(), "added", "added") + (all ? "" : ", not all drawn");
    }

    /** Writes the title and the legend, and between them the hint if there is room for it. */
    private void paintHeader(DrawingSurface surface, String hint, List<Legend.Entry> entries) {
        DrawingSurface header = surface.withPrefix("graph");
        Style.header(header, panel, "Graph", "");
        double x = panel.x() + Style.PADDING + TITLE_WIDTH;
        Rect row = new Rect(x, Style.headerMiddle(panel), Math.max(0, panel.right() - BUTTON_WIDTH - x), 0);
        double space = new Legend(entries).paint(header.withPrefix("legend"), row) - x;
        if (entries.isEmpty() || Style.SMALL.width(hint) + GAP_BEFORE_LEGEND <= space) {
            header.text("size", x, row.y(), Style.SMALL.fit(hint, space), Style.SMALL, ColourRole.MUTED);
        }
    }
}
