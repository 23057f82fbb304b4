package lexstep.figure.sets;

import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.Style;

/** Writes the header of a list of sets, in which the list's direction always stays visible. */
final class ListHeader {
    private static final double GAP = 17;

    private ListHeader() {}

    /** Where space is short, the counts give way first, and then the end of the title. Either hint may be empty. */
    static void paint(DrawingSurface surface, Rect panel, String title, String counts, String direction) {
        String both = counts.isEmpty() || direction.isEmpty() ? counts + direction : counts + " · " + direction;
        double space = panel.width() - 2 * Style.PADDING - GAP;
        String hint = Style.SMALL.firstThatFits(space - Style.STRONG.width(title), both, direction);
        String fitted = Style.STRONG.fit(title, Math.max(0, space - Style.SMALL.width(hint)));
        Style.header(surface.withPrefix("list"), panel, fitted, hint);
    }
}
