package lexstep.figure.parts;

import org.jspecify.annotations.Nullable;

/**
 * The part of a panel's columns, sets or lines that is visible: {@code shown} items out of {@code total}, starting at
 * the index {@code first}.
 */
public record VisibleRange(int first, int shown, int total) {
    public static final VisibleRange NONE = new VisibleRange(0, 0, 0);

    /**
     * Returns a range of as many items as fit. It starts at {@code wanted} if the user has scrolled there, and is
     * otherwise centred on {@code focus}.
     */
    public static VisibleRange around(int focus, int capacity, int total, @Nullable Integer wanted) {
        int shown = Math.min(total, Math.max(1, capacity));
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
