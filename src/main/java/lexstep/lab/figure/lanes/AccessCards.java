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
 * Memory accesses as cards. A read is round and hollow, a write is square and solid, and a lost write is struck out.
 *
 * @param pitch the height of a lane
 * @param sets those from before the launch, whose colours their ids are shown in
 */
record AccessCards(double pitch, List<VertexGroup> sets) {
    private static final double WIDEST = 250;
    private static final double PADDING = 8;
    private static final double PILL_PADDING = 5;

    double width(Access access) {
        double cell = namesCell() ? cellFont().width(access.cell()) : 0;
        return Math.min(WIDEST, 2 * PADDING + Math.max(cell, deedWidth(access, access.value())));
    }

    double height() {
        return namesCell() ? Math.min(pitch - 4, 2 * size() + (isRoomy() ? 16 : 10)) : size() + 9;
    }

    void paint(DrawingSurface sheet, Rect card, Access access, boolean lost) {
        paintGround(sheet, card, access.writes(), lost);
        ColourRole ink = ink(access.writes(), lost);
        double space = card.width() - 2 * PADDING + 1;
        if (namesCell()) {
            sheet.centred(
                    "cell",
                    card.centre().plus(0, -0.66 * size()),
                    cellFont().fit(access.cell(), space),
                    cellFont(),
                    ink);
        }
        String value = deedFont().fit(access.value(), space - deedWidth(access, ""));
        double width = deedWidth(access, value);
        Point start = card.centre().plus(-width / 2, namesCell() ? 0.58 * size() : 0);
        sheet.text("verb", start.x(), start.y(), verb(access), deedFont(), ink);

        double verbWidth = deedFont().width(verb(access));
        Rect pill = new Rect(start.x() + verbWidth, start.y() - size() / 2 - 1, width - verbWidth, size() + 2);
        Optional<ColourRole> shade = shade(access).filter(any -> !lost);
        shade.ifPresent(role -> sheet.box("shade", pill, 4, role, Stroke.NONE));
        sheet.centred("value", pill.centre(), value, deedFont(), shade.isPresent() ? ColourRole.INK : ink);
        if (lost) {
            sheet.line("strike", start.plus(-3, 1), start.plus(width + 3, 1), sheet.stroke(ColourRole.DANGER, 1.4));
        }
    }

    /** Draws an access without its words. */
    static void paintMark(DrawingSurface sheet, Rect mark, boolean writes, boolean lost) {
        paintGround(sheet, mark, writes, lost);
        if (lost) {
            sheet.line(
                    "strike",
                    new Point(mark.x(), mark.bottom()),
                    new Point(mark.right(), mark.y()),
                    sheet.stroke(ColourRole.DANGER, 1.6));
        }
    }

    static void paintGround(DrawingSurface sheet, Rect area, boolean writes, boolean lost) {
        ColourRole fill = lost ? ColourRole.DANGER_TINT : writes ? ColourRole.INK : ColourRole.SURFACE;
        sheet.box("card", area, writes ? 2 : 14, fill, sheet.stroke(lost ? ColourRole.DANGER : ColourRole.INK, 1.4));
    }

    /** Returns the colour of text on the {@linkplain #paintGround ground}. */
    static ColourRole ink(boolean writes, boolean lost) {
        return lost ? ColourRole.DANGER : writes ? ColourRole.SURFACE : ColourRole.INK;
    }

    private double deedWidth(Access access, String value) {
        return deedFont().width(verb(access))
                + deedFont().width(value)
                + (shade(access).isPresent() ? 2 * PILL_PADDING : 0);
    }

    private Optional<ColourRole> shade(Access access) {
        return sets.stream()
                .filter(set -> set.id() == access.set())
                .findFirst()
                .map(set -> ColourRole.shade(set.shade()));
    }

    /** A low lane has room for one line. The narration names the cell all the same. */
    private boolean namesCell() {
        return pitch >= 40;
    }

    private boolean isRoomy() {
        return pitch >= 66;
    }

    private double size() {
        return isRoomy() ? 16 : Style.MIN_FONT_SIZE;
    }

    private Font cellFont() {
        return FontFace.MONO.at(size());
    }

    private Font deedFont() {
        return FontFace.BOLD.at(size());
    }

    private static String verb(Access access) {
        return access.writes() ? "writes " : "reads ";
    }
}
