package lexstep.figure.graph;

import java.util.ArrayList;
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
 * Draws a graph that is too large for discs and lines as its adjacency matrix. Rows and columns follow the search's
 * order as far as it is known: first the visited vertices, and then the groups of unvisited ones, starting with the
 * group that the search will take from next.
 */
final class MatrixPainter {
    /**
     * About this many arcs are read for one picture. Beyond that, a row of pixels shows only some of the vertices that
     * share it, so that a step stays quick.
     */
    private static final int ARC_BUDGET = 1_500_000;

    private static final int MAX_PIXELS = 600;
    private static final double MARGIN = 8;

    /** A pixel's colour is a level from 0, for no edge, to this, for edges in all the cells that it covers. */
    private static final int DARKEST_LEVEL = 15;

    private static final int LIGHTEST_EDGE_LEVEL = 6;

    private static final double MIN_ROW_HEIGHT_FOR_NAMES = 15;
    private static final double MAX_NAME_WIDTH_IN_LEGEND = 120;
    private static final double MIN_CAPTION_WIDTH = 104;
    private static final double CAPTION_LINE_HEIGHT = 19;

    private final Graph graph;
    private final DisplayNames names;
    private final Rect bounds;
    private final Rect square;
    private final Camera camera;

    MatrixPainter(Graph graph, DisplayNames names, Rect bounds, Camera camera) {
        this.graph = graph;
        this.names = names;
        this.bounds = bounds;
        this.camera = camera.confined();
        double labels = names.widestShortName(Style.SMALL) + MARGIN + 10;
        double side = Math.min(bounds.height() - 4, bounds.width() - labels - 6);
        this.square = new Rect(bounds.x() + labels, bounds.y() + 2, side, side);
    }

    /** Returns the place of the matrix itself. */
    Rect square() {
        return square;
    }

    /** Lists what the colours of a step's matrix mean, the most important first. */
    List<Legend.Entry> legend(Step step) {
        List<Legend.Entry> entries = new ArrayList<>();
        if (outlined(step) != Graph.NONE) {
            String name = Style.SMALL.fit(graph.name(outlined(step)), MAX_NAME_WIDTH_IN_LEGEND);
            entries.add(new Legend.Entry(
                    new Legend.Cell(ColourRole.SURFACE, ColourRole.ACCENT), "row of " + name, "row " + name));
        }
        if (!step.order().isEmpty()) {
            entries.add(entry(ColourRole.ACCENT, "edge at a visited vertex", "visited"));
        }
        if (step.order().size() < graph.vertexCount()) {
            entries.add(entry(ColourRole.INK, step.order().isEmpty() ? "edge" : "other edge", "edge"));
        }
        if (step.overlay().links().stream().anyMatch(link -> link.kind() == EdgeOverlay.Kind.ADDED)) {
            entries.add(entry(ColourRole.SUCCESS, "fill edge", "fill"));
        }
        return entries;
    }

    private static Legend.Entry entry(ColourRole colour, String meaning, String briefly) {
        return new Legend.Entry(new Legend.Cell(colour, colour), meaning, briefly);
    }

