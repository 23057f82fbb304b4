package lexstep.figure.panel;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.ArrayTable;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;
import org.jspecify.annotations.Nullable;

/**
 * Draws the memory panel, a table with one row for each array and one column for each thread. If not all columns fit,
 * those that the step is about come first.
 */
public final class TablePainter {
    private static final int MIN_ROWS = 5;
    private static final double EXTRA_HEADER_HEIGHT = 6;
    private static final double WIDEST_COLUMN = 120;
    private static final int SAMPLED_COLUMNS = 16;

    private final DisplayNames names;
    private final int vertices;
    private final Rect panel;

    public TablePainter(DisplayNames names, int vertices, Rect panel) {
        this.names = names;
        this.vertices = vertices;
        this.panel = panel;
    }

    public VisibleRange paint(DrawingSurface surface, Step step, @Nullable Integer scrolledTo) {
        ArrayTable table = step.table();
        Rect body = Style.body(panel).inset(-2, -2, 0, 0);
        double rowHeight = Math.min(
                34,
                (body.height() - EXTRA_HEADER_HEIGHT)
                        / (1 + Math.max(MIN_ROWS, table.rows().size())));
        double headerHeight = rowHeight + EXTRA_HEADER_HEIGHT;
        double nameWidth = nameColumnWidth(table);
        double space = body.width() - nameWidth;
        Ints columns = mostImportantFirst(step);
        double minColumnWidth = columnWidth(table, columns);
        VisibleRange scroll = VisibleRange.around(0, (int) (space / minColumnWidth), vertices, scrolledTo);
        double width = Math.min(Math.max(70, minColumnWidth), space / Math.max(1, scroll.shown()));
        Style.header(surface, panel, table.title(), scroll.isPartial() ? hint(step, scroll) : "");
        surface.text("columns", body.x(), body.y() + headerHeight / 2, table.columns(), Style.MONO, ColourRole.MUTED);
        for (int row = 0; row < table.rows().size(); row++) {
            surface.text(
                    "row" + row,
                    body.x(),
                    body.y() + headerHeight + (row + 0.5) * rowHeight,
                    table.rows().get(row).name(),
                    Style.MONO,
                    ColourRole.MUTED);
        }
        Map<Integer, ColourRole> shades = shades(step.diagram());
        Chips headerChips = new Chips(names, Math.min(28, headerHeight - 4));
        for (int place = scroll.first(); place < scroll.end(); place++) {
            int x = scroll.isPartial() ? columns.get(place) : place;
            double left = body.x() + nameWidth + (place - scroll.first()) * width;
            surface.addPointerTarget(
                    new PointerSubject.Vertex(x),
                    new Rect(
                            left,
                            body.y(),
                            width,
                            headerHeight + rowHeight * table.rows().size()),
                    4);
            headerChips.drawShortName(
                    surface.withPrefix("head").withoutPointerTargets(),
                    x,
                    new Point(left + width / 2, body.y() + headerHeight / 2 - 0.5),
                    style(step, x));
            for (int row = 0; row < table.rows().size(); row++) {
                ArrayTable.Cell cell = table.rows().get(row).cells().apply(x);
                Rect area = new Rect(left, body.y() + headerHeight + row * rowHeight, width, rowHeight).inset(1.25);
                if (cell.set() != VertexGroup.NONE && cell.mark() != ArrayTable.Mark.LOST) {
                    surface.addPointerTarget(new PointerSubject.Set(cell.set()), area, 4);
                }
                paintCell(
                        surface,
                        "cell" + row + "/" + x,
                        cell,
                        area,
                        shades.getOrDefault(cell.set(), ColourRole.SURFACE));
            }
        }
        return scroll;
    }

    /** Returns the width of the first column, which holds the names of the rows. */
    private static double nameColumnWidth(ArrayTable table) {
        Stream<String> rowNames = table.rows().stream().map(ArrayTable.Row::name);
        double widest = Stream.concat(Stream.of(table.columns()), rowNames)
                .mapToDouble(Style.MONO::width)
                .max()
                .orElseThrow();
        return 6 + widest;
    }

    /** Returns the table's leading columns, then the threads that are still at work, and then the rest. */
    private Ints mostImportantFirst(Step step) {
        BitSet placed = new BitSet();
        step.table().leading().stream().forEach(placed::set);
        BitSet visited = new BitSet();
        step.order().stream().forEach(visited::set);
        IntStream active = IntStream.range(0, vertices).filter(x -> !visited.get(x));
        IntStream rest = IntStream.concat(active, visited.stream()).filter(x -> !placed.get(x));
        return Ints.from(IntStream.concat(step.table().leading().stream(), rest));
    }

