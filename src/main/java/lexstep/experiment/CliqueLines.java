package lexstep.experiment;

import static lexstep.experiment.Chart.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Scope;
import lexstep.experiment.Results.Timing;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Point;

/**
 * Draws the time on cliques against their size. Each implementation has a solid line, which is bold for tuned kernels,
 * and a dashed line for the time with input and allocation.
 */
final class CliqueLines {
    private static final double LINE_HEIGHT = 17;

    private final DrawingSurface surface;
    private final List<Row> rows;
    private final Rect plot;
    private final LogScale time;
    private final int largest;

    private CliqueLines(DrawingSurface surface, Rect area, List<Row> rows) {
        this.surface = surface;
        this.rows = rows;
        plot = area.inset(52, 104, 48, 56);
        DoubleStream times = rows.stream()
                .flatMap(row -> row.timings().stream())
                .flatMapToDouble(timing -> DoubleStream.of(timing.aloneMillis(), timing.wholeMillis()));
        time = LogScale.covering(times, plot.bottom(), plot.y());
        largest = rows.stream().mapToInt(Row::vertices).max().orElse(1);
    }

    static void draw(DrawingSurface surface, Rect area, List<Row> rows) {
        List<Row> cliques =
                rows.stream().filter(row -> row.kind() == Kind.CLIQUE).toList();
        if (!cliques.isEmpty()) {
            CliqueLines lines = new CliqueLines(surface, area, cliques);
            lines.key(area);
            lines.axes();
            lines.series(Scope.WHOLE);
            lines.names(lines.series(Scope.ALONE));
        }
    }

    private void key(Rect area) {
        Stroke stroke = surface.stroke(ColourRole.INK, 2);
        Point start = new Point(area.x(), area.y() + 8);
        surface.line("key/alone", start, start.plus(30, 0), stroke);
        surface.text("key/alone/text", start.x() + 38, start.y(), "search and test", TEXT, ColourRole.MUTED);
        surface.line("key/whole", start.plus(0, 20), start.plus(30, 20), stroke.asDashed());
        surface.text(
                "key/whole/text", start.x() + 38, start.y() + 20, "with input and allocation", TEXT, ColourRole.MUTED);
    }

    private void axes() {
        for (double tick : time.ticks(LINE_HEIGHT)) {
            double y = time.at(tick);
            surface.line(
                    "grid/" + tick,
                    new Point(plot.x(), y),
                    new Point(plot.right(), y),
                    surface.stroke(ColourRole.BORDER, 1));
            surface.textBefore("time/" + tick, plot.x() - 8, y, LogScale.label(tick), TEXT, ColourRole.MUTED);
        }
        for (int size : new int[] {0, largest / 2, largest}) {
            surface.centred(
                    "size/" + size,
                    new Point(x(size), plot.bottom() + 16),
                    SignificantDigits.whole(size),
                    TEXT,
                    ColourRole.MUTED);
        }
        surface.centred("size", new Point(plot.centre().x(), plot.bottom() + 38), "vertices", TEXT, ColourRole.MUTED);
    }

    /** Draws every implementation's line, and returns where each ends. */
    private Map<String, End> series(Scope scope) {
        Map<String, End> ends = new LinkedHashMap<>();
        for (Row row : rows) {
            for (Timing timing : row.timings()) {
                String key = timing.id() + "/" + scope + "/" + row.vertices();
                ColourRole colour = Chart.colour(timing);
                Point point = new Point(x(row.vertices()), time.at(timing.millis(scope)));
                End before = ends.put(timing.id(), new End(timing, point));
                if (before != null) {
                    Stroke stroke = surface.stroke(colour, Chart.isLight(timing) ? 1 : timing.tuned() ? 3.5 : 2);
                    surface.line(key, before.point(), point, scope == Scope.ALONE ? stroke : stroke.asDashed());
                }
                ColourRole fill = scope == Scope.ALONE && !Chart.isLight(timing) ? colour : ColourRole.SURFACE;
                surface.box(
                        key + "/dot",
                        Rect.around(point, 6, 6),
                        DrawingSurface.ROUND,
                        fill,
                        surface.stroke(colour, 1.5));
            }
        }
        return ends;
    }

    /** Names the lines at their ends, from the top down: each name below the one before, and the last within the plot. */
    private void names(Map<String, End> ends) {
        List<End> downwards = new ArrayList<>(ends.values());
        downwards.sort(Comparator.comparingDouble(end -> end.point().y()));
        double free = 0;
        for (int k = 0; k < downwards.size(); k++) {
            Timing timing = downwards.get(k).timing();
            double lowest = plot.bottom() - LINE_HEIGHT * (downwards.size() - 1 - k);
            double y = Math.min(lowest, Math.max(free, downwards.get(k).point().y()));
            surface.text("name/" + timing.id(), plot.right() + 10, y, timing.id(), TEXT, Chart.colour(timing));
            free = y + LINE_HEIGHT;
        }
    }

    private record End(Timing timing, Point point) {}

    private double x(int vertices) {
        return plot.x() + plot.width() * vertices / largest;
    }
}
