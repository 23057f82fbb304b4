package lexstep.figure.illustration;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.trace.EdgeOverlay;

/**
 * Shares an area between the drawing of a graph and the picture of what the graph stands for, if it has one.
 *
 * <p>The picture is found by the graph's names and edges. So it stays with a sample that is saved, exported or put into a
 * lecture, and it goes as soon as an edit makes it untrue.
 */
public final class IllustratedArea {
    private static final List<Illustration> ALL = List.of(new MeshMatrix(), new RegisterProgram(), new Timetable());
    private static final double GAP = 8;

    /** The picture is left out rather than leave the drawing less than this. */
    private static final double MIN_DRAWING_WIDTH = 210;

    private static final double MIN_DRAWING_HEIGHT = 120;

    private final Graph graph;
    private final Optional<Illustration> illustration;
    private final Rect picture;
    private final Rect drawing;

    public IllustratedArea(Graph graph, Rect area) {
        this.graph = graph;
        Optional<Illustration> found =
                ALL.stream().filter(each -> each.explains(graph)).findFirst();
        double width = found.map(Illustration::width).orElse(0.0);
        double height = found.map(Illustration::height).orElse(0.0);
        Rect beside = area.inset(0, 0, 0, width + 2 * GAP);
        Rect below = area.inset(height + GAP, 0, 0, 0);
        boolean fitsBeside = height <= area.height() && beside.width() >= MIN_DRAWING_WIDTH;
        boolean fitsAbove = width + GAP <= area.width() && below.height() >= MIN_DRAWING_HEIGHT;
        boolean atTheSide =
                fitsBeside && (!fitsAbove || beside.width() * beside.height() > below.width() * below.height());
        illustration = found.filter(any -> fitsBeside || fitsAbove);
        picture = atTheSide
                ? new Rect(area.x() + GAP, area.centre().y() - height / 2, width, height)
                : new Rect(area.centre().x() - width / 2, area.y() + 2, width, height);
        drawing = illustration.isEmpty() ? area : atTheSide ? beside : below;
    }

    /** Returns the area that is left for the graph's discs and lines. */
    public Rect drawing() {
        return drawing;
    }

    public boolean hasPicture() {
        return illustration.isPresent();
    }

    /** Draws the picture, if there is one. The overlay's added edges are the fill. */
    public void paint(DrawingSurface surface, IntFunction<VertexStyle> styles, EdgeOverlay overlay) {
        illustration.ifPresent(
                shown -> shown.paint(surface.withPrefix("illustration"), picture, graph, styles, overlay));
    }
}
