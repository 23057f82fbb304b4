package lexstep.figure;

import java.util.Locale;

/** What a colour is for. Each {@link Theme} gives every role a colour. */
public enum ColourRole {
    /** Behind the panels. */
    BACKDROP,
    /** Panels and chips; also text on INK, ACCENT, DANGER and SUCCESS. */
    SURFACE,
    /** The outline of panels and cells. */
    BORDER,
    /** Text on the backdrop, the surface, every tint and every shade. */
    INK,
    /** Lesser text on the backdrop, the surface and every tint. */
    MUTED,
    /** An edge of the graph. */
    EDGE,
    /** Lines that no longer matter. Never text. */
    FAINT,
    /** What is happening now; as text, on the backdrop, the surface and its tint. */
    ACCENT,
    ACCENT_TINT,
    /** What fails; as text, on the surface and its tint. */
    DANGER,
    DANGER_TINT,
    /** What passes; as text, on the surface and its tint. */
    SUCCESS,
    SUCCESS_TINT,
    /** The grey of the first set. */
    SHADE_0,
    SHADE_1,
    SHADE_2,
    SHADE_3,
    SHADE_4,
    SHADE_5,
    SHADE_6;

    /** Returns the role of a set's shade. */
    public static ColourRole shade(int shade) {
        return valueOf("SHADE_" + shade);
    }

    /** Returns the name in the palette, such as "accent-tint". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
