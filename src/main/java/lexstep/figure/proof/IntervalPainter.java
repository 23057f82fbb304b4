package lexstep.figure.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.ProofColours;
import lexstep.figure.parts.Style;
import lexstep.graph.Ints;

/** Draws an interval graph's intervals as bars in as few rows as possible. A bar that is too small has no name. */
final class IntervalPainter {
    private static final int MAX_BARS = 1500;

    private IntervalPainter() {}

    static void paint(DrawingSurface surface, DisplayNames names, IntervalVerdict.Intervals intervals, Rect bounds) {
        Ints left = intervals.left();
        Ints right = intervals.right();
        List<Integer> byLeft = IntStream.range(0, left.size())
                .boxed()
                .sorted(Comparator.comparingInt(left::get))
                .limit(MAX_BARS)
                .toList();
        List<Integer> rowEnds = new ArrayList<>();
        int[] rowOf = new int[left.size()];
        for (int v : byLeft) {
            int row = IntStream.range(0, rowEnds.size())
                    .filter(r -> rowEnds.get(r) < left.get(v))
                    .findFirst()
                    .orElse(rowEnds.size());
            if (row == rowEnds.size()) {
                rowEnds.add(0);
            }
            rowEnds.set(row, right.get(v));
            rowOf[v] = row;
        }
        Rect area = bounds;
        if (byLeft.size() < left.size()) {
            String note = "the leftmost " + MAX_BARS + " of " + left.size();
            surface.text("part", bounds.x(), bounds.bottom() - 8, note, Style.SMALL, ColourRole.MUTED);
            area = bounds.inset(0, 0, 20, 0);
        }
        int origin = left.stream().min().orElse(0);
        double unit =
                area.width() / (rowEnds.stream().mapToInt(end -> end).max().orElse(0) - origin + 1);
        double rowHeight = Math.min(34, area.height() / Math.max(1, rowEnds.size()));
        double top = area.centre().y() - rowHeight * rowEnds.size() / 2;
        for (int v : byLeft) {
            Rect cell = new Rect(
                    area.x() + (left.get(v) - origin) * unit,
                    top + rowOf[v] * rowHeight,
                    (right.get(v) - left.get(v) + 1) * unit,
                    rowHeight);
            double side = Math.min(5, unit / 8);
            paintBar(surface, names, v, cell.inset(rowHeight / 14, side, rowHeight / 14, side));
        }
    }

    private static void paintBar(DrawingSurface surface, DisplayNames names, int v, Rect bar) {
        Stroke border = bar.height() > 6 && bar.width() > 6 ? surface.stroke(ColourRole.INK, 1) : Stroke.NONE;
        surface.box("bar" + v, bar, 5, border.isVisible() ? ProofColours.interval(v) : ColourRole.ACCENT, border);
        surface.addPointerTarget(new PointerSubject.Vertex(v), bar, 5);
        String text = Style.STRONG.width(names.name(v)) + 6 <= bar.width() ? names.name(v) : names.shortName(v);
        if (bar.height() >= 15.5 && Style.STRONG.width(text) + 4 <= bar.width()) {
            surface.centred("bar" + v + "/text", bar.centre(), text, Style.STRONG, ColourRole.INK);
        }
    }
}
