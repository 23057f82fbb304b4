package lexstep.figure.parts;

import org.jspecify.annotations.Nullable;

/** The stretch of a panel's columns, sets or lines that is shown: {@code shown} of {@code total}, from {@code first}. */
public record VisibleRange(int first, int shown, int total) {
    public static final VisibleRange NONE = new VisibleRange(0, 0, 0);

    /** Shows as many as fit: from the wanted item if there is one, and otherwise around the focus. */
    public static VisibleRange around(int focus, int space, int total, @Nullable Integer wanted) {
        int shown = Math.min(total, Math.max(1, space));
        int first = wanted != null ? wanted : focus - (shown - 1) / 2;
        return new VisibleRange(Math.max(0, Math.min(total - shown, first)), shown, total);
    }

    public boolean isPartial() {
        return shown < total;
    }

    public int end() {
        return first + shown;
    }

    /** Returns words such as "12–19 of 84". */
    public String range() {
        return (first + 1) + "–" + end() + " of " + total;
    }
}