    private String hint(Step step, VisibleRange scroll) {
        String count = scroll.shown() + " of " + scroll.total();
        String full = "current and its neighbours first · " + count;
        boolean fits = Style.STRONG.width(step.table().title()) + Style.SMALL.width(full) + 40 <= panel.width();
        return fits && scroll.first() == 0 && !ringed(step).isEmpty() ? full : count + " columns";
    }

    private static Ints ringed(Step step) {
        return step.diagram().asSets().map(sets -> sets.cues().neighbours()).orElse(Ints.EMPTY);
    }

    private static VertexStyle style(Step step, int x) {
        if (x == step.subject()) {
            return VertexStyle.solid(ColourRole.ACCENT);
        }
        if (step.iteration() > 0 && step.order().contains(x)) {
            return VertexStyle.FADED;
        }
        return ringed(step).contains(x) ? VertexStyle.RINGED : VertexStyle.PLAIN;
    }

    private void paintCell(DrawingSurface surface, String key, ArrayTable.Cell cell, Rect area, ColourRole shade) {
        Stroke border =
                switch (cell.mark()) {
                    case PLAIN -> surface.stroke(ColourRole.BORDER, 1);
                    case WRITTEN -> surface.stroke(ColourRole.ACCENT, 2);
                    case LOST -> surface.stroke(ColourRole.EDGE, 1).asDashed();
                    case WRONG -> surface.stroke(ColourRole.DANGER, 2);
                };
        boolean lost = cell.mark() == ArrayTable.Mark.LOST;
        ColourRole fill =
                switch (cell.mark()) {
                    case WRONG -> ColourRole.DANGER_TINT;
                    case LOST -> ColourRole.SURFACE;
                    case PLAIN, WRITTEN -> shade;
                };
        boolean vertex = cell.vertex() != Graph.NONE;
        double side = Math.min(26, area.height() + 2);
        // A cell that holds a vertex is drawn as that vertex's disc.
        surface.box(
                key,
                vertex ? Rect.around(area.centre(), new Chips(names, side).shortNameWidth(cell.vertex()), side) : area,
                vertex ? DrawingSurface.ROUND : 4,
                fill,
                vertex && cell.mark() == ArrayTable.Mark.PLAIN ? surface.stroke(ColourRole.INK, 1) : border);
        // A new set that lost the race to be linked has no name, only the address of its cell, which may not fit.
        boolean showsText = !lost || Style.MONO.width(cell.text()) <= area.width() - 2;
        String text = showsText ? Style.MONO.fit(cell.text(), area.width() - 2) : "lost";
        surface.centred(key + "/text", area.centre(), text, Style.MONO, lost ? ColourRole.MUTED : ColourRole.INK);
        if (lost && showsText) {
            double half = Style.MONO.width(text) / 2 + 1;
            surface.line(
                    key + "/struck",
                    area.centre().plus(-half, 1),
                    area.centre().plus(half, 1),
                    surface.stroke(ColourRole.MUTED, 1));
        }
    }

    /**
     * Returns a column width that fits NULL and any vertex, which keeps it steady from step to step, and that also fits
     * whatever else the first few columns hold in this step.
     */
    private double columnWidth(ArrayTable table, Ints columns) {
        double widest = Math.max(Style.MONO.width("NULL"), names.widestShortName(Style.STRONG) + 7);
        for (ArrayTable.Row row : table.rows()) {
            widest = columns.stream()
                    .limit(SAMPLED_COLUMNS)
                    .mapToObj(row.cells())
                    .filter(cell -> cell.mark() != ArrayTable.Mark.LOST)
                    .mapToDouble(cell -> Style.MONO.width(cell.text()))
                    .reduce(widest, Math::max);
        }
        return Math.min(WIDEST_COLUMN, widest + 5);
    }

    /** Returns the colour of each set by its id. An empty set has none, unless it has just been created. */
    private static Map<Integer, ColourRole> shades(Diagram diagram) {
        Map<Integer, ColourRole> shades = new HashMap<>();
        diagram.groups().stream()
                .filter(group -> !group.members().isEmpty() || group.status() == VertexGroup.Status.NEW)
                .forEach(group -> shades.put(group.id(), ColourRole.shade(group.shade())));
        return shades;
    }
}
