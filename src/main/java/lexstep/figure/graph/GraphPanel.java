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

/** The graph's panel: its header, the drawing or the matrix, and the order below. */
public final class GraphPanel {
    /** The header's right end is kept free for the window's Fit button. */
    private static final double BUTTON_WIDTH = 56;

    private final Graph graph;
    private final Rect panel;
    private final Rect area;
    private final OrderStrip order;
    private final @Nullable GraphPainter drawing;
    private final MatrixPainter matrix;

    /** Takes the geometry of the drawing in {@link #areaIn} the panel. Without one, the camera looks at the matrix. */
    public GraphPanel(
            Graph graph, DisplayNames names, Optional<GraphGeometry> geometry, Rect panel, Camera camera, Theme theme) {
        this.graph = graph;
        this.panel = panel;
        this.area = areaIn(panel);
        this.order = new OrderStrip(names, panel);
        this.drawing = geometry.map(drawn -> new GraphPainter(graph, names, drawn, theme, drawn.scale()))
                .orElse(null);
        this.matrix = new MatrixPainter(graph, names, area, camera);
    }

    /** Returns what a panel has left between its header and the order. */
    public static Rect areaIn(Rect panel) {
        return panel.inset(Style.HEADER, 2, OrderStrip.areaIn(panel).height() + 9, 2);
    }

    /** Returns the room of the drawing or the matrix, with their captions. */
    public Rect area() {
        return area;
    }

    /** Returns the area that the camera moves in. */
    public Rect cameraArea() {
        return drawing == null ? matrix.square() : area;
    }

    public Optional<Projection> projection() {
        return Optional.ofNullable(drawing).map(GraphPainter::projection);
    }

    /** Draws the keyframe on the two surfaces, and returns the network that lies behind {@code over}. */
    public DiscsAndLines paint(DrawingSurface over, DrawingSurface around, Step step, double progress) {
        order.paint(around, step.order(), step.subject(), step.notation());
        if (drawing == null) {
            int outlined = MatrixPainter.outlined(step);
            paintHeader(
                    around,
                    outlined == Graph.NONE
                            ? Style.size(graph)
                            : "outlined: " + graph.name(outlined) + " · " + Style.size(graph));
            matrix.paint(over, step);
            return DiscsAndLines.NONE;
        }
        if (graph.vertexCount() == 0) {
            over.centred("empty", area.centre(), "This graph has no vertices.", FontFace.SANS.at(17), ColourRole.MUTED);
        }
        GraphMarks marks = StepMarks.of(graph, step);
        boolean coloured = graph.vertexCount() > 0
                && drawing.hasBadges()
                && step.diagram()
                        .proof()
                        .filter(Verdict.Chordal.class::isInstance)
                        .isPresent();
        paintHeader(around, coloured ? Style.COLOURING_HINT : size(step.overlay()));
        drawing.paintOver(over, marks, progress);
        return drawing.discsAndLines(marks);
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
