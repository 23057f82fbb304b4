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

/** Draws a row for each access of each kernel, and for each line without one. A lane is filled as far as it was at work when its warp came by. */
public final class WarpCostSlide {
    private static final double PITCH = 21;
    private static final double NUMBER_WIDTH = 30;
    private static final double LANES_WIDTH = 96;
    private static final double BAR_WIDTH = 36;
    private static final double FIGURE_WIDTH = 38;
    private static final double SPREAD_WIDTH = 88;
    private static final double MIN_WIDTH = 470;
    /** A generated source could have thousands. */
    private static final int MAX_ROWS = 200;

    private final KernelProgram program;
    private final WarpCost cost;
    private final DrawingSurface sheet;
    private final double lanesAt;
    private final double sectorsAt;
    /** None where the room is needed for the names. */
    private final double barWidth;

    private double y = PITCH / 2;

    /** The kernels that have been changed come first. */
    public WarpCostSlide(KernelProgram program, WarpCost cost, AvailableSpace space) {
        this.program = program;
        this.cost = cost;
        sheet = new DrawingSurface(space.theme(), Math.max(1, Math.min(space.textScale(), space.width() / MIN_WIDTH)));
        barWidth = space.width() / sheet.scale() < MIN_WIDTH + BAR_WIDTH ? 0 : BAR_WIDTH;
        sectorsAt = space.width() / sheet.scale() - barWidth - FIGURE_WIDTH - SPREAD_WIDTH;
        lanesAt = sectorsAt - LANES_WIDTH - 10;
        Set<List<Object>> told = new HashSet<>();
        List<CostRow> rows = cost.rows().stream()
                .filter(row -> !row.access().isEmpty()
                        || cost.rows().stream()
                                .noneMatch(other ->
                                        onOneLine(row, other) && !other.access().isEmpty()))
                .filter(row -> told.add(List.of(row.kernel(), row.line(), row.access(), row.writes())))
                .sorted(Comparator.comparing(row -> !program.isChanged(row.kernel())))
                .limit(MAX_ROWS)
                .toList();
        for (int index = 0; index < rows.size(); index++) {
            if (index == 0
                    || !rows.get(index - 1).kernel().equals(rows.get(index).kernel())) {
                paintHeading(rows.get(index).kernel());
            }
            paintRow(
                    sheet.withPrefix("row" + index),
                    rows.get(index),
                    index == 0 || !onOneLine(rows.get(index - 1), rows.get(index)));
        }
    }

    public Keyframe frame() {
        return CounterexampleSlide.keyframe(sheet);
    }

    /** Returns the height in pixels. */
    public double height() {
        return y * sheet.scale();
    }

    private static boolean onOneLine(CostRow one, CostRow other) {
        return one.line() == other.line() && one.kernel().equals(other.kernel());
    }

    private void paintHeading(String kernel) {
        DrawingSurface row = sheet.withPrefix(kernel);
        y += y > PITCH ? 8 : 0;
        row.text("name", 0, y, Style.STRONG.fit(kernel, lanesAt - 8), Style.STRONG, ColourRole.INK);
        row.text("lanes", lanesAt, y, "lanes at work", Style.SMALL, ColourRole.MUTED);
        row.text("sectors", sectorsAt, y, "sectors an access", Style.SMALL, ColourRole.MUTED);
        y += PITCH;
    }

    private void paintRow(DrawingSurface own, CostRow row, boolean firstOnItsLine) {
        CompiledFunction.Body body = program.kernel(row.kernel()).body();
        // The lines of a kernel that is not in the editor would be taken for the editor's.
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
                Style.MONO.fit(text, lanesAt - NUMBER_WIDTH - 6),
                Style.MONO,
                access ? ColourRole.INK : ColourRole.MUTED);
        double lane = LANES_WIDTH / cost.warp();
        for (int index = 0; index < cost.warp(); index++) {
            Rect box = new Rect(lanesAt + index * lane, y - 7, lane - (lane > 4 ? 2 : 0.7), 14);
            double idle = box.height() * (1 - (double) row.lanes().get(index) / row.runs());
            own.box("lane" + index, box, 0, ColourRole.FAINT, Stroke.NONE);
            own.box("work" + index, box.inset(idle, 0, 0, 0), 0, ColourRole.ACCENT, Stroke.NONE);
        }
        if (access && barWidth > 0) {
            double width = barWidth * row.meanSectors() / cost.warp();
            own.box("room", new Rect(sectorsAt, y - 7, BAR_WIDTH, 14), 0, ColourRole.FAINT, Stroke.NONE);
            own.box(
                    "bar",
                    new Rect(sectorsAt, y - 7, width, 14),
                    0,
                    ColourRole.SHADE_2,
                    own.stroke(ColourRole.INK, 0.6));
        }
        if (access) {
            own.textBefore(
                    "sectors",
                    sectorsAt + barWidth + FIGURE_WIDTH - 6,
                    y,
                    String.format(Locale.ROOT, "%.1f", row.meanSectors()),
                    Style.SMALL,
                    ColourRole.INK);
            own.text(
                    "spread",
                    sectorsAt + barWidth + FIGURE_WIDTH,
                    y,
                    row.spread().title(),
                    Style.SMALL,
                    row.spread() == CostRow.Spread.STRIDE ? ColourRole.DANGER : ColourRole.MUTED);
        }
        y += PITCH;
    }
}
