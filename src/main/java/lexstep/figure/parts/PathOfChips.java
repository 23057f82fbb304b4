package lexstep.figure.parts;

import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/** A path as chips on a line that starts at x. A long one keeps its two ends and counts what is left out. */
public record PathOfChips(Chips chips, Ints path, double x, double y, double space) {
    public Point centre(int link) {
        double pitch = Math.min(chips.widest() + 56, (space - slot()) / Math.max(1, links() - 1));
        return new Point(x + slot() / 2 + link * pitch, y);
    }

    public Point lastCentre() {
        return centre(links() - 1);
    }

    public void paint(DrawingSurface surface, Stroke stroke, IntFunction<VertexStyle> styles) {
        surface.line("line", centre(0), lastCentre(), stroke);
        for (int link = 0; link < links(); link++) {
            if (links() < path.size() && link == links() - 2) {
                String rest = "+" + (path.size() - links() + 1);
                surface.box(
                        "rest",
                        Rect.around(centre(link), Style.STRONG.width(rest) + 6, 20),
                        4,
                        ColourRole.SURFACE,
                        Stroke.NONE);
                surface.centred("rest/text", centre(link), rest, Style.STRONG, ColourRole.INK);
            } else {
                int v = path.get(link == links() - 1 ? path.size() - 1 : link);
                chips.draw(surface, v, centre(link), styles.apply(v));
            }
        }
    }

    private double slot() {
        return Math.max(chips.widest(), path.size() < 10 ? 0 : Style.STRONG.width("+" + path.size()) + 6);
    }

    private int links() {
        return Math.min(path.size(), Math.max(3, (int) ((space + 10) / (slot() + 10))));
    }
}
