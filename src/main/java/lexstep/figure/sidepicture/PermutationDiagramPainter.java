package lexstep.figure.sidepicture;

import java.util.function.IntFunction;
import lexstep.algorithm.PermutationVerdict.CrossingLines;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Point;
import lexstep.graph.lookup.IndexLookup;

/** Draws a permutation graph's diagram, in which each vertex is a line from the top row to the bottom row. */
final class PermutationDiagramPainter {
    private static final double MAX_HEIGHT = 280;
    private static final int MAX_LINES = 1000;

    private PermutationDiagramPainter() {}

    static void paint(
            DrawingSurface surface,
            DisplayNames names,
            CrossingLines lines,
            IntFunction<VertexStyle> styles,
            Rect bounds) {
        int n = lines.top().size();
        // Both sizes of chip have the same font, so less space never makes a name smaller.
        Chips usual = new Chips(names, 28);
        boolean named = n * (usual.widest() + 4) <= bounds.width();
        Chips chips = named ? usual : new Chips(names, 22);
        double spacing = Math.min(usual.widest() + 60, bounds.width() / n);
        boolean discs = named || lines.top().stream().allMatch(v -> chips.shortNameWidth(v) + 1 <= spacing);
        double half = (Math.min(MAX_HEIGHT, bounds.height()) - (discs ? chips.height() : 4)) / 2;
        IndexLookup top = new IndexLookup(lines.top());
        IndexLookup bottom = new IndexLookup(lines.bottom());
        IntFunction<Point> upper = v -> bounds.centre().plus((top.of(v) - (n - 1) / 2.0) * spacing, -half);
        IntFunction<Point> lower = v -> bounds.centre().plus((bottom.of(v) - (n - 1) / 2.0) * spacing, half);
        for (int side : new int[] {-1, 1}) {
            Point middle = bounds.centre().plus(0, side * half);
            surface.line(
                    "rail" + side,
                    middle.plus(-n * spacing / 2, 0),
                    middle.plus(n * spacing / 2, 0),
                    surface.stroke(ColourRole.FAINT, 3));
        }
        // With more lines than pixels, an evenly spaced sample of them gives the same picture.
        for (int place = 0; place < n; place += (n + MAX_LINES - 1) / MAX_LINES) {
            int v = lines.top().get(place);
            if (discs) {
                surface.line(
                        "band" + v,
                        upper.apply(v),
                        lower.apply(v),
                        surface.stroke(styles.apply(v).fill(), 7));
            }
            surface.line(
                    "line" + v,
                    upper.apply(v),
                    lower.apply(v),
                    surface.stroke(
                            discs ? ColourRole.INK : ColourRole.ACCENT, Math.max(0.4, Math.min(1.6, spacing / 6))));
        }
        for (int v = 0; v < n && discs; v++) {
            if (named) {
                chips.draw(surface, v, upper.apply(v), styles.apply(v));
                chips.draw(surface.withPrefix("bottom"), v, lower.apply(v), styles.apply(v));
            } else {
                chips.drawShortName(surface, v, upper.apply(v), styles.apply(v));
                chips.drawShortName(surface.withPrefix("bottom"), v, lower.apply(v), styles.apply(v));
            }
        }
    }
}
