package lexstep.experiment;

import static lexstep.experiment.Chart.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lexstep.device.DriverTraffic;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Timing;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;

/** The launches and the bytes copied in one run, for the terminal and for the chart. The CPU has neither. */
final class TrafficTable {
    private static final double LINE_HEIGHT = 19;
    private static final double BYTES_COLUMN_WIDTH = 84;
    private static final double MEGABYTE = 1 << 20;

    private final List<Line> lines = new ArrayList<>();

    private record Line(String name, String launches, String copied, ColourRole colour) {}

    TrafficTable(Results results) {
        results.withMostTraffic().ifPresent(this::list);
    }

    private void list(Row row) {
        lines.add(new Line("N = " + SignificantDigits.whole(row.vertices()), "launches", "copied", ColourRole.MUTED));
        for (Timing timing : row.throughDrivers()) {
            DriverTraffic traffic = timing.traffic().orElseThrow();
            String copied = SignificantDigits.rounded(traffic.bytesCopied() / MEGABYTE) + " MB";
            lines.add(new Line(timing.id(), SignificantDigits.whole(traffic.launches()), copied, Chart.colour(timing)));
        }
    }

    /** Returns the lines and a blank one, or nothing. */
    String text() {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(
                        String.format(Locale.ROOT, "%-12s %9s %9s", line.name(), line.launches(), line.copied()))
                .append('\n'));
        return lines.isEmpty() ? "" : text.append('\n').toString();
    }

    double height() {
        return lines.isEmpty() ? 0 : LINE_HEIGHT * lines.size() + 10;
    }

    /** Draws the table along the bottom of the area. */
    void draw(DrawingSurface surface, Rect area) {
        double right = area.right() - 6;
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            double y = area.bottom() - LINE_HEIGHT * (lines.size() - k - 0.5);
            surface.text(k + "/name", area.x(), y, line.name(), TEXT, line.colour());
            surface.textBefore(k + "/launches", right - BYTES_COLUMN_WIDTH, y, line.launches(), TEXT, line.colour());
            surface.textBefore(k + "/copied", right, y, line.copied(), TEXT, line.colour());
        }
    }
}
