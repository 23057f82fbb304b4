package lexstep.figure.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.figure.Colour;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;

/**
 * A graph too large to draw, as its adjacency matrix. Rows and columns are in the search's order as far as it is
 * known: the visited vertices, then the groups from the most urgent down.
 */
final class MatrixPainter {
    /** Past this many arcs, a row of pixels shows some of its vertices only, so that a step stays quick. */
    private static final int ARC_BUDGET = 1_500_000;

    private static final int MAX_PIXELS = 600;
    private static final double MARGIN = 8;

    private final Graph graph;
    private final DisplayNames names;
    private final Rect room;
    private final Rect square;
    private final Camera camera;

    MatrixPainter(Graph graph, DisplayNames names, Rect room, Camera camera) {
        this.graph = graph;
        this.names = names;
        this.room = room;
        this.camera = camera.confined();
        double labels = names.widestShortName(Style.SMALL) + MARGIN + 10;
        double side = Math.min(room.height() - 4, room.width() - labels - 6);
        this.square = new Rect(room.x() + labels, room.y() + 2, side, side);
    }

    /** Returns the place of the matrix itself. */
    Rect square() {
        return square;
    }

    /** Returns the vertex whose row is outlined, or {@code Graph.NONE}. */
    static int outlined(Step step) {
        return step.current() == Graph.NONE ? step.subject() : step.current();
    }

    void paint(DrawingSurface surface, Step step) {
        int n = graph.vertexCount();
        int[] rows = permutation(step);
        int span = Math.max(1, Math.min(n, (int) Math.round(n / camera.zoom())));
        Point corner = camera.toUnit(new Point(square.x(), square.y()), square);
        int top = Math.max(0, Math.min(n - span, (int) Math.round(corner.y() * n)));
        int left = Math.max(0, Math.min(n - span, (int) Math.round(corner.x() * n)));
        int side = Math.min(span, Math.min(MAX_PIXELS, (int) (square.width() * surface.scale())));
        Window window = new Window(rows, top, left, span, side, step.order().size());

        surface.raster("matrix", square, side, pixels(surface, window, step.overlay()));
        surface.outline("matrix/rim", square, 0, surface.stroke(ColourRole.BORDER, 1));
        paintShades(surface, step, window);
        int focus = outlined(step);
        double cell = square.height() / span;
        for (int row = top; row < top + span; row++) {
            Rect strip = new Rect(square.x(), square.y() + (row - top) * cell, square.width(), cell);
            if (rows[row] == focus) {
                surface.outline("matrix/current", strip, 0, surface.stroke(ColourRole.ACCENT, 1.5));
            }
            if (cell >= 15) {
                double x = square.x() - MARGIN - 4;
                surface.textBefore(
                        "matrix/row" + rows[row],
                        x,
                        strip.centre().y(),
                        names.shortName(rows[row]),
                        Style.SMALL,
                        ColourRole.INK);
                surface.addPointerTarget(new PointerSubject.Vertex(rows[row]), strip, 0);
            }
        }
        paintLegend(surface, window);
    }

    /** The part of the permuted matrix that is shown, as {@code side} × {@code side} pixels. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Window(int[] rows, int top, int left, int span, int side, int visited) {
        int pixel(int offset) {
            return (int) ((long) offset * side / span);
        }

        int offset(int pixel) {
            return (int) (((long) pixel * span + side - 1) / side);
        }
    }

    /** Returns the groups of the vertices that are still to be visited. */
    private List<VertexGroup> waiting(Step step) {
        return step.order().size() < graph.vertexCount() ? step.diagram().groups() : List.of();
    }

    private int[] permutation(Step step) {
        List<VertexGroup> groups = waiting(step);
        IntStream waiting = IntStream.range(0, groups.size())
                .flatMap(index -> groups.get(groups.size() - 1 - index).members().stream());
        boolean[] placed = new boolean[graph.vertexCount()];
        int[] rows = new int[graph.vertexCount()];
        int count = 0;
        for (int v : IntStream.concat(IntStream.concat(step.order().stream(), waiting), IntStream.range(0, rows.length))
                .toArray()) {
            if (!placed[v]) {
                placed[v] = true;
                rows[count++] = v;
            }
        }
        return rows;
    }

