package lexstep.figure.text;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.text.LineBreaker.Piece;
import lexstep.figure.text.PageText.Block;
import lexstep.figure.text.PageText.Kind;

/** Blocks of text set one below the other, at one size of type and one width. Lengths are multiples of that size. */
final class TextColumn {
    private static final double LINE_HEIGHT = 1.35;
    private static final double GAP = 0.7;
    private static final double GAP_IN_LIST = 0.35;
    private static final double INDENT = 1.5;
    private static final double BOX_PADDING = 0.5;
    private static final double BAR_WIDTH = 0.2;

    /** Lists that are nested deeper are indented no further, so that their text keeps some room. */
    private static final int DEEPEST_INDENT = 5;

    private final double size;
    private final double width;
    private final List<SetBlock> blocks = new ArrayList<>();
    private final double height;

    /** A block with its lines, and the place at which the first line starts. */
    private record SetBlock(Block block, double x, double y, List<List<Piece>> lines) {}

    TextColumn(List<Block> text, double size, double width) {
        this.size = size;
        this.width = width;
        double y = 0;
        for (Block block : text) {
            if (!blocks.isEmpty()) {
                boolean inList = block.depth() > 0
                        && blocks.get(blocks.size() - 1).block().depth() > 0;
                y += size * (inList ? GAP_IN_LIST : GAP);
            }
            double padding = padding(block);
            double x = Math.min(DEEPEST_INDENT, block.depth()) * INDENT * size + 2 * padding;
            List<List<Piece>> lines =
                    new LineBreaker(block.spans(), size, block.kind() == Kind.HEADING).lines(width - x - padding);
            blocks.add(new SetBlock(block, x, y + padding, lines));
            y += Math.max(1, lines.size()) * lineHeight() + 2 * padding;
        }
        height = y;
    }

    double height() {
        return height;
    }

    /** Tells whether a line of code is too long for the column, and so has been broken. */
    boolean breaksCode() {
        return blocks.stream()
                .anyMatch(set -> set.block().kind() == Kind.CODE
                        && set.lines().size()
                                > set.block().spans().get(0).text().split("\n", -1).length);
    }

    double lineHeight() {
        return LINE_HEIGHT * size;
    }

    /** Counts the lines that end lower than the room. */
    int linesBelow(double room) {
        return blocks.stream()
                .mapToInt(set -> set.lines().size() - linesAbove(set, room))
                .sum();
    }

    /** Draws the lines that fit into the area, which is as wide as the column. */
    void paint(DrawingSurface surface, Rect area, boolean centred) {
        for (int index = 0; index < blocks.size(); index++) {
            SetBlock set = blocks.get(index);
            DrawingSurface own = surface.withPrefix(Integer.toString(index));
            int lines = linesAbove(set, area.height());
            if (lines > 0) {
                paintTrim(own, set, area, lines);
            }
            for (int line = 0; line < lines; line++) {
                List<Piece> pieces = set.lines().get(line);
                double unused = pieces.isEmpty()
                        ? 0
                        : width - pieces.get(pieces.size() - 1).right();
                double x = area.x() + (centred ? unused / 2 : set.x());
                double y = area.y() + set.y() + (line + 0.5) * lineHeight();
                paintLine(own.withPrefix(Integer.toString(line)), pieces, x, y);
            }
        }
    }

    private void paintLine(DrawingSurface surface, List<Piece> pieces, double x, double middle) {
        double baseline = middle + FontFace.SANS.at(size).capHeight() / 2;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            surface.text(
                    Integer.toString(index),
                    x + piece.x(),
                    baseline - piece.font().capHeight() / 2,
                    piece.text(),
                    piece.font(),
                    piece.emphasised() ? ColourRole.ACCENT : ColourRole.INK);
        }
    }

    /** Draws the box behind code or a quote, and the bullet or number of a list's item. */
    private void paintTrim(DrawingSurface surface, SetBlock set, Rect area, int lines) {
        Block block = set.block();
        double padding = padding(block);
        double top = area.y() + set.y();
        if (padding > 0) {
            double left = block.quoted() ? 0 : set.x() - 2 * padding;
            Rect box = new Rect(area.x() + left, top - padding, width - left, lines * lineHeight() + 2 * padding);
            surface.box(
                    "box",
                    box,
                    BAR_WIDTH * size,
                    block.quoted() ? ColourRole.ACCENT_TINT : ColourRole.BACKDROP,
                    block.quoted() ? Stroke.NONE : surface.stroke(ColourRole.BORDER, 1));
            if (block.quoted()) {
                surface.box(
                        "bar",
                        new Rect(box.x(), box.y(), BAR_WIDTH * size, box.height()),
                        0,
                        ColourRole.ACCENT,
                        Stroke.NONE);
            }
        }
        surface.textBefore(
                "marker",
                area.x() + set.x() - GAP_IN_LIST * size,
                top + lineHeight() / 2,
                block.marker(),
                FontFace.SANS.at(size),
                ColourRole.MUTED);
    }

    private int linesAbove(SetBlock set, double room) {
        // The small addition keeps a rounding error from dropping a line that fits exactly.
        int fitting = (int) Math.floor((room - set.y()) / lineHeight() + 1e-6);
        return Math.max(0, Math.min(set.lines().size(), fitting));
    }

    private double padding(Block block) {
        return block.quoted() || block.kind() == Kind.CODE ? BOX_PADDING * size : 0;
    }
}
