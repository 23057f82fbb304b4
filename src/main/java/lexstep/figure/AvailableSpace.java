package lexstep.figure;

/**
 * The size in pixels that a figure must fit, together with the user's choice of colours and text size.
 *
 * @param textScale how much larger than usual everything should be drawn, as far as it still fits
 */
public record AvailableSpace(int width, int height, Theme theme, double textScale) {
    /** A figure is enlarged only once it has this many times the space that it needs. */
    private static final double SPARE_SPACE_FACTOR = 1.25;

    /** Returns the number of pixels per unit, never less than 1, for a figure that needs the given size in units. */
    public double scaleFor(double minWidth, double minHeight) {
        double largest = Math.min(width / minWidth, height / minHeight);
        return Math.max(1, Math.min(largest, textScale * Math.max(1, largest / SPARE_SPACE_FACTOR)));
    }

    /** Returns the whole space in units, where one unit is {@code scale} pixels. */
    public Rect inUnits(double scale) {
        return new Rect(0, 0, width / scale, height / scale);
    }
}
