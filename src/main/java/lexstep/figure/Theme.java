package lexstep.figure;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lexstep.support.BundledFiles;

/** A colour scheme. It has a colour for each {@link ColourRole}, read from {@code css/palette.css}. */
public enum Theme {
    LIGHT("Light"),
    DARK("Dark"),
    HIGH_CONTRAST("High contrast"),
    PRINT("Black and white");

    private static final Map<Theme, Map<ColourRole, Colour>> PALETTE = readPalette();

    private final String title;

    Theme(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the name used on the command line and in the settings. The CSS class is "theme-" plus this name. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Colour colour(ColourRole role) {
        return Objects.requireNonNull(Objects.requireNonNull(PALETTE.get(this)).get(role));
    }

    private static Map<Theme, Map<ColourRole, Colour>> readPalette() {
        String css = BundledFiles.text("/css/palette.css");
        Map<Theme, Map<ColourRole, Colour>> palette = new EnumMap<>(Theme.class);
        for (Theme theme : values()) {
            String rule = between(css, ".theme-" + theme.id() + " {", "}");
            Map<ColourRole, Colour> colours = new EnumMap<>(ColourRole.class);
            for (ColourRole role : ColourRole.values()) {
                colours.put(role, Colour.opaque(Integer.parseInt(between(rule, "-lex-" + role.id() + ": #", ";"), 16)));
            }
            palette.put(theme, colours);
        }
        return palette;
    }

    private static String between(String text, String opening, String closing) {
        int start = text.indexOf(opening);
        if (start < 0) {
            throw new IllegalStateException("The palette lacks " + opening);
        }
        return text.substring(start + opening.length(), text.indexOf(closing, start));
    }
}
