package lexstep.lab.figure.lanes;

import java.util.List;
import java.util.Optional;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.graph.Point;
import lexstep.lab.lanes.ThreadLanes.Access;
import lexstep.trace.VertexGroup;

/**
 * Draws memory accesses as cards. A read is round and hollow, a write is square and solid, and a write that was
 * overwritten is struck out.
 *
 * @param laneHeight the height of a lane
 * @param sets the sets before the launch. A value that is a set's id is shown in that set's colour.
 */
record AccessCards(double laneHeight, List<VertexGroup> sets) {
    private static final double MAX_WIDTH = 250;
    private static final double PADDING = 8;
    private static final double PILL_PADDING = 5;

    double width(Access access) {
        double cell = namesCell() ? cellFont().width(access.cell()) : 0;
        return Math.min(MAX_WIDTH, 2 * PADDING + Math.max(cell, actionWidth(access, access.value())));
    }

    double height() {
        return namesCell() ? Math.min(laneHeight - 4, 2 * size() + (isRoomy() ? 16 : 10)) : size() + 9;
    }

    void paint(DrawingSurface surface, Rect card, Access access, boolean lost) {
        paintGround(surface, card, access.writes(), lost);
        ColourRole ink = ink(access.writes(), lost);
        double space = card.width() - 2 * PADDING + 1;
        if (namesCell()) {
            surface.centred(
                    "cell",
                    card.centre().plus(0, -0.66 * size()),
                    cellFont().fit(access.cell(), space),
                    cellFont(),
                    ink);
        }
        String value = actionFont().fit(access.value(), space - actionWidth(access, ""));
        double width = actionWidth(access, value);
        Point start = card.centre().plus(-width / 2, namesCell() ? 0.58 * size() : 0);
        surface.text("verb", start.x(), start.y(), verb(access), actionFont(), ink);

        double verbWidth = actionFont().width(verb(access));
        Rect pill = new Rect(start.x() + verbWidth, start.y() - size() / 2 - 1, width - verbWidth, size() + 2);
        Optional<ColourRole> shade = shade(access).filter(any -> !lost);
        shade.ifPresent(role -> surface.box("shade", pill, 4, role, Stroke.NONE));
        surface.centred("value", pill.centre(), value, actionFont(), shade.isPresent() ? ColourRole.INK : ink);
        if (lost) {
            surface.line("strike", start.plus(-3, 1), start.plus(width + 3, 1), surface.stroke(ColourRole.DANGER, 1.4));
        }
    }

    /** Draws an access without its words. */
    static void paintMark(DrawingSurface surface, Rect mark, boolean writes, boolean lost) {
        paintGround(surface, mark, writes, lost);
        if (lost) {
            surface.line(
                    "strike",
                    new Point(mark.x(), mark.bottom()),
                    new Point(mark.right(), mark.y()),
                    surface.stroke(ColourRole.DANGER, 1.6));
        }
    }

    static void paintGround(DrawingSurface surface, Rect area, boolean writes, boolean lost) {
        ColourRole fill = lost ? ColourRole.DANGER_TINT : writes ? ColourRole.INK : ColourRole.SURFACE;
        surface.box(
                "card", area, writes ? 2 : 14, fill, surface.stroke(lost ? ColourRole.DANGER : ColourRole.INK, 1.4));
    }

    /** Returns the colour of text on the {@linkplain #paintGround ground}. */
    static ColourRole ink(boolean writes, boolean lost) {
        return lost ? ColourRole.DANGER : writes ? ColourRole.SURFACE : ColourRole.INK;
    }

    private double actionWidth(Access access, String value) {
        return actionFont().width(verb(access))
                + actionFont().width(value)
                + (shade(access).isPresent() ? 2 * PILL_PADDING : 0);
    }

    private Optional<ColourRole> shade(Access access) {
        return sets.stream()
                .filter(set -> set.id() == access.set())
                .findFirst()
                .map(set -> ColourRole.shade(set.shade()));
    }

    /**
     * Tells whether a card shows its cell's name. A low lane has room for one line only, and the narration names the
     * cell.
     */
    private boolean namesCell() {
        return laneHeight >= 40;
    }

    private boolean isRoomy() {
        return laneHeight >= 66;
    }

    private double size() {
        return isRoomy() ? 16 : Style.MIN_FONT_SIZE;
    }

    private Font cellFont() {
        return FontFace.MONO.at(size());
    }

    private Font actionFont() {
        return FontFace.BOLD.at(size());
    }

    private static String verb(Access access) {
        return access.writes() ? "writes " : "reads ";
    }
}