    /** Returns the vertex whose row is outlined, or {@code Graph.NONE}. */
    private static int outlined(Step step) {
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
        VisiblePart visible =
                new VisiblePart(rows, top, left, span, side, step.order().size());

        surface.raster("matrix", square, side, pixels(surface, visible, step.overlay()));
        surface.outline("matrix/rim", square, 0, surface.stroke(ColourRole.BORDER, 1));
        paintShades(surface, step, visible);
        int focus = outlined(step);
        double cell = square.height() / span;
        for (int row = top; row < top + span; row++) {
            Rect strip = new Rect(square.x(), square.y() + (row - top) * cell, square.width(), cell);
            if (rows[row] == focus) {
                surface.outline("matrix/current", strip, 0, surface.stroke(ColourRole.ACCENT, 1.5));
            }
            if (cell >= MIN_ROW_HEIGHT_FOR_NAMES) {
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
        paintCaption(surface, visible);
    }

    /**
     * The square part of the reordered matrix that is shown: {@code span} rows from {@code top} and as many columns
     * from {@code left}, drawn as {@code side} × {@code side} pixels.
     */
    @SuppressWarnings("ArrayRecordComponent") // The record is private and is never compared.
    private record VisiblePart(int[] rows, int top, int left, int span, int side, int visited) {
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

    private Ints pixels(DrawingSurface surface, VisiblePart visible, EdgeOverlay overlay) {
        int side = visible.side();
        int[] columnOf = new int[graph.vertexCount()];
        Arrays.fill(columnOf, side);
        for (int offset = 0; offset < visible.span(); offset++) {
            columnOf[visible.rows()[visible.left() + offset]] = visible.pixel(offset);
        }
        int[] done = gradient(surface.colour(ColourRole.ACCENT_TINT), surface.colour(ColourRole.ACCENT));
        int[] waiting = gradient(surface.colour(ColourRole.SURFACE), surface.colour(ColourRole.INK));
        int[] pixels = new int[side * side];
        int[] counts = new int[side + 1];
        BitSet added = added(visible, columnOf, overlay);
        int fill = surface.colour(ColourRole.SUCCESS_TINT)
                .towards(surface.colour(ColourRole.SUCCESS), 0.45)
                .rgb();
        for (int y = 0; y < side; y++) {
            Arrays.fill(counts, 0);
            int rowsRead = countArcs(visible, y, columnOf, counts);
            double cells = rowsRead * (double) visible.span() / side;
            for (int x = 0; x < side; x++) {
                boolean inVisitedPart = Math.min(visible.top() + visible.offset(y), visible.left() + visible.offset(x))
                        < visible.visited();
                // A lone edge must still show among the hundreds of cells that share its pixel.
                int level = counts[x] == 0
                        ? 0
                        : (int) Math.min(DARKEST_LEVEL, LIGHTEST_EDGE_LEVEL + 9.5 * counts[x] / cells);
                boolean hasOnlyAddedEdges = level == 0 && added.get(y * side + x);
                int[] colours = inVisitedPart ? done : waiting;
                pixels[y * side + x] = hasOnlyAddedEdges ? fill : colours[level];
            }
        }
        return Ints.wrap(pixels);
    }

    /** Returns the pixels that hold an edge which the step adds to the graph. */
    private BitSet added(VisiblePart visible, int[] columnOf, EdgeOverlay overlay) {
        int side = visible.side();
        int[] rowOf = new int[graph.vertexCount()];
        Arrays.fill(rowOf, side);
        for (int offset = 0; offset < visible.span(); offset++) {
            rowOf[visible.rows()[visible.top() + offset]] = visible.pixel(offset);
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

    private int countArcs(VisiblePart visible, int y, int[] columnOf, int[] counts) {
        int arcs = 0;
        int offset = visible.offset(y);
        for (; offset < visible.offset(y + 1) && arcs <= ARC_BUDGET / visible.side(); offset++) {
            int v = visible.rows()[visible.top() + offset];
            for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
                counts[columnOf[graph.arcTarget(arc)]]++;
            }
            arcs += graph.degree(v);
        }
        return offset - visible.offset(y);
    }

    private static int[] gradient(Colour empty, Colour full) {
        return IntStream.rangeClosed(0, DARKEST_LEVEL)
                .map(level ->
                        empty.towards(full, level / (double) DARKEST_LEVEL).rgb())
                .toArray();
    }

    /** Fills the margin beside each row with the colour of the group that the row's vertex is in. */
    private void paintShades(DrawingSurface surface, Step step, VisiblePart visible) {
        int[] colours = new int[graph.vertexCount()];
        Arrays.fill(colours, surface.colour(ColourRole.ACCENT).rgb());
        for (VertexGroup group : waiting(step)) {
            int colour = surface.colour(ColourRole.shade(group.shade())).rgb();
            group.members().stream().forEach(v -> colours[v] = colour);
        }
        Ints strip = Ints.from(IntStream.range(0, visible.side())
                .map(y -> colours[visible.rows()[visible.top() + visible.offset(y)]]));
        surface.raster(
                "matrix/shades", new Rect(square.x() - MARGIN, square.y(), MARGIN - 2, square.height()), 1, strip);
    }

    /** Says what the picture is, to the right of the matrix or, in a tall panel, below it. */
    private void paintCaption(DrawingSurface surface, VisiblePart visible) {
        Rect beside = new Rect(square.right() + 14, square.y(), bounds.right() - square.right() - 20, square.height());
        boolean isBeside = beside.width() >= MIN_CAPTION_WIDTH;
        Rect area = isBeside
                ? beside
                : new Rect(square.x(), square.bottom() + 4, square.width(), bounds.bottom() - square.bottom() - 4);
        List<String> facts = new ArrayList<>(List.of(Style.size(graph), visible.visited() + " visited"));
        if (visible.span() < graph.vertexCount()) {
            facts.add("Rows " + (visible.top() + 1) + "–" + (visible.top() + visible.span()));
            facts.add("Columns " + (visible.left() + 1) + "–" + (visible.left() + visible.span()));
        }
        String caption =
                "The adjacency matrix, in the order of the search.\n" + String.join(isBeside ? "\n" : " · ", facts);
        List<String> lines = Style.SMALL.wrap(caption, area.width());
        for (int index = 0; index < lines.size() && CAPTION_LINE_HEIGHT * (index + 1) <= area.height(); index++) {
            surface.text(
                    "matrix/legend" + index,
                    area.x(),
                    area.y() + CAPTION_LINE_HEIGHT * (index + 0.5),
                    lines.get(index),
                    Style.SMALL,
                    ColourRole.MUTED);
        }
    }
}
