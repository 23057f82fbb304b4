package lexstep.export.worksheet;

import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Theme;

/**
 * The size of a page in pixels, and its fonts. Layout is done in units: whatever the page's size, its shorter side has
 * as many units as that of A4 has pixels.
 */
record PageFormat(int width, int height, Theme theme) {
    static final Font TITLE = FontFace.BOLD.at(22);
    static final Font SECTION = FontFace.BOLD.at(15);
    static final Font BODY = FontFace.SANS.at(13);
    static final Font STRONG = FontFace.BOLD.at(13);
    static final Font SMALL = FontFace.SANS.at(11);

    private static final double SHORTER_SIDE = 794;
    private static final double MARGIN = 52;

    DrawingSurface newSurface() {
        return new DrawingSurface(theme, scale());
    }

    /** Returns the area within the margins, in units. */
    Rect room() {
        return new Rect(0, 0, width / scale(), height / scale()).inset(MARGIN);
    }

    PageBlock paragraph(String text) {
        return PageBlock.text(text, BODY, ColourRole.INK, room().width()).above(PageBlock.space(6));
    }

    private double scale() {
        return Math.min(width, height) / SHORTER_SIDE;
    }
}
