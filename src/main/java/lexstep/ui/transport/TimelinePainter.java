package lexstep.ui.transport;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.RunOutline;
import lexstep.trace.ShortNames;
import lexstep.trace.Trace.Highlight;

/**
 * Draws the timeline: a dash for each step, grouped by iteration, with marks above it and the iterations' names below.
 */
public record TimelinePainter(RunOutline outline, double width) {
    static final double HEIGHT = 52;

    private static final double MARGIN = 12;
    private static final double TRACK_Y = 24;
    private static final double NAMES_Y = 42;
    /** If a step is narrower than this, a dash stands for an iteration. If that is too, the track is one solid bar. */
    private static final double MIN_DASH_WIDTH = 7;

    private static final double ITERATION_GAP = 7;
    private static final double DASH_GAP = 1.5;
    private static final double TRACK_HEIGHT = 7;
    private static final double KNOB_SIZE = 17;
    /** Positions of marks are rounded to cells of this width, and a mark also blocks two cells on each side. */
    private static final double MARK_CELL_WIDTH = 3;

    private static final Font FONT = FontFace.SANS.at(14);

    double x(double step) {
        return MARGIN + step * stepWidth();
    }

    int stepAt(double x) {
        return (int) Math.max(0, Math.min(outline.lastStep(), Math.round((x - MARGIN) / stepWidth())));
    }

    /** Draws the steps, those up to the given one filled, and the knob on it. */
    void paintTrack(DrawingSurface surface, int step) {
        int stride = stepWidth() >= MIN_DASH_WIDTH ? 1 : outline.phases().size();
        if (stride * stepWidth() < MIN_DASH_WIDTH) {
            surface.box("track", bar(0, outline.lastStep(), 0), 3, ColourRole.FAINT, Stroke.NONE);
            surface.box("done", bar(0, step, 0), 3, ColourRole.ACCENT, Stroke.NONE);
        } else {
            for (int start = 0; start < outline.lastStep(); start += stride) {
                int end = Math.min(outline.lastStep(), start + stride);
                double gap =
                        stride == 1 && outline.isLandmark(start) ? Math.min(ITERATION_GAP, stepWidth() / 2) : DASH_GAP;
                surface.box(
                        "dash" + start,
                        bar(start, end, gap),
                        2,
                        end <= step ? ColourRole.ACCENT : ColourRole.FAINT,
                        Stroke.NONE);
            }
        }
        surface.box(
                "knob",
                Rect.around(new Point(x(step), TRACK_Y), KNOB_SIZE, KNOB_SIZE),
                DrawingSurface.ROUND,
                ColourRole.SURFACE,
                surface.stroke(ColourRole.ACCENT, 3));
    }

    /**
     * Labels the stages after the search, and as many iterations as fit. An iteration is labelled with its vertex once
     * that has been visited, and otherwise with its number.
     */
    public void paintNames(DrawingSurface surface, Ints order, ShortNames shortNames) {
        double iterationWidth = outline.phases().size() * stepWidth();
        double numberWidth = FONT.width(Integer.toString(outline.vertices())) + 16;
        int every = List.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000).stream()
                .filter(stride -> stride * iterationWidth >= (stride == 1 ? numberWidth : 2 * numberWidth))
                .findFirst()
                .orElse(Integer.MAX_VALUE / 2);
        double limit = paintStageLabels(surface);
        for (int iteration = every;
                iteration <= outline.vertices() && outline.endOfIteration(iteration - 1) < outline.lastStep();
                iteration += every) {
            boolean named = every == 1
                    && iteration <= order.size()
                    && FONT.width(shortNames.of(order.get(iteration - 1))) + 12 <= iterationWidth;
            double x = (x(outline.endOfIteration(iteration - 1))
                            + x(Math.min(outline.lastStep(), outline.endOfIteration(iteration))))
                    / 2;
            if (x + numberWidth / 2 >= limit) {
                break;
            }
            Point centre = new Point(x, NAMES_Y);
            if (named) {
                String shortName = shortNames.of(order.get(iteration - 1));
                surface.box(
                        "disc" + iteration,
                        Rect.around(centre, Math.max(18, FONT.width(shortName) + 9), 18),
                        DrawingSurface.ROUND,
                        ColourRole.SURFACE,
                        surface.stroke(ColourRole.INK, 1));
                surface.centred("name" + iteration, centre, shortName, FONT, ColourRole.INK);
            } else {
                surface.centred("name" + iteration, centre, Integer.toString(iteration), FONT, ColourRole.MUTED);
            }
        }
    }

    /**
     * Writes the stages' labels from right to left, as far as they fit, and returns the x at which the leftmost begins.
     */
    private double paintStageLabels(DrawingSurface surface) {
        double limit = width;
        int end = outline.lastStep();
        for (int index = outline.indexAt(end); index > 0; index--) {
            String mark = outline.stageInfos().get(index).mark();
            if (!mark.isEmpty()) {
                int before = outline.startOf(index) - 1;
                double half = FONT.width(mark) / 2;
                double middle = Math.min(width - half, (x(before) + x(end)) / 2);
                if (middle + half <= limit) {
                    surface.centred("chapter" + index, new Point(middle, NAMES_Y), mark, FONT, ColourRole.MUTED);
                    limit = middle - half - 4;
                }
                end = before;
            }
        }
        return limit;
    }

    /** Draws the marks. Where several would touch, only the first of the most important kind is drawn. */
    void paintMarks(DrawingSurface surface, List<Highlight> highlights, Set<Integer> bookmarks) {
        Set<Long> taken = new HashSet<>();
        bookmarks.stream()
                .filter(step -> step <= outline.lastStep())
                .forEach(step -> paintMark(surface, taken, step, "★", ColourRole.INK));
        for (Highlight.Kind kind :
                List.of(Highlight.Kind.FIRST_FAILURE, Highlight.Kind.SPLIT, Highlight.Kind.REMOVAL)) {
            String sign =
                    switch (kind) {
                        case SPLIT -> "▾";
                        case REMOVAL -> "◦";
                        case FIRST_FAILURE -> "✗";
                    };
            ColourRole colour = kind == Highlight.Kind.FIRST_FAILURE
                    ? ColourRole.DANGER
                    : kind == Highlight.Kind.SPLIT ? ColourRole.ACCENT : ColourRole.MUTED;
            highlights.stream()
                    .filter(mark -> mark.kind() == kind)
                    .forEach(mark -> paintMark(surface, taken, mark.step(), sign, colour));
        }
    }

    /** Draws a sign above a step. */
    public void paintSign(DrawingSurface surface, int step, String sign, ColourRole colour) {
        surface.centred("mark" + step, new Point(x(step), 8), sign, FontFace.BOLD.at(14), colour);
    }

    private void paintMark(DrawingSurface surface, Set<Long> taken, int step, String sign, ColourRole colour) {
        long cell = Math.round(x(step) / MARK_CELL_WIDTH);
        if (!taken.contains(cell)) {
            for (long near = cell - 2; near <= cell + 2; near++) {
                taken.add(near);
            }
            paintSign(surface, step, sign, colour);
        }
    }

    private double stepWidth() {
        return (width - 2 * MARGIN) / Math.max(1, outline.lastStep());
    }

    private Rect bar(int from, int to, double gap) {
        return new Rect(x(from) + gap, TRACK_Y - TRACK_HEIGHT / 2, Math.max(0, x(to) - x(from) - gap), TRACK_HEIGHT);
    }
}
