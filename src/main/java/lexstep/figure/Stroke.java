package lexstep.figure;

/** The colour, width and dashing of a line. Ends are cut square, and a box's stroke is centred on its outline. */
public record Stroke(Colour colour, double width, boolean dashed) {
    public static final Stroke NONE = new Stroke(Colour.NONE, 0, false);

    public boolean isVisible() {
        return colour.isVisible() && width > 0;
    }

    /** Returns the length of a dash, and of the gap after it. */
    public double dash() {
        return 2 + 2 * width;
    }

    public Stroke asDashed() {
        return new Stroke(colour, width, true);
    }

    Stroke scaled(double factor) {
        return new Stroke(colour, width * factor, dashed);
    }

    Stroke faded(double opacity) {
        return new Stroke(colour.faded(opacity), width, dashed);
    }
}
