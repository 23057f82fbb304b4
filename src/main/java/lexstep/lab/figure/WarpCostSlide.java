package lexstep.lab.figure;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lexstep.figure.AvailableSpace;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Style;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.cost.CostRow;
import lexstep.lab.cost.WarpCost;

/**
 * Draws what the kernels cost on a GPU, with a row for each memory access and for each source line that has none. A row
 * has a box for each lane of a warp, filled by the fraction of the times that the lane was active on that line.
 */
public final class WarpCostSlide {
    private static final double ROW_HEIGHT = 21;
    private static final double NUMBER_WIDTH = 30;
    private static final double LANES_WIDTH = 96;
    private static final double BAR_WIDTH = 36;
    private static final double SECTOR_COUNT_WIDTH = 38;
    private static final double SPREAD_WIDTH = 88;
    private static final double MIN_WIDTH = 470;
    /** The number of rows is limited, because a generated source could have thousands. */
    private static final int MAX_ROWS = 200;

    private final KernelProgram program;
    private final WarpCost cost;
    private final DrawingSurface surface;
    private final double lanesX;
    private final double sectorsX;
    /** The width of the bars, which is 0 if the space is needed for the names. */
    private final double barWidth;

    private double y = ROW_HEIGHT / 2;

    /** Draws the rows, starting with the kernels that have been changed. */
    public WarpCostSlide(KernelProgram program, WarpCost cost, AvailableSpace space) {
        this.program = program;
        this.cost = cost;
        surface =
                new DrawingSurface(space.theme(), Math.max(1, Math.min(space.textScale(), space.width() / MIN_WIDTH)));
        barWidth = space.width() / surface.scale() < MIN_WIDTH + BAR_WIDTH ? 0 : BAR_WIDTH;
        sectorsX = space.width() / surface.scale() - barWidth - SECTOR_COUNT_WIDTH - SPREAD_WIDTH;
        lanesX = sectorsX - LANES_WIDTH - 10;
        Set<List<Object>> seen = new HashSet<>();
        List<CostRow> rows = cost.rows().stream()
                .filter(row -> !row.access().isEmpty()
                        || cost.rows().stream()
                                .noneMatch(other ->
                                        onOneLine(row, other) && !other.access().isEmpty()))
                .filter(row -> seen.add(List.of(row.kernel(), row.line(), row.access(), row.writes())))
                .sorted(Comparator.comparing(row -> !program.isChanged(row.kernel())))
                .limit(MAX_ROWS)
                .toList();
        for (int index = 0; index < rows.size(); index++) {
            if (index == 0
                    || !rows.get(index - 1).kernel().equals(rows.get(index).kernel())) {
                paintHeading(rows.get(index).kernel());
            }
            paintRow(
                    surface.withPrefix("row" + index),
                    rows.get(index),
                    index == 0 || !onOneLine(rows.get(index - 1), rows.get(index)));
        }
    }

    public Keyframe frame() {
        return CounterexampleSlide.keyframe(surface);
    }

    /** Returns the height in pixels. */
    public double height() {
        return y * surface.scale();
    }

    private static boolean onOneLine(CostRow one, CostRow other) {
        return one.line() == other.line() && one.kernel().equals(other.kernel());
    }

    private void paintHeading(String kernel) {
        DrawingSurface row = surface.withPrefix(kernel);
        y += y > ROW_HEIGHT ? 8 : 0;
        row.text("name", 0, y, Style.STRONG.fit(kernel, lanesX - 8), Style.STRONG, ColourRole.INK);
        row.text("lanes", lanesX, y, "lanes at work", Style.SMALL, ColourRole.MUTED);
        row.text("sectors", sectorsX, y, "sectors an access", Style.SMALL, ColourRole.MUTED);
        y += ROW_HEIGHT;
    }

    private void paintRow(DrawingSurface own, CostRow row, boolean firstOnItsLine) {
        CompiledFunction.Body body = program.kernel(row.kernel()).body();
        // A kernel that is not in the editor gets no line numbers, because they would be taken for the editor's.
        if (firstOnItsLine && body.edited()) {
            own.textBefore("line", NUMBER_WIDTH - 6, y, Integer.toString(row.line()), Style.SMALL, ColourRole.MUTED);
        }
        boolean access = !row.access().isEmpty();
        String text = access
                ? row.access() + (row.writes() ? " =" : "")
                : body.file().get(row.line() - 1).strip();
        own.text(
                "text",
                NUMBER_WIDTH,
                y,
                Style.MONO.fit(text, lanesX - NUMBER_WIDTH - 6),
                Style.MONO,
                access ? ColourRole.INK : ColourRole.MUTED);
        double lane = LANES_WIDTH / cost.warp();
        for (int index = 0; index < cost.warp(); index++) {
            Rect box = new Rect(lanesX + index * lane, y - 7, lane - (lane > 4 ? 2 : 0.7), 14);
            double idle = box.height() * (1 - (double) row.lanes().get(index) / row.runs());
            own.box("lane" + index, box, 0, ColourRole.FAINT, Stroke.NONE);
            own.box("work" + index, box.inset(idle, 0, 0, 0), 0, ColourRole.ACCENT, Stroke.NONE);
        }
        if (access && barWidth > 0) {
            double width = barWidth * row.meanSectors() / cost.warp();
            own.box("room", new Rect(sectorsX, y - 7, BAR_WIDTH, 14), 0, ColourRole.FAINT, Stroke.NONE);
            own.box(
                    "bar",
                    new Rect(sectorsX, y - 7, width, 14),
                    0,
                    ColourRole.SHADE_2,
                    own.stroke(ColourRole.INK, 0.6));
        }
        if (access) {
            own.textBefore(
                    "sectors",
                    sectorsX + barWidth + SECTOR_COUNT_WIDTH - 6,
                    y,
                    String.format(Locale.ROOT, "%.1f", row.meanSectors()),
                    Style.SMALL,
                    ColourRole.INK);
            own.text(
                    "spread",
                    sectorsX + barWidth + SECTOR_COUNT_WIDTH,
                    y,
                    row.spread().title(),
                    Style.SMALL,
                    row.spread() == CostRow.Spread.STRIDE ? ColourRole.DANGER : ColourRole.MUTED);
        }
        y += ROW_HEIGHT;
    }
}
