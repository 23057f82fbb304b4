package lexstep.figure.compare;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.compare.CompareSlide.Cost;
import lexstep.figure.parts.Style;
import lexstep.trace.RunCost;
import lexstep.trace.run.Algorithm;

/**
 * Draws the work and the parallel time of two runs as bars. A bar's outline stands for the whole run, and its filled
 * part for what has been spent so far.
 */
record CostPainter(DrawingSurface surface, List<Cost> costs) {
    static final double HEIGHT = 78;
    private static final List<String> SIDES = List.of("Left: ", "Right: ");
    private static final double ROW_HEIGHT = 22;
    private static final double BAR_HEIGHT = 14;
    private static final double GAP = 10;
    private static final List<Measure> MEASURES = List.of(
            new Measure("work", "Work: steps of all threads together", RunCost::work, Algorithm::workBound),
            new Measure("time", "Parallel time: steps one after another", RunCost::time, Algorithm::timeBound));

    private record Measure(
            String key, String heading, ToLongFunction<RunCost> amount, Function<Algorithm, String> bound) {}

    void paint(Rect panel) {
        Style.card(surface, "card", panel);
        Style.header(surface, panel, "Cost so far", "");
        double x = panel.x() + Style.PADDING;
        double nameWidth = 0;
        for (int row = 0; row < costs.size(); row++) {
            String name = SIDES.get(row) + costs.get(row).algorithm().title();
            surface.text("name/" + row, x, middle(panel, row), name, Style.SMALL, ColourRole.INK);
            nameWidth = Math.max(nameWidth, Style.SMALL.width(name));
        }
        x += nameWidth;
        double column = (panel.right() - Style.PADDING - x) / MEASURES.size();
        for (Measure measure : MEASURES) {
            paint(
                    surface.withPrefix(measure.key()),
                    measure,
                    new Rect(x, panel.y(), column, panel.height()).inset(0, 0, 0, 3 * GAP));
            x += column;
        }
    }

    private void paint(DrawingSurface part, Measure measure, Rect area) {
        part.text(
                "heading",
                area.x(),
                Style.headerMiddle(area),
                Style.STRONG.fit(measure.heading(), area.width()),
                Style.STRONG,
                ColourRole.MUTED);
        long largestTotal =
                costs.stream().map(Cost::total).mapToLong(measure.amount()).reduce(1, Math::max);
        double boundWidth = costs.stream()
                .map(Cost::algorithm)
                .map(measure.bound())
                .mapToDouble(Style.SMALL::width)
                .reduce(0, Math::max);
        double start = area.x() + Style.STRONG.width(number(largestTotal)) + GAP;
        double unit = Math.max(0, area.right() - boundWidth - GAP - start) / largestTotal;
        for (int row = 0; row < costs.size(); row++) {
            Cost cost = costs.get(row);
            double y = middle(area, row);
            long soFar = measure.amount().applyAsLong(cost.soFar());
            Rect whole =
                    new Rect(start, y - BAR_HEIGHT / 2, unit * measure.amount().applyAsLong(cost.total()), BAR_HEIGHT);
            part.textBefore(row + "/count", start - GAP, y, number(soFar), Style.STRONG, ColourRole.INK);
            part.box(
                    row + "/spent",
                    new Rect(start, whole.y(), unit * soFar, BAR_HEIGHT),
                    0,
                    ColourRole.ACCENT,
                    Stroke.NONE);
            part.outline(row + "/whole", whole, 0, part.stroke(ColourRole.ACCENT, 1));
            part.text(
                    row + "/bound",
                    whole.right() + GAP,
                    y,
                    measure.bound().apply(cost.algorithm()),
                    Style.SMALL,
                    ColourRole.MUTED);
        }
    }

    private static double middle(Rect panel, int row) {
        return panel.y() + Style.HEADER + (row + 0.5) * ROW_HEIGHT;
    }

    private static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
