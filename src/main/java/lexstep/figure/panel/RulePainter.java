package lexstep.figure.panel;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;

/**
 * Draws a rule on a card of its own at the foot of the narration panel. The card sets what holds on every graph apart
 * from what has just happened on this one.
 */
record RulePainter(String rule, double size, Rect panel) {
    /** The width of the longest rule on a single line, with its title, at font size 1. */
    static final double LONGEST_RULE = 67.5;

    private static final String TITLE = "Rule";
    private static final double TITLE_WIDTH = 3.1;
    private static final double LINE_SPACING = 1.27;

    /** The space between the card and the edge of the panel, and that between the card and its text. */
    private static final double MARGIN = 5;

    private static final double SIDE_PADDING = 9;
    private static final double TOP_PADDING = 3;

    /** Returns the width that is left for text in a panel of the given width. */
    static double textWidth(double panelWidth) {
        return panelWidth - 2 * (MARGIN + SIDE_PADDING);
    }

    /** Returns how much of the panel's height a rule of so many lines takes. */
    static double height(int lines, double size) {
        return lines == 0 ? 0 : lines * LINE_SPACING * size + 2 * TOP_PADDING + MARGIN;
    }

    double height() {
        return height(lines().size(), size);
    }

    void paint(DrawingSurface surface) {
        List<String> lines = lines();
        if (lines.isEmpty()) {
            return;
        }
        Rect card = panel.inset(panel.height() - height(lines.size(), size), MARGIN, MARGIN, MARGIN);
        surface.box("card", card, 5, ColourRole.SURFACE, Stroke.NONE);
        double x = card.x() + SIDE_PADDING;
        double y = card.y() + TOP_PADDING + LINE_SPACING * size / 2;
        surface.text("title", x, y, TITLE, FontFace.BOLD.at(size), ColourRole.ACCENT);
        for (int index = 0; index < lines.size(); index++) {
            double indent = index == 0 ? TITLE_WIDTH * size : 0;
            surface.text(
                    "line" + index,
                    x + indent,
                    y + index * LINE_SPACING * size,
                    lines.get(index),
                    font(),
                    ColourRole.INK);
        }
    }

    /** Breaks the rule into lines, of which the first is shorter because it follows the title. */
    private List<String> lines() {
        if (rule.isEmpty()) {
            return List.of();
        }
        double width = textWidth(panel.width());
        String first = ProseLines.wrap(rule, font(), width - TITLE_WIDTH * size).get(0);
        List<String> lines = new ArrayList<>(List.of(first));
        lines.addAll(ProseLines.wrap(rule.substring(first.length()), font(), width));
        return lines;
    }

    private Font font() {
        return FontFace.SANS.at(size);
    }
}
