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
 * The order as a row of numbered slots: the paper's {@code order} fills from the left, the textbook's σ from the right.
 * A long one shows the part where the action is.
 */
final class OrderStrip {
    private static final double DISC = 26;
    private static final double NUMBERS = 16;
    private static final double GAP = 4;
    private static final double TITLE_WIDTH = 50;

    /** A lower panel needs the room of the slots' numbers for the drawing. */
    private static final double NUMBERED_FROM = 240;

    private final DisplayNames names;
    private final int vertices;
    private final Rect area;
    private final Chips chips;
    private final boolean spelledOut;
    private final boolean tight;
    private final double slot;
    private final double pitch;

    OrderStrip(DisplayNames names, Rect panel) {
        this.names = names;
        this.vertices = names.count();
        this.area = areaIn(panel);
        this.chips = new Chips(names, DISC);
        double number = isNumbered() ? Style.SMALL.width("#" + vertices) + 2 : 0;
        this.spelledOut = vertices * (Math.max(number, chips.widest()) + GAP) <= area.width() - TITLE_WIDTH;
        this.slot = spelledOut ? chips.widest() : Math.max(DISC, names.widestShortName(chips.font()) + 8);
        double loose = Math.max(slot, number) + GAP;
        double even = (area.width() - TITLE_WIDTH) / vertices;
        // Seeing the whole order is worth closing ranks for.
        this.tight = even < loose && even >= slot + 1;
        this.pitch = tight ? even : loose;
    }

    /** Returns the strip's place at the foot of the graph's panel. */
    static Rect areaIn(Rect panel) {
        double height = DISC + (panel.height() >= NUMBERED_FROM ? NUMBERS : 0);
        return panel.inset(panel.height() - height - 6, Style.PADDING, 6, Style.PADDING);
    }

    /** Draws the strip. Chips are keyed as in the list, so a vertex flies from its set into its slot. */
    void paint(DrawingSurface surface, Ints order, int lit, Notation notation) {
        double middle = area.bottom() - DISC / 2;
        surface.text("order/name", area.x(), middle, notation.either("order", "σ"), Style.STRONG, ColourRole.MUTED);
        double x = area.x() + notation.either(TITLE_WIDTH, TITLE_WIDTH / 2);
        double space = area.right() - x + GAP;
        boolean fits = vertices * pitch <= space;
        double counter = fits ? 0 : Style.SMALL.width("+" + vertices) + GAP;
        int shown = fits ? vertices : (int) ((space - 2 * counter) / pitch);
        // What has been filled matters more than what is still empty.
        int focus = (order.contains(lit) ? order.indexOf(lit) : order.size() - 1) - Math.max(0, shown / 2 - 2);
        VisibleRange scroll = VisibleRange.around(notation.number(focus + 1, vertices) - 1, shown, vertices, null);
        if (scroll.first() > 0) {
            surface.text("order/before", x, middle, "+" + scroll.first(), Style.SMALL, ColourRole.MUTED);
            x += counter;
        }
        for (int number = scroll.first() + 1; number <= scroll.end(); number++) {
            Rect box = Rect.around(new Point(x + Math.max(slot, pitch - GAP) / 2, middle), slot, DISC);
            surface.outline("order/" + (number - 1), box, DrawingSurface.ROUND, surface.stroke(ColourRole.BORDER, 1));
            // Numbering is its own inverse: it also gives the iteration that fills a slot.
            int visit = notation.number(number, vertices) - 1;
            if (visit < order.size()) {
                int v = order.get(visit);
                VertexStyle style = v == lit ? VertexStyle.solid(ColourRole.ACCENT) : VertexStyle.PLAIN;
                chips.draw(
                        surface, v, box, DrawingSurface.ROUND, spelledOut ? names.chip(v) : names.shortName(v), style);
            }
            if (isNumbered()) {
                Point above = new Point(box.centre().x(), area.y() + NUMBERS / 2 - 1);
                surface.centred(
                        "order/number" + number, above, (tight ? "" : "#") + number, Style.SMALL, ColourRole.MUTED);
            }
            x += pitch;
        }
        if (scroll.end() < vertices) {
            surface.text("order/after", x, middle, "+" + (vertices - scroll.end()), Style.SMALL, ColourRole.MUTED);
        }
    }

    private boolean isNumbered() {
        return area.height() > DISC + 1;
    }
}
