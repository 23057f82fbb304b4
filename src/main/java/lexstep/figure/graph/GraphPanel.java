package lexstep.figure.graph;

import java.util.List;
import java.util.Optional;
import lexstep.algorithm.Verdict;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Theme;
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

    private final Graph graph;
    private final Rect panel;
    private final Rect area;
    private final OrderStrip order;
    private final @Nullable GraphPainter painter;
    private final MatrixPainter matrix;

    /**
     * Creates the panel. The geometry must be made for the area that {@link #areaIn} returns. If it is absent, the
     * graph is shown as a matrix, which the camera pans and zooms.
     */
    public GraphPanel(
            Graph graph, DisplayNames names, Optional<GraphGeometry> geometry, Rect panel, Camera camera, Theme theme) {
        this.graph = graph;
        this.panel = panel;
        this.area = areaIn(panel);
        this.order = new OrderStrip(names, panel);
        this.painter = geometry.map(drawn -> new GraphPainter(graph, names, drawn, theme, drawn.scale()))
                .orElse(null);
        this.matrix = new MatrixPainter(graph, names, area, camera);
    }

    /** Returns the area of a panel between its header and the order strip. */
    public static Rect areaIn(Rect panel) {
        return panel.inset(Style.HEADER, 2, OrderStrip.areaIn(panel).height() + 9, 2);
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
     * Returns the discs and lines, which belong behind {@code overGraph}.
     */
    public DiscsAndLines paint(DrawingSurface overGraph, DrawingSurface aroundGraph, Step step, double progress) {
        order.paint(aroundGraph, step.order(), step.subject(), step.notation());
        if (painter == null) {
            int outlined = MatrixPainter.outlined(step);
            paintHeader(
                    aroundGraph,
                    outlined == Graph.NONE
                            ? Style.size(graph)
                            : "outlined: " + graph.name(outlined) + " · " + Style.size(graph));
            matrix.paint(overGraph, step);
            return DiscsAndLines.NONE;
        }
        if (graph.vertexCount() == 0) {
            overGraph.centred(
                    "empty", area.centre(), "This graph has no vertices.", FontFace.SANS.at(17), ColourRole.MUTED);
        }
        GraphMarks marks = StepMarks.of(graph, step);
        boolean coloured = graph.vertexCount() > 0
                && painter.hasBadges()
                && step.diagram()
                        .proof()
                        .filter(Verdict.Chordal.class::isInstance)
                        .isPresent();
        paintHeader(aroundGraph, coloured ? Style.COLOURING_HINT : size(step.overlay()));
        painter.paintOver(overGraph, marks, progress);
        return painter.discsAndLines(marks);
    }

    private String size(EdgeOverlay overlay) {
        List<EdgeOverlay.Link> links = overlay.links();
        if (links.isEmpty() || links.get(0).kind() != EdgeOverlay.Kind.ADDED) {
            return Style.size(graph);
        }
        boolean all = links.size() <= GraphMarks.MOST_LINKS;
        return Style.size(graph) + " · " + Style.count(links.size(), "added", "added") + (all ? "" : ", not all drawn");
    }

    private void paintHeader(DrawingSurface surface, String hint) {
        DrawingSurface header = surface.withPrefix("graph");
        Style.header(header, panel, "Graph", "");
        double x = panel.x() + Style.PADDING + 60;
        String fitted = Style.SMALL.fit(hint, panel.right() - BUTTON_WIDTH - x);
        header.text("size", x, Style.headerMiddle(panel), fitted, Style.SMALL, ColourRole.MUTED);
    }
}
