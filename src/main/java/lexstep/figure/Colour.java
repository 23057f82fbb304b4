package lexstep.figure;

/** An sRGB colour: {@code rgb} is 0xRRGGBB, and {@code alpha} runs from 0 (invisible) to 1. */
public record Colour(int rgb, double alpha) {
    public static final Colour NONE = new Colour(0, 0);

    public static Colour opaque(int rgb) {
        return new Colour(rgb, 1);
    }

    public int red() {
        return rgb >> 16 & 0xff;
    }

    public int green() {
        return rgb >> 8 & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    public boolean isVisible() {
        return alpha > 0;
    }

    /** Returns "#rrggbb". */
    public String hex() {
        // The bit above the colour's 24 keeps the leading zeros, and its digit is then cut off.
        return "#" + Integer.toHexString(1 << 24 | (rgb & 0xffffff)).substring(1);
    }

    public Colour faded(double opacity) {
        return new Colour(rgb, alpha * opacity);
    }

    /** Returns the colour that lies the given fraction of the way to the other. */
    public Colour towards(Colour other, double fraction) {
        // An invisible colour takes the hue of the other one, so that fading in or out passes through no third hue.
        Colour from = isVisible() ? this : other.faded(0);
        Colour to = other.isVisible() ? other : from.faded(0);
        int red = (int) Math.round(Tween.between(from.red(), to.red(), fraction));
        int green = (int) Math.round(Tween.between(from.green(), to.green(), fraction));
        int blue = (int) Math.round(Tween.between(from.blue(), to.blue(), fraction));
        return new Colour(red << 16 | green << 8 | blue, Tween.between(from.alpha, to.alpha, fraction));
    }
}
