package lexstep.figure.illustration;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.trace.EdgeOverlay;

/**
 * The matrix of the sample "A sparse matrix", whose unknowns lie on a mesh of 3 × 3 points. An edge is an entry that is
 * not zero, and a fill edge is a zero that elimination destroys.
 */
final class MeshMatrix implements Illustration {
    private static final int SIDE = 3;
    private static final int UNKNOWNS = SIDE * SIDE;
    private static final List<String> NAMES =
            IntStream.rangeClosed(1, UNKNOWNS).mapToObj(Integer::toString).toList();
    private static final double CELL = 16.5;
    private static final double KEY_HEIGHT = 20;

    @Override
    public boolean explains(Graph graph) {
        return Illustration.isGraphOf(graph, NAMES, MeshMatrix::areMeshNeighbours);
    }

    private static boolean areMeshNeighbours(int i, int j) {
        return Math.abs(i / SIDE - j / SIDE) + Math.abs(i % SIDE - j % SIDE) == 1;
    }

    @Override
    public double width() {
        return (UNKNOWNS + 1) * CELL;
    }

    @Override
    public double height() {
        return (UNKNOWNS + 1) * CELL + KEY_HEIGHT;
    }

    @Override
    public void paint(
            DrawingSurface surface, Rect area, Graph graph, IntFunction<VertexStyle> styles, EdgeOverlay overlay) {
        Rect entries = new Rect(area.x() + CELL, area.y() + CELL, UNKNOWNS * CELL, UNKNOWNS * CELL);
        surface.outline("frame", entries, 0, surface.stroke(ColourRole.EDGE, 1));
        for (int row = 0; row < UNKNOWNS; row++) {
            surface.centred("row" + row, centre(entries, row, -1), NAMES.get(row), Style.SMALL, ColourRole.MUTED);
            surface.centred("column" + row, centre(entries, -1, row), NAMES.get(row), Style.SMALL, ColourRole.MUTED);
            for (int column = 0; column < UNKNOWNS; column++) {
                if (row == column || areMeshNeighbours(row, column)) {
                    paintEntry(surface, "entry" + row + "/" + column, centre(entries, row, column));
                }
            }
        }
        // The key takes the colour of the latest fill, as the legend of the drawing does.
        ColourRole colour = ColourRole.SUCCESS;
        for (EdgeOverlay.Link link : overlay.links()) {
            if (link.kind() == EdgeOverlay.Kind.ADDED) {
                int i = NAMES.indexOf(graph.name(link.from()));
                int j = NAMES.indexOf(graph.name(link.to()));
                colour = link.emphasis() == EdgeOverlay.Emphasis.FRESH ? ColourRole.ACCENT : ColourRole.SUCCESS;
                paintFill(surface, "fill" + i + "/" + j, centre(entries, i, j), colour);
                paintFill(surface, "fill" + j + "/" + i, centre(entries, j, i), colour);
            }
        }
        Point key = new Point(entries.x() + CELL / 2, area.bottom() - KEY_HEIGHT / 2 + 2);
        paintEntry(surface, "key/entry", key);
        surface.text("key/entry/text", key.x() + CELL / 2, key.y(), "not zero", Style.SMALL, ColourRole.MUTED);
        Point fillKey = key.plus(6 * CELL, 0);
        paintFill(surface, "key/fill", fillKey, colour);
        surface.text("key/fill/text", fillKey.x() + CELL / 2, key.y(), "fill", Style.SMALL, ColourRole.MUTED);
    }

    private static void paintEntry(DrawingSurface surface, String key, Point centre) {
        surface.box(key, Rect.around(centre, 0.6 * CELL, 0.6 * CELL), 1, ColourRole.MUTED, Stroke.NONE);
    }

    /** Fill is a cross, so that it differs from the other entries in black and white too. */
    private static void paintFill(DrawingSurface surface, String key, Point centre, ColourRole colour) {
        double arm = 0.3 * CELL;
        Stroke stroke = surface.stroke(colour, 2.6);
        surface.line(key + "/down", centre.plus(-arm, -arm), centre.plus(arm, arm), stroke);
        surface.line(key + "/up", centre.plus(-arm, arm), centre.plus(arm, -arm), stroke);
    }

    private static Point centre(Rect entries, int row, int column) {
        return new Point(entries.x() + (column + 0.5) * CELL, entries.y() + (row + 0.5) * CELL);
    }
}
