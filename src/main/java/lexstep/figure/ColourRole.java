package lexstep.figure;

import java.util.Locale;

/**
 * The purpose of a colour. Painters name a purpose, and the chosen {@link Theme} supplies the actual colour.
 *
 * <p>Each constant that is used for text says which backgrounds it has enough contrast on. A "tint" is the pale version
 * of a colour, used as a background. A "shade" is one of the colours that tell sets of vertices apart.
 */
public enum ColourRole {
    /** The background behind the panels. */
    BACKDROP,
    /** The background of panels and chips. It is also the colour of text on INK, ACCENT, DANGER and SUCCESS. */
    SURFACE,
    /** The outline of panels and cells. */
    BORDER,
    /** Ordinary text, which is legible on the backdrop, the surface, every tint and every shade. */
    INK,
    /** Less important text, which is legible on the backdrop, the surface and every tint. */
    MUTED,
    /** An edge of the graph. */
    EDGE,
    /** Lines that no longer matter. It is too pale for text. */
    FAINT,
    /** Marks what is happening now. As text it is legible on the backdrop, the surface and ACCENT_TINT. */
    ACCENT,
    ACCENT_TINT,
    /** Marks what fails. As text it is legible on the surface and DANGER_TINT. */
    DANGER,
    DANGER_TINT,
    /** Marks what passes. As text it is legible on the surface and SUCCESS_TINT. */
    SUCCESS,
    SUCCESS_TINT,
    /** The shade of the first set, which is grey. */
    SHADE_0,
    SHADE_1,
    SHADE_2,
    SHADE_3,
    SHADE_4,
    SHADE_5,
    SHADE_6;

    /** Returns the constant for the shade with the given number, from 0 to 6. */
    public static ColourRole shade(int shade) {
        return valueOf("SHADE_" + shade);
    }

    /** Returns the name in {@code css/palette.css}, such as "accent-tint". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
