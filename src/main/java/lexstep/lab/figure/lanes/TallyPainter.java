package lexstep.lab.figure.lanes;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VisibleRange;

/** Draws a bar chart of how often each thread has won a race. The latest winner's bar is highlighted. */
final class TallyPainter {
    private static final double ROW_HEIGHT = 21;

    private TallyPainter() {}

    /** Takes the winner of each schedule that has been tried: at least one. */
    static void paint(DrawingSurface surface, Rect panel, List<String> winners) {
        Style.header(surface, panel, "Who won", Style.count(winners.size(), "schedule", "schedules"));
        Rect body = Style.body(panel).inset(4, 0, 0, 0);
        Map<String, Long> wins = winners.stream().collect(groupingBy(identity(), TreeMap::new, counting()));
        List<String> names = List.copyOf(wins.keySet());
        String latest = winners.get(winners.size() - 1);
        VisibleRange scroll =
                VisibleRange.around(names.indexOf(latest), (int) (body.height() / ROW_HEIGHT) - 1, names.size(), null);
        double nameWidth = Math.min(
                0.45 * body.width(),
                names.stream().mapToDouble(Style.STRONG::width).max().orElseThrow());
        double unit = (body.width() - nameWidth - 44) / Math.max(5, Collections.max(wins.values()));
        for (int place = scroll.first(); place < scroll.end(); place++) {
            String name = names.get(place);
            DrawingSurface row = surface.withPrefix("winner/" + name);
            double y = body.y() + (place - scroll.first() + 0.5) * ROW_HEIGHT;
            long count = wins.getOrDefault(name, 0L);
            ColourRole colour = name.equals(latest) ? ColourRole.ACCENT : ColourRole.MUTED;
            Rect bar = new Rect(body.x() + nameWidth + 8, y - 7, count * unit, 14);
            row.text("name", body.x(), y, Style.STRONG.fit(name, nameWidth), Style.STRONG, colour);
            row.box("bar", bar, 3, colour, Stroke.NONE);
            row.text("count", bar.right() + 6, y, Long.toString(count), Style.SMALL, colour);
        }
        String footnote = winners.size() == 1 ? "Reshuffle: who wins then?" : "✓ Equivalent every time";
        surface.text(
                "moral",
                body.x(),
                body.bottom() - 11,
                footnote,
                Style.SMALL,
                winners.size() == 1 ? ColourRole.MUTED : ColourRole.SUCCESS);
    }
}
