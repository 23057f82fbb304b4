package lexstep.figure.parts;

import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * Draws a path as chips on a horizontal line that starts at (x, y). If the path is too long, its start and its last
 * vertex are shown, and a count stands for the vertices between them.
 */
public record PathOfChips(Chips chips, Ints path, double x, double y, double maxWidth) {
    public Point centre(int slotIndex) {
        double spacing = Math.min(chips.widest() + 56, (maxWidth - slotWidth()) / Math.max(1, slotCount() - 1));
        return new Point(x + slotWidth() / 2 + slotIndex * spacing, y);
    }

    /** Tells whether every vertex of the path is shown. */
    public boolean isWhole() {
        return slotCount() == path.size() && path.size() * chips.widest() <= maxWidth;
    }

    public Point lastCentre() {
        return centre(slotCount() - 1);
    }

    public void paint(DrawingSurface surface, Stroke stroke, IntFunction<VertexStyle> styles) {
        surface.line("line", centre(0), lastCentre(), stroke);
        for (int slotIndex = 0; slotIndex < slotCount(); slotIndex++) {
            if (slotCount() < path.size() && slotIndex == slotCount() - 2) {
                String rest = "+" + (path.size() - slotCount() + 1);
                surface.box(
                        "rest",
                        Rect.around(centre(slotIndex), Style.STRONG.width(rest) + 6, 20),
                        4,
                        ColourRole.SURFACE,
                        Stroke.NONE);
                surface.centred("rest/text", centre(slotIndex), rest, Style.STRONG, ColourRole.INK);
            } else {
                int v = path.get(slotIndex == slotCount() - 1 ? path.size() - 1 : slotIndex);
                chips.draw(surface, v, centre(slotIndex), styles.apply(v));
            }
        }
    }

    private double slotWidth() {
        return Math.max(chips.widest(), path.size() < 10 ? 0 : Style.STRONG.width("+" + path.size()) + 6);
    }

    private int slotCount() {
        return Math.min(path.size(), Math.max(3, (int) ((maxWidth + 10) / (slotWidth() + 10))));
    }
}
