package lexstep.figure.graph;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;

/**
 * A row that names the marks on the drawing. If the row is too long, the entries use fewer words, and then the last
 * ones are left out.
 */
final class Legend {
    private static final double SYMBOL_SIZE = 13;
    private static final double LINE_LENGTH = 18;
    private static final double GAP_AFTER_SYMBOL = 4;
    private static final double GAP_BETWEEN_ENTRIES = 11;

    private final List<Entry> entries;

    /** A mark, with its meaning in full and in a word or two. */
    record Entry(Symbol symbol, String meaning, String briefly) {}

    /** A small copy of a mark. */
    sealed interface Symbol {
        default double width() {
            return SYMBOL_SIZE;
        }

        void paint(DrawingSurface surface, Rect area);
    }

    record Disc(VertexStyle style) implements Symbol {
        @Override
        public void paint(DrawingSurface surface, Rect area) {
            Stroke rim = surface.stroke(style.outline(), Math.min(2.6, style.outlineWidth()));
            surface.box("disc", area, DrawingSurface.ROUND, style.fill(), rim);
        }
    }

    /** The ring that stands a little way off a disc. */
    record Ring(ColourRole colour) implements Symbol {
        @Override
        public void paint(DrawingSurface surface, Rect area) {
            surface.outline("ring", area.inset(-1), DrawingSurface.ROUND, surface.stroke(colour, 1.8));
            surface.box(
                    "disc",
                    area.inset(2.5),
                    DrawingSurface.ROUND,
                    ColourRole.SURFACE,
                    surface.stroke(ColourRole.INK, 1));
        }
    }

    record Line(ColourRole colour, boolean dashed) implements Symbol {
        @Override
        public double width() {
            return LINE_LENGTH;
        }

        @Override
        public void paint(DrawingSurface surface, Rect area) {
            Stroke stroke = dashed ? surface.stroke(colour, 2).asDashed() : surface.stroke(colour, 3);
            surface.line(
                    "line", area.centre().plus(-width() / 2, 0), area.centre().plus(width() / 2, 0), stroke);
        }
    }

    /** A cell or a row of the adjacency matrix. */
    record Cell(ColourRole fill, ColourRole rim) implements Symbol {
        @Override
        public void paint(DrawingSurface surface, Rect area) {
            surface.box("cell", area.inset(1), 0, fill, surface.stroke(rim, 1.5));
        }
    }

    record Badge(String text, boolean pale) implements Symbol {
        @Override
        public double width() {
            return Math.max(SYMBOL_SIZE + 2, Style.SMALL.width(text) + 5);
        }

        @Override
        public void paint(DrawingSurface surface, Rect area) {
            surface.box(
                    "badge",
                    area.inset(-2, 0, -2, 0),
                    2.5,
                    pale ? ColourRole.BACKDROP : ColourRole.INK,
                    pale ? surface.stroke(ColourRole.EDGE, 0.8) : Stroke.NONE);
            surface.centred(
                    "badge/text", area.centre(), text, Style.SMALL, pale ? ColourRole.MUTED : ColourRole.SURFACE);
        }
    }

    record Label(VertexLabel label) implements Symbol {
        @Override
        public double width() {
            return label.width(Style.MIN_FONT_SIZE);
        }

        @Override
        public void paint(DrawingSurface surface, Rect area) {
            label.paint(surface, area.inset(-2.5, 0, -2.5, 0), Style.MIN_FONT_SIZE);
        }
    }

    /** Takes the entries, the most important first. */
    Legend(List<Entry> entries) {
        this.entries = entries;
    }

    /** Draws the legend so that it ends at the right edge of the row, and returns the x at which it starts. */
    double paint(DrawingSurface surface, Rect row) {
        boolean inFull = width(entries, true) <= row.width();
        List<Entry> shown = new ArrayList<>(entries);
        while (!shown.isEmpty() && width(shown, inFull) > row.width()) {
            shown.remove(shown.size() - 1);
        }
        double start = row.right() - width(shown, inFull);
        double x = start;
        double y = row.centre().y();
        for (Entry entry : shown) {
            DrawingSurface own = surface.withPrefix(entry.briefly());
            double width = entry.symbol().width();
            entry.symbol().paint(own, new Rect(x, y - SYMBOL_SIZE / 2, width, SYMBOL_SIZE));
            own.text("meaning", x + width + GAP_AFTER_SYMBOL, y, words(entry, inFull), Style.SMALL, ColourRole.MUTED);
            x += width(List.of(entry), inFull) + GAP_BETWEEN_ENTRIES;
        }
        return start;
    }

    private static double width(List<Entry> some, boolean inFull) {
        double gaps = Math.max(0, some.size() - 1) * GAP_BETWEEN_ENTRIES;
        return gaps
                + some.stream()
                        .mapToDouble(entry ->
                                entry.symbol().width() + GAP_AFTER_SYMBOL + Style.SMALL.width(words(entry, inFull)))
                        .sum();
    }

    private static String words(Entry entry, boolean inFull) {
        return inFull ? entry.meaning() : entry.briefly();
    }
}