    private Ints pixels(DrawingSurface surface, Window window, EdgeOverlay overlay) {
        int side = window.side();
        int[] columnOf = new int[graph.vertexCount()];
        Arrays.fill(columnOf, side);
        for (int offset = 0; offset < window.span(); offset++) {
            columnOf[window.rows()[window.left() + offset]] = window.pixel(offset);
        }
        int[] done = ramp(surface.colour(ColourRole.ACCENT_TINT), surface.colour(ColourRole.ACCENT));
        int[] waiting = ramp(surface.colour(ColourRole.SURFACE), surface.colour(ColourRole.INK));
        int[] pixels = new int[side * side];
        int[] counts = new int[side + 1];
        BitSet added = added(window, columnOf, overlay);
        int fill = surface.colour(ColourRole.SUCCESS_TINT)
                .towards(surface.colour(ColourRole.SUCCESS), 0.45)
                .rgb();
        for (int y = 0; y < side; y++) {
            Arrays.fill(counts, 0);
            int rowsRead = countArcs(window, y, columnOf, counts);
            double cells = rowsRead * (double) window.span() / side;
            for (int x = 0; x < side; x++) {
                boolean past =
                        Math.min(window.top() + window.offset(y), window.left() + window.offset(x)) < window.visited();
                // A lone edge must still show among the hundreds of cells that share its pixel.
                int level = counts[x] == 0 ? 0 : (int) Math.min(15, 6 + 9.5 * counts[x] / cells);
                pixels[y * side + x] =
                        level == 0 && added.get(y * side + x) ? fill : past ? done[level] : waiting[level];
            }
        }
        return Ints.wrap(pixels);
    }

    /** Returns the pixels that hold an edge which the step adds to the graph. */
    private BitSet added(Window window, int[] columnOf, EdgeOverlay overlay) {
        int side = window.side();
        int[] rowOf = new int[graph.vertexCount()];
        Arrays.fill(rowOf, side);
        for (int offset = 0; offset < window.span(); offset++) {
            rowOf[window.rows()[window.top() + offset]] = window.pixel(offset);
        }
        BitSet added = new BitSet();
        for (EdgeOverlay.Link link : overlay.links()) {
            if (link.kind() == EdgeOverlay.Kind.ADDED && columnOf[link.to()] < side) {
                added.set(rowOf[link.from()] * side + columnOf[link.to()]);
            }
            if (link.kind() == EdgeOverlay.Kind.ADDED && columnOf[link.from()] < side) {
                added.set(rowOf[link.to()] * side + columnOf[link.from()]);
            }
        }
        return added;
    }

    private int countArcs(Window window, int y, int[] columnOf, int[] counts) {
        int arcs = 0;
        int offset = window.offset(y);
        for (; offset < window.offset(y + 1) && arcs <= ARC_BUDGET / window.side(); offset++) {
            int v = window.rows()[window.top() + offset];
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                counts[columnOf[graph.arcTarget(arc)]]++;
            }
            arcs += graph.degree(v);
        }
        return offset - window.offset(y);
    }

    private static int[] ramp(Colour empty, Colour full) {
        return IntStream.range(0, 16)
                .map(level -> empty.towards(full, level / 15.0).rgb())
                .toArray();
    }

    /** Colours the margin beside each row as its vertex's group. */
    private void paintShades(DrawingSurface surface, Step step, Window window) {
        int[] colours = new int[graph.vertexCount()];
        Arrays.fill(colours, surface.colour(ColourRole.ACCENT).rgb());
        for (VertexGroup group : waiting(step)) {
            int colour = surface.colour(ColourRole.shade(group.shade())).rgb();
            group.members().stream().forEach(v -> colours[v] = colour);
        }
        Ints strip = Ints.from(
                IntStream.range(0, window.side()).map(y -> colours[window.rows()[window.top() + window.offset(y)]]));
        surface.raster(
                "matrix/shades", new Rect(square.x() - MARGIN, square.y(), MARGIN - 2, square.height()), 1, strip);
    }

    private void paintLegend(DrawingSurface surface, Window window) {
        double x = square.right() + 14;
        String part = window.span() == graph.vertexCount()
                ? ""
                : "\nRows " + (window.top() + 1) + "–" + (window.top() + window.span()) + "\nColumns "
                        + (window.left() + 1) + "–" + (window.left() + window.span());
        String legend = "The adjacency matrix, in the order of the search.\n" + window.visited() + " visited." + part;
        List<String> lines = room.right() - x < 110 ? List.of() : Style.SMALL.wrap(legend, room.right() - x - 6);
        for (int index = 0; index < lines.size() && 19 * (index + 1) <= square.height(); index++) {
            surface.text(
                    "matrix/legend" + index,
                    x,
                    square.y() + 10 + 19 * index,
                    lines.get(index),
                    Style.SMALL,
                    ColourRole.MUTED);
        }
    }
}
