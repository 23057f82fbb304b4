package lexstep.experiment;

import static lexstep.experiment.Chart.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Scope;
import lexstep.experiment.Results.Timing;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Point;

/** Draws, for the last graph of each class, a bar from 1× to each device's speed-up, and one to the paper's. */
final class SpeedUpBars {
    /** The width that the names take. */
    static final double LABELS = 176;

    private static final int CLASSES = 5;
    private static final double BAR_HEIGHT = 13;
    private static final double MAX_BAR_SPACING = 21;
    private static final double MIN_BAR_SPACING = 17;
    private static final double BETWEEN_CLASSES = 4;
    private static final double HEADING_AND_TICKS = 48;
    private static final double VALUE_WIDTH = 76;

    /** The height for three bars that are never left out: one device's two implementations, and the CPU. */
    static final double MIN_HEIGHT = heightFor(3);

    private final List<Row> rows;
    private final boolean withoutOpenCl;

    /**
     * Chooses the bars. If the height is too small for those of both CUDA and OpenCL, OpenCL's are left out, because
     * the two usually run on the same GPU.
     */
    SpeedUpBars(List<Row> all, double height) {
        Map<Kind, Row> last = new LinkedHashMap<>();
        all.forEach(row -> last.put(row.kind(), row));
        rows = List.copyOf(last.values());
        List<String> devices = rows.stream()
                .flatMap(row -> row.devices().stream())
                .map(Timing::device)
                .toList();
        // Half a pixel is allowed for rounding in a space that was scaled to fit exactly.
        withoutOpenCl = devices.containsAll(List.of("cuda", "opencl")) && height + 0.5 < heightFor(all);
    }

    /** Returns the least height that holds all bars. */
    static double heightFor(List<Row> rows) {
        return heightFor(
                rows.stream().mapToInt(row -> row.devices().size()).max().orElse(0));
    }

    private static double heightFor(int implementations) {
        return HEADING_AND_TICKS + CLASSES * (BETWEEN_CLASSES + MIN_BAR_SPACING * (implementations + 1));
    }

    void drawLabels(DrawingSurface surface, Rect area) {
        if (withoutOpenCl) {
            surface.text("left out", area.x(), area.y() + 8, "no room for opencl", TEXT, ColourRole.MUTED);
        }
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            Rect band = band(area, k);
            surface.line(
                    k + "/rule",
                    new Point(band.x(), band.y()),
                    new Point(band.right() - 6, band.y()),
                    surface.stroke(ColourRole.BORDER, 1));
            surface.text(
                    k + "/class",
                    band.x(),
                    band.centre().y() - 10,
                    row.kind().title(),
                    FontFace.BOLD.at(14),
                    ColourRole.INK);
            surface.text(
                    k + "/size",
                    band.x(),
                    band.centre().y() + 10,
                    SignificantDigits.whole(row.vertices()),
                    TEXT,
                    ColourRole.MUTED);
            List<Bar> bars = bars(row, Scope.ALONE);
            for (int b = 0; b < bars.size(); b++) {
                surface.textBefore(
                        k + "/" + b,
                        band.x() + LABELS,
                        y(band, b, bars.size()),
                        bars.get(b).name(),
                        TEXT,
                        bars.get(b).colour());
            }
        }
    }

    void draw(DrawingSurface surface, Rect area, Scope scope, String heading) {
        DoubleStream values = rows.stream()
                .flatMap(row -> bars(row, scope).stream())
                .flatMapToDouble(bar -> DoubleStream.of(1, bar.low(), bar.high()));
        LogScale scale = LogScale.covering(values, area.x() + 24, area.right() - VALUE_WIDTH - 8);
        double top = band(area, 0).y();
        double bottom = area.bottom() - 22;
        surface.centred("heading", new Point(area.centre().x(), area.y() + 8), heading, TEXT, ColourRole.MUTED);
        for (double tick : scale.ticks(62)) {
            Stroke stroke = tick == 1 ? surface.stroke(ColourRole.INK, 1.5) : surface.stroke(ColourRole.BORDER, 1);
            surface.line("grid/" + tick, new Point(scale.at(tick), top), new Point(scale.at(tick), bottom), stroke);
            surface.centred(
                    "tick/" + tick,
                    new Point(scale.at(tick), bottom + 14),
                    LogScale.label(tick) + "×",
                    TEXT,
                    ColourRole.MUTED);
        }
        for (int k = 0; k < rows.size(); k++) {
            List<Bar> bars = bars(rows.get(k), scope);
            for (int b = 0; b < bars.size(); b++) {
                Bar bar = bars.get(b);
                double y = y(band(area, k), b, bars.size());
                // For a range of ratios, the part that all of them reach is solid, and the rest is pale.
                drawBar(
                        surface.faded(0.4),
                        k + "/" + b + "/range",
                        scale,
                        y,
                        Math.min(1, bar.low()),
                        Math.max(1, bar.high()),
                        bar);
                drawBar(surface, k + "/" + b, scale, y, Math.min(1, bar.high()), Math.max(1, bar.low()), bar);
                surface.textBefore(k + "/" + b + "/value", area.right() - 6, y, bar.text(), TEXT, bar.colour());
            }
        }
    }

    private static void drawBar(
            DrawingSurface surface, String key, LogScale scale, double y, double from, double to, Bar bar) {
        surface.box(
                key,
                new Rect(scale.at(from), y - BAR_HEIGHT / 2, scale.at(to) - scale.at(from), BAR_HEIGHT),
                0,
                bar.hollow() ? ColourRole.SURFACE : bar.colour(),
                bar.hollow() ? surface.stroke(bar.colour(), 1.5) : Stroke.NONE);
    }

    private List<Bar> bars(Row row, Scope scope) {
        List<Bar> bars = new ArrayList<>();
        row.devices().stream()
                .filter(timing -> !(withoutOpenCl && timing.device().equals("opencl")))
                .forEach(timing -> {
                    double ratio = row.speedUp(timing, scope);
                    bars.add(new Bar(
                            timing.id(),
                            Chart.colour(timing),
                            Chart.isLight(timing),
                            ratio,
                            ratio,
                            SignificantDigits.rounded(ratio) + "×"));
                });
        PaperRatio.of(row, scope)
                .ifPresent(paper -> bars.add(new Bar(
                        paper.vertices() == row.vertices()
                                ? "paper"
                                : "paper, " + SignificantDigits.whole(paper.vertices()),
                        ColourRole.MUTED,
                        false,
                        paper.low(),
                        paper.high(),
                        paper.text())));
        return bars;
    }

    private Rect band(Rect area, int index) {
        double height = (area.height() - HEADING_AND_TICKS) / Math.max(CLASSES, rows.size());
        return new Rect(area.x(), area.y() + 26 + index * height, area.width(), height);
    }

    private static double y(Rect band, int index, int count) {
        double spacing = Math.min(MAX_BAR_SPACING, (band.height() - BETWEEN_CLASSES) / count);
        return band.centre().y() + spacing * (index - (count - 1) / 2.0);
    }

    private record Bar(String name, ColourRole colour, boolean hollow, double low, double high, String text) {}
}
