package lexstep.figure.panel;

import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.parts.Style;
import lexstep.trace.Narration;

/**
 * Draws the narration panel: a heading, the text that explains the step, and the rule that the step follows. The text is set smaller than
 * requested only if it would not fit otherwise.
 */
public final class NarrationPainter {
    /** The font size of the text, unless the slide is wide enough for a larger one. */
    public static final double USUAL_SIZE = 16;

    private static final double LINE_SPACING = 1.3;
    private static final double MARGIN = 14;
    private static final int MAX_LINES = 8;
    private static final double RULE_SIZE_SHARE = 0.85;
    private static final Font HEADING = FontFace.BOLD.at(15);

    /** The heading keeps clear of the window's "Step in" button. */
    private static final double BUTTON_WIDTH = 76;

    /** The width of the longest narration on a single line, at font size 1. */
    private static final double LONGEST_TEXT = 116;

    /** The width of the longest heading, at font size 1. */
    private static final double LONGEST_HEADING = 35;
    /** The width, at font size 1, that wrapping may leave unused at the end of a line. */
    private static final double WASTED_PER_LINE = 2;

    private NarrationPainter() {}

    public static void card(DrawingSurface surface, Rect panel) {
        surface.box("card/narration", panel, 8, ColourRole.ACCENT_TINT, surface.stroke(ColourRole.BORDER, 1));
    }

    /**
     * Returns the height that a panel of the given width needs for any narration, for the notes and, if wanted, for any
     * rule.
     */
    public static double height(List<String> notes, boolean rules, double size, double panelWidth) {
        double withoutRule = heightOfWords(notes, size, panelWidth);
        if (!rules) {
            return withoutRule;
        }
        double smaller = ruleSize(size);
        double perLine = RulePainter.textWidth(panelWidth) / smaller;
        int lines = RulePainter.LONGEST_RULE <= perLine
                ? 1
                : (int) Math.ceil(RulePainter.LONGEST_RULE / (perLine - WASTED_PER_LINE));
        return withoutRule + RulePainter.height(lines, smaller);
    }

    private static double heightOfWords(List<String> notes, double size, double panelWidth) {
        double width = panelWidth - 2 * MARGIN;
        int lines = (int) Math.ceil(LONGEST_TEXT / (width / size - WASTED_PER_LINE));
        for (String note : notes) {
            lines = Math.max(
                    lines, ProseLines.wrap(note, FontFace.SANS.at(size), width).size());
        }
        int headings = LONGEST_HEADING * HEADING.size() <= width - BUTTON_WIDTH ? 1 : 2;
        return 13 + LINE_SPACING * (headings * HEADING.size() + Math.min(MAX_LINES, lines) * size);
    }

    private static double ruleSize(double size) {
        return Math.max(Style.MIN_FONT_SIZE, RULE_SIZE_SHARE * size);
    }

    /** Draws a narration that has no rule. */
    public static void paint(DrawingSurface surface, Rect panel, Narration narration) {
        paint(surface, panel, narration, "", USUAL_SIZE);
    }

    /** Draws a narration and, unless it is empty, the rule. */
    public static void paint(DrawingSurface surface, Rect panel, Narration narration, String rule, double size) {
        RulePainter rulePainter = new RulePainter(rule, ruleSize(size), panel);
        Rect bounds = panel.inset(6, MARGIN, 4 + rulePainter.height(), MARGIN);
        Rect top = bounds.inset(0, BUTTON_WIDTH, 0, 0);
        double used = write(surface, "heading", top, breakHeading(narration.heading(), top.width()), HEADING, 2);
        Rect below = bounds.inset(used + 2, 0, 0, 0);
        Font font = shrunkToFit(FontFace.SANS.at(size), narration.text(), below.width(), below.height());
        write(surface, "line", below, narration.text(), font, linesIn(below.height(), font));
        rulePainter.paint(surface.withPrefix("rule"));
    }

    /** If a heading is too wide and has two parts that fit on a line each, breaks it between those parts. */
    private static String breakHeading(String heading, double width) {
        String onTwoLines = heading.replaceFirst(" · ", "\n");
        return HEADING.width(heading) > width && HEADING.wrap(onTwoLines, width).size() == 2 ? onTwoLines : heading;
    }

    /** Writes at most {@code maxLines} lines from the top of the bounds, and returns the height that they take. */
    private static double write(DrawingSurface surface, String key, Rect bounds, String text, Font font, int maxLines) {
        List<String> lines = ProseLines.wrap(text, font, bounds.width());
        int shown = Math.min(lines.size(), maxLines);
        for (int index = 0; index < shown; index++) {
            boolean cut = index == shown - 1 && shown < lines.size();
            String line = cut
                    ? font.fit(lines.get(index) + " " + lines.get(index + 1) + "…", bounds.width())
                    : lines.get(index);
            double y = bounds.y() + (index + 0.5) * LINE_SPACING * font.size();
            surface.text(
                    key + index, bounds.x(), y, line, font, font.equals(HEADING) ? ColourRole.ACCENT : ColourRole.INK);
        }
        return shown * LINE_SPACING * font.size();
    }

    private static Font shrunkToFit(Font largest, String text, double width, double height) {
        Font font = largest;
        while (font.size() > Style.MIN_FONT_SIZE
                && ProseLines.wrap(text, font, width).size() > linesIn(height, font)) {
            font = FontFace.SANS.at(Math.max(Style.MIN_FONT_SIZE, font.size() - 1));
        }
        return font;
    }

    private static int linesIn(double height, Font font) {
        return Math.max(1, (int) (height / (LINE_SPACING * font.size())));
    }
}
