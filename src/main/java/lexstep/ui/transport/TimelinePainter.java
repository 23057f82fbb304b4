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

/** The timeline: a dash a step, grouped by iteration, with marks above and the iterations' names below. */
public record TimelinePainter(RunOutline outline, double width) {
    static final double HEIGHT = 52;

    private static final double MARGIN = 12;
    private static final double TRACK = 24;
    private static final double NAMES = 42;
    private static final Font FONT = FontFace.SANS.at(14);

    double x(double step) {
        return MARGIN + step * pitch();
    }

    int stepAt(double x) {
        return (int) Math.max(0, Math.min(outline.lastStep(), Math.round((x - MARGIN) / pitch())));
    }

    /** Draws the steps, those up to the given one filled, and the knob on it. */
    void paintTrack(DrawingSurface surface, int step) {
        int stride = pitch() >= 7 ? 1 : outline.phases().size();
        if (stride * pitch() < 7) {
            surface.box("track", bar(0, outline.lastStep(), 0), 3, ColourRole.FAINT, Stroke.NONE);
            surface.box("done", bar(0, step, 0), 3, ColourRole.ACCENT, Stroke.NONE);
        } else {
            for (int start = 0; start < outline.lastStep(); start += stride) {
                int end = Math.min(outline.lastStep(), start + stride);
                double gap = stride == 1 && outline.isLandmark(start) ? Math.min(7, pitch() / 2) : 1.5;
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
                Rect.around(new Point(x(step), TRACK), 17, 17),
                DrawingSurface.ROUND,
                ColourRole.SURFACE,
                surface.stroke(ColourRole.ACCENT, 3));
    }

    /** Names the later stages, and each iteration that  there is room for: by its vertex once that is visited. */
    public void paintNames(DrawingSurface surface, Ints order, ShortNames tags) {
        double each = outline.phases().size() * pitch();
        double room = FONT.width(Integer.toString(outline.vertices())) + 16;
        int every = List.of(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000).stream()
                .filter(stride -> stride * each >= (stride == 1 ? room : 2 * room))
                .findFirst()
                .orElse(Integer.MAX_VALUE / 2);
        double limit = paintStageInfos(surface);
        for (int iteration = every;
                iteration <= outline.vertices() && outline.endOfIteration(iteration - 1) < outline.lastStep();
                iteration += every) {
            boolean named = every == 1
                    && iteration <= order.size()
                    && FONT.width(tags.of(order.get(iteration - 1))) + 12 <= each;
            double x = (x(outline.endOfIteration(iteration - 1))
                            + x(Math.min(outline.lastStep(), outline.endOfIteration(iteration))))
                    / 2;
            if (x + room / 2 >= limit) {
                break;
            }
            Point centre = new Point(x, NAMES);
            if (named) {
                String tag = tags.of(order.get(iteration - 1));
                surface.box(
                        "disc" + iteration,
                        Rect.around(centre, Math.max(18, FONT.width(tag) + 9), 18),
                        DrawingSurface.ROUND,
                        ColourRole.SURFACE,
                        surface.stroke(ColourRole.INK, 1));
                surface.centred("name" + iteration, centre, tag, FONT, ColourRole.INK);
            } else {
                surface.centred("name" + iteration, centre, Integer.toString(iteration), FONT, ColourRole.MUTED);
            }
        }
    }

    /** Writes the stages' marks from the right, as far as they fit, and returns where the leftmost begins. */
    private double paintStageInfos(DrawingSurface surface) {
        double limit = width;
        int end = outline.lastStep();
        for (int index = outline.indexAt(end); index > 0; index--) {
            String mark = outline.stageInfos().get(index).mark();
            if (!mark.isEmpty()) {
                int before = outline.startOf(index) - 1;
                double half = FONT.width(mark) / 2;
                double middle = Math.min(width - half, (x(before) + x(end)) / 2);
                if (middle + half <= limit) {
                    surface.centred("chapter" + index, new Point(middle, NAMES), mark, FONT, ColourRole.MUTED);
                    limit = middle - half - 4;
                }
                end = before;
            }
        }
        return limit;
    }

    /** Draws the marks; of those that would touch, the first that matters most. */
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
        long cell = Math.round(x(step) / 3);
        if (!taken.contains(cell)) {
            for (long near = cell - 2; near <= cell + 2; near++) {
                taken.add(near);
            }
            paintSign(surface, step, sign, colour);
        }
    }

    private double pitch() {
        return (width - 2 * MARGIN) / Math.max(1, outline.lastStep());
    }

    private Rect bar(int from, int to, double gap) {
        return new Rect(x(from) + gap, TRACK - 3.5, Math.max(0, x(to) - x(from) - gap), 7);
    }
}
