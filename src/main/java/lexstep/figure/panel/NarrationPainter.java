package lexstep.figure.panel;

import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.parts.Style;
import lexstep.trace.Narration;

/** A heading, and under it the words. Only words that would not fit otherwise are set smaller than asked for. */
public final class NarrationPainter {
    /** The size of the words, unless a slide has room for more. */
    public static final double USUAL_SIZE = 16;

    private static final double LEADING = 1.3;
    private static final double MARGIN = 14;
    private static final int MAX_LINES = 8;
    private static final Font HEADING = FontFace.BOLD.at(15);

    /** The heading keeps clear of the window's "Step in" button. */
    private static final double BUTTON_WIDTH = 76;

    /** The widths at size 1 of the longest narration and heading, and of the word that a line's end may waste. */
    private static final double LONGEST_TEXT = 116;

    private static final double LONGEST_HEADING = 35;
    private static final double WORD = 2;

    private NarrationPainter() {}

    public static void card(DrawingSurface surface, Rect panel) {
        surface.box("card/narration", panel, 8, ColourRole.ACCENT_TINT, surface.stroke(ColourRole.BORDER, 1));
    }

    /** Returns the height that a panel of the given width needs for any narration, and for the notes. */
    public static double height(List<String> notes, double size, double panelWidth) {
        double width = panelWidth - 2 * MARGIN;
        int lines = (int) Math.ceil(LONGEST_TEXT / (width / size - WORD));
        for (String note : notes) {
            lines = Math.max(lines, FontFace.SANS.at(size).wrap(note, width).size());
        }
        int headings = LONGEST_HEADING * HEADING.size() <= width - BUTTON_WIDTH ? 1 : 2;
        return 13 + LEADING * (headings * HEADING.size() + Math.min(MAX_LINES, lines) * size);
    }

    public static void paint(DrawingSurface surface, Rect panel, Narration narration) {
        paint(surface, panel, narration, USUAL_SIZE);
    }

    public static void paint(DrawingSurface surface, Rect panel, Narration narration, double size) {
        Rect bounds = panel.inset(6, MARGIN, 4, MARGIN);
        Rect top = bounds.inset(0, BUTTON_WIDTH, 0, 0);
        double used = write(surface, "heading", top, broken(narration.heading(), top.width()), HEADING, 2);
        Rect below = bounds.inset(used + 2, 0, 0, 0);
        Font font = shrunkToFit(FontFace.SANS.at(size), narration.text(), below.width(), below.height());
        write(surface, "line", below, narration.text(), font, linesIn(below.height(), font));
    }

    /** A heading of two parts breaks between them, if it must break and they fit a line each. */
    private static String broken(String heading, double width) {
        String parted = heading.replaceFirst(" · ", "\n");
        return HEADING.width(heading) > width && HEADING.wrap(parted, width).size() == 2 ? parted : heading;
    }

    /** Writes at most so many lines from the top of the room, and returns their height. */
    private static double write(DrawingSurface surface, String key, Rect bounds, String text, Font font, int most) {
        List<String> lines = font.wrap(text, bounds.width());
        int shown = Math.min(lines.size(), most);
        for (int index = 0; index < shown; index++) {
            boolean cut = index == shown - 1 && shown < lines.size();
            String line = cut
                    ? font.fit(lines.get(index) + " " + lines.get(index + 1) + "…", bounds.width())
                    : lines.get(index);
            double y = bounds.y() + (index + 0.5) * LEADING * font.size();
            surface.text(
                    key + index, bounds.x(), y, line, font, font.equals(HEADING) ? ColourRole.ACCENT : ColourRole.INK);
        }
        return shown * LEADING * font.size();
    }

    private static Font shrunkToFit(Font largest, String text, double width, double height) {
        Font font = largest;
        while (font.size() > Style.MIN_FONT_SIZE && font.wrap(text, width).size() > linesIn(height, font)) {
            font = FontFace.SANS.at(Math.max(Style.MIN_FONT_SIZE, font.size() - 1));
        }
        return font;
    }

    private static int linesIn(double height, Font font) {
        return Math.max(1, (int) (height / (LEADING * font.size())));
    }
}
