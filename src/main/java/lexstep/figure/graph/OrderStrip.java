package lexstep.figure.graph;

import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.Notation;

/**
 * Draws the order as a row of numbered slots below the graph. The paper's {@code order} fills from the left, and the
 * textbook's σ from the right. If the row is too long, it shows the part that the step is about.
 */
final class OrderStrip {
    private static final double CHIP_HEIGHT = 26;
    private static final double NUMBER_ROW_HEIGHT = 16;
    private static final double GAP = 4;
    private static final double TITLE_WIDTH = 50;

    /** In a lower panel the slots have no numbers, because the drawing needs that space. */
    private static final double MIN_PANEL_HEIGHT_FOR_NUMBERS = 240;

    private final DisplayNames names;
    private final int vertices;
    private final Rect area;
    private final Chips chips;
    private final boolean spelledOut;
    private final boolean tight;
    private final double slotWidth;
    private final double spacing;

    OrderStrip(DisplayNames names, Rect panel) {
        this.names = names;
        this.vertices = names.count();
        this.area = areaIn(panel);
        this.chips = new Chips(names, CHIP_HEIGHT);
        double number = isNumbered() ? Style.SMALL.width("#" + vertices) + 2 : 0;
        this.spelledOut = vertices * (Math.max(number, chips.widest()) + GAP) <= area.width() - TITLE_WIDTH;
        this.slotWidth = spelledOut ? chips.widest() : Math.max(CHIP_HEIGHT, names.widestShortName(chips.font()) + 8);
        double loose = Math.max(slotWidth, number) + GAP;
        double even = (area.width() - TITLE_WIDTH) / vertices;
        // The slots move closer together than usual if that makes the whole order fit.
        this.tight = even < loose && even >= slotWidth + 1;
        this.spacing = tight ? even : loose;
    }

    /** Returns the strip's place at the foot of the graph's panel. */
    static Rect areaIn(Rect panel) {
        double height = CHIP_HEIGHT + (panel.height() >= MIN_PANEL_HEIGHT_FOR_NUMBERS ? NUMBER_ROW_HEIGHT : 0);
        return panel.inset(panel.height() - height - 6, Style.PADDING, 6, Style.PADDING);
    }

    /**
     * Draws the strip. Its chips have the same keys as those in the list panel, so the animation moves a vertex from
     * its set into its slot.
     */
    void paint(DrawingSurface surface, Ints order, int highlighted, Notation notation) {
        double middle = area.bottom() - CHIP_HEIGHT / 2;
        surface.text("order/name", area.x(), middle, notation.either("order", "σ"), Style.STRONG, ColourRole.MUTED);
        double x = area.x() + notation.either(TITLE_WIDTH, TITLE_WIDTH / 2);
        double space = area.right() - x + GAP;
        boolean fits = vertices * spacing <= space;
        double countWidth = fits ? 0 : Style.SMALL.width("+" + vertices) + GAP;
        int shown = fits ? vertices : (int) ((space - 2 * countWidth) / spacing);
        // The visible range is shifted so that it shows more filled slots than empty ones.
        int focus = (order.contains(highlighted) ? order.indexOf(highlighted) : order.size() - 1)
                - Math.max(0, shown / 2 - 2);
        VisibleRange scroll = VisibleRange.around(notation.number(focus + 1, vertices) - 1, shown, vertices, null);
        if (scroll.first() > 0) {
            surface.text("order/before", x, middle, "+" + scroll.first(), Style.SMALL, ColourRole.MUTED);
            x += countWidth;
        }
        for (int number = scroll.first() + 1; number <= scroll.end(); number++) {
            Rect box =
                    Rect.around(new Point(x + Math.max(slotWidth, spacing - GAP) / 2, middle), slotWidth, CHIP_HEIGHT);
            surface.outline("order/" + (number - 1), box, DrawingSurface.ROUND, surface.stroke(ColourRole.BORDER, 1));
            // Notation.number is its own inverse, so it also turns a slot's number into the iteration that fills it.
            int visit = notation.number(number, vertices) - 1;
            if (visit < order.size()) {
                int v = order.get(visit);
                VertexStyle style = v == highlighted ? VertexStyle.solid(ColourRole.ACCENT) : VertexStyle.PLAIN;
                chips.draw(
                        surface, v, box, DrawingSurface.ROUND, spelledOut ? names.chip(v) : names.shortName(v), style);
            }
            if (isNumbered()) {
                Point above = new Point(box.centre().x(), area.y() + NUMBER_ROW_HEIGHT / 2 - 1);
                surface.centred(
                        "order/number" + number, above, (tight ? "" : "#") + number, Style.SMALL, ColourRole.MUTED);
            }
            x += spacing;
        }
        if (scroll.end() < vertices) {
            surface.text("order/after", x, middle, "+" + (vertices - scroll.end()), Style.SMALL, ColourRole.MUTED);
        }
    }

    private boolean isNumbered() {
        return area.height() > CHIP_HEIGHT + 1;
    }
}
