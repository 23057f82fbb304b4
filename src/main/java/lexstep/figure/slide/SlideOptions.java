package lexstep.figure.slide;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;

/**
 * The choices that change how a step is drawn.
 *
 * @param theme the colours
 * @param panels the panels to draw, of which there must be at least one
 * @param textScale how much larger than usual everything is, as far as the panels still fit
 * @param source whether the code panel shows the real source, in which case it also takes the memory panel's space
 * @param aids whether the labels and the rules are shown
 */
public record SlideOptions(Theme theme, Set<Panel> panels, double textScale, boolean source, TeachingAids aids) {
    public static final SlideOptions DEFAULT = new SlideOptions(Theme.LIGHT, EnumSet.allOf(Panel.class), 1, false);

    /** Copies the panels, in their natural order. */
    public SlideOptions {
        if (panels.isEmpty()) {
            throw new IllegalArgumentException("A slide needs a panel");
        }
        panels = Collections.unmodifiableSet(EnumSet.copyOf(panels));
    }

    /** Makes options that show the labels and the rules. */
    public SlideOptions(Theme theme, Set<Panel> panels, double textScale, boolean source) {
        this(theme, panels, textScale, source, TeachingAids.ALL);
    }

    public SlideOptions withAids(TeachingAids other) {
        return new SlideOptions(theme, panels, textScale, source, other);
    }

    public SlideOptions withTheme(Theme other) {
        return new SlideOptions(other, panels, textScale, source, aids);
    }

    public SlideOptions withPanels(Set<Panel> other) {
        return new SlideOptions(theme, other, textScale, source, aids);
    }
}
