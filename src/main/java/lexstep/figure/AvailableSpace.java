package lexstep.figure;

/**
 * What a figure must fit: a size in pixels, and the user's choices.
 *
 * @param textScale how much larger than usual everything is to be, as far as it still fits
 */
public record AvailableSpace(int width, int height, Theme theme, double textScale) {
    /** A figure grows once it has this much more room than it needs. */
    private static final double COMFORT = 1.25;

    /** Returns the pixels to a unit, never under 1, for a figure that needs so many units. */
    public double scaleFor(double minWidth, double minHeight) {
        double largest = Math.min(width / minWidth, height / minHeight);
        return Math.max(1, Math.min(largest, textScale * Math.max(1, largest / COMFORT)));
    }

    /** Returns the whole room, in units of so many pixels. */
    public Rect inUnits(double scale) {
        return new Rect(0, 0, width / scale, height / scale);
    }
}
