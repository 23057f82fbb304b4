package lexstep.figure.sets;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Style;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/** One set as a box, without its members, in each of the shapes that it takes during its life. A flat one holds the mark of the next set itself. */
record SetBox(DrawingSurface surface, VertexGroup group, Rect area, boolean flat, boolean next) {
    /** The height from which a flat box has its words on two lines. */
    static final double TWO_LINES = 38;

    private static final double LINE = 18;
    private static final double PILL = 21;
    private static final double NARROW = 88;
    private static final double NARROW_MARGIN = 4;
    private static final double MARK = 58;
    private static final double TALL = 110;
    private static final double NAME_FITS_BESIDE = 150;

    /** Returns what a group's members have in common, in as many words as fit. */
    static String rank(VertexGroup group, Font font, double space) {
        if (group.rank() instanceof VertexGroup.Rank.Label label) {
            return label(label.numbers().get(), font, space);
        }
        if (group.rank() instanceof VertexGroup.Rank.Weight weight) {
            return font.fit(font.firstThatFits(space, "weight " + weight.count(), "w " + weight.count()), space);
        }
        return font.fit(((VertexGroup.Rank.Named) group.rank()).text(), space);
    }

    /** A long label loses its spaces and then its end. Without its middle, it could seem to lose to a smaller one. */
    private static String label(Ints numbers, Font font, double space) {
        int most = Math.min(numbers.size(), (int) (space / font.size()) + 1);
        String text = "⟨ ⟩";
        for (int kept = most; kept > 0; kept--) {
            String start = VertexPhrases.label(numbers.slice(0, kept), kept);
            text = kept == numbers.size() ? start : start.replace("⟩", ", …⟩");
            text = font.firstThatFits(space, text, text.replace(" ", ""));
            if (font.width(text) <= space) {
                break;
            }
        }
        return font.fit(text, space);
    }

    /** Returns the width of a box that shows a short label whole. */
    static double labelWidth(VertexGroup group) {
        double text = Style.STRONG.width(rank(group, Style.STRONG, NAME_FITS_BESIDE - 40)) + 0.1;
        return text + 2 * (text + 2 * NARROW_MARGIN < NARROW - SetRow.INSET ? NARROW_MARGIN : SetRow.INSET);
    }

    /** Returns the room for the members in a box whose words are above and below them. */
    static Rect tallRoom(Rect box, VertexGroup group) {
        double margin = box.width() < NARROW ? NARROW_MARGIN : SetRow.INSET;
        return box.inset(7 + LINE + 2, margin, hasFoot(box, group) ? LINE + 4 : 5, margin);
    }

    /** Returns the room for the members in a box whose words are on their left. */
    static Rect flatRoom(Rect box, VertexGroup group, boolean next) {
        double badge = group.fate() == VertexGroup.Fate.NEW || group.fate() == VertexGroup.Fate.LOST ? 44 : 0;
        // A set of few members leaves more of the box to its label.
        double words = group.members().size() <= 2 && !next ? 0.52 * box.width() : 0.36 * box.width();
        double label = 50 + Style.STRONG.width(rank(group, Style.STRONG, Math.max(words, 150) - 50));
        return box.inset(1.9, SetRow.INSET + badge + (next ? MARK : 0), 1.9, Math.max(120, label));
    }

    /** Tells whether the last line is kept for the counter and the badge. */
    private static boolean hasFoot(Rect box, VertexGroup group) {
        return group.counter().isPresent() || box.height() >= TALL;
    }

    /** Draws the whole box, and returns the room for its members. An {@code empty} one has no colour. */
    Rect paint(double radius, boolean empty) {
        Stroke rim =
                switch (group.fate()) {
                    case PLAIN, NEW ->
                        empty ? surface.stroke(ColourRole.DANGER, 1.8).asDashed() : surface.stroke(ColourRole.INK, 1.2);
                    case EMPTY, REMOVED ->
                        surface.stroke(ColourRole.DANGER, 1.8).asDashed();
                    case LOST -> surface.stroke(ColourRole.DANGER, 3);
                };
        surface.box("box", area, radius, empty ? ColourRole.SURFACE : ColourRole.shade(group.shade()), rim);
        surface.addPointerTarget(new PointerSubject.Set(group.id()), area, radius);
        ColourRole ink = empty ? ColourRole.MUTED : ColourRole.INK;
        Rect members = flat ? paintWordsBeside(ink) : paintWordsAround(ink);
        if (empty) {
            surface.badge(
                    "badge",
                    Rect.around(members.centre(), Math.min(area.width() - 3, Style.STRONG.width("empty") + 14), 19),
                    "empty",
                    Style.STRONG,
                    ColourRole.DANGER);
        } else if (group.fate() == VertexGroup.Fate.NEW) {
            paintBadge("new", ColourRole.ACCENT);
        } else if (group.fate() == VertexGroup.Fate.LOST) {
            paintBadge("lost", ColourRole.DANGER);
        }
        if (flat && next) {
            Rect mark = Rect.around(
                    new Point(area.right() - MARK / 2 - 3, area.centre().y()), MARK - 2, 19);
            surface.box("mark", mark, 4, ColourRole.SURFACE, surface.stroke(ColourRole.ACCENT, 1.6));
            surface.centred("next", mark.centre(), "◀ next", Style.STRONG, ColourRole.ACCENT);
        }
        if (group.fate() == VertexGroup.Fate.NEW
                && group.members().isEmpty()
                && !group.cell().isEmpty()) {
            paintCell(members);
        }
        return members;
    }

    /** Draws what is left of a set once the arrow has jumped over it. */
    void paintRemoved(double strength) {
        Rect ghost = flat
                ? new Rect(area.centre().x() + 4, area.centre().y() - 11, 62, 22)
                : new Rect(area.x(), area.centre().y() - 10, area.width(), 32);
        surface.faded(strength)
                .box(
                        "box",
                        ghost,
                        6,
                        ColourRole.SURFACE,
                        surface.stroke(ColourRole.DANGER, 1.4).asDashed());
        surface.addPointerTarget(new PointerSubject.Set(group.id()), ghost, 6);
        String name = group.name().isEmpty() ? rank(group, Style.SMALL, ghost.width() - 4) : group.name();
        surface.centred(
                "name", ghost.centre(), Style.SMALL.fit(name, ghost.width() - 4), Style.SMALL, ColourRole.MUTED);
        surface.centred(
                "gone",
                flat ? ghost.centre().plus(70, 0) : ghost.centre().plus(0, 27),
                "removed",
                Style.SMALL,
                ColourRole.DANGER);
    }

    /** Draws the cells that race to be linked, beside the arrow; or, still invisible, behind their old set. */
    void paintOffers(Rect oldSet, boolean emerged) {
        List<String> offers = new ArrayList<>(List.of(group.cell()));
        offers.addAll(group.losers());
        Rect space = flat
                ? area.inset(Math.max(0, area.height() - PILL) / 2, 0, 0, area.width() / 2 + 10)
                : area.inset(area.height() / 2 + 6, 0, 0, 0);
        int rows = flat || space.height() < 2 * PILL ? 1 : 2;
        double width = Math.min(space.width(), Style.MONO.width(group.cell()) + 12);
        int columns = Math.max(1, (int) ((space.width() + 4) / (width + 4)));
        DrawingSurface pills = surface.faded(emerged ? 1 : 0);
        for (int index = 0; index < Math.min(offers.size(), rows * columns); index++) {
            int column = index / rows;
            Rect pill = emerged
                    ? new Rect(space.x() + column * (width + 4), space.y() + index % rows * (PILL + 3), width, PILL)
                    : Rect.around(oldSet.centre(), width, PILL);
            String key = index == 0 ? "box" : "loser" + (index - 1);
            pills.box(key, pill, 6, ColourRole.shade(group.shade()), surface.stroke(ColourRole.ACCENT, 1.6));
            pills.centred(
                    index == 0 ? "cell" : key + "/text",
                    pill.centre(),
                    Style.MONO.fit(offers.get(index), width - 4),
                    Style.MONO,
                    ColourRole.INK);
        }
    }

    private Rect paintWordsAround(ColourRole ink) {
        double margin = area.width() < NARROW ? NARROW_MARGIN : SetRow.INSET;
        Rect inside = area.inset(7, margin, 3, margin);
        double nameWidth = Style.SMALL.width(group.name());
        boolean beside = area.width() >= NAME_FITS_BESIDE
                || Style.STRONG.width(rank(group, Style.STRONG, inside.width())) + 8 + nameWidth <= inside.width();
        double top = inside.y() + LINE / 2;
        surface.text(
                "rank",
                inside.x(),
                top,
                rank(group, Style.STRONG, inside.width() - (beside ? nameWidth + 8 : 0)),
                Style.STRONG,
                ink);
        if (beside) {
            surface.textBefore("name", inside.right(), top, group.name(), Style.SMALL, ink);
        } else if (!group.name().isEmpty()) {
            surface.text("name", area.x() + 3, area.y() - 8, tabName(), Style.SMALL, ColourRole.INK);
        }
        group.counter()
                .ifPresent(counter -> surface.text(
                        "counter",
                        inside.x(),
                        inside.bottom() - LINE / 2,
                        Style.SMALL.firstThatFits(inside.width(), "counter " + counter, "ctr " + counter),
                        Style.SMALL,
                        ink));
        return tallRoom(area, group);
    }

    /** Returns the name as it stands above a box, where it leaves room for a badge. */
    private String tabName() {
        return Style.SMALL.fit(group.name(), area.width() - 30);
    }

    private Rect paintWordsBeside(ColourRole ink) {
        Rect members = flatRoom(area, group, next);
        double x = area.x() + SetRow.INSET;
        double space = members.x() - x - 4;
        double y = area.centre().y();
        double after =
                group.name().isEmpty() ? 0 : Math.min(space / 2, Math.max(34, Style.SMALL.width(group.name()) + 6));
        boolean counted = group.counter().isPresent() && area.height() >= TWO_LINES;
        double top = counted ? y - LINE / 2 + 0.5 : y;
        surface.text("name", x, top, Style.SMALL.fit(group.name(), after), Style.SMALL, ink);
        surface.text("rank", x + after, top, rank(group, Style.STRONG, space - after), Style.STRONG, ink);
        if (counted) {
            surface.text(
                    "counter",
                    x,
                    y + LINE / 2 - 0.5,
                    "counter " + group.counter().getAsInt(),
                    Style.SMALL,
                    ink);
        }
        return members;
    }

    private void paintBadge(String text, ColourRole colour) {
        double width = Style.STRONG.width(text) + 10;
        boolean roomy = flat
                || (hasFoot(area, group)
                        && area.width() >= width + (group.counter().isPresent() ? 92 : 12));
        Point centre = roomy
                ? new Point(
                        area.right() - width / 2 - 6 - (flat && next ? MARK : 0),
                        flat ? area.centre().y() : area.bottom() - 14)
                : new Point(
                        Math.max(area.right(), area.x() + Style.SMALL.width(tabName()) + 5 + width) - width / 2,
                        area.y() - 6);
        surface.badge("badge", Rect.around(centre, width, 18), text, Style.STRONG, colour);
    }

    /** Says which cell of the memory a set that has just been linked is, and which offers lost to it. */
    private void paintCell(Rect space) {
        Font font = Style.MONO.width(group.cell()) <= space.width() ? Style.MONO : Style.SMALL;
        String cell = font.fit(
                font.firstThatFits(space.width() + 4, "cell " + group.cell(), group.cell()), space.width() + 4);
        int lost = group.losers().size();
        boolean twoLines = lost > 0 && space.height() >= 31;
        surface.centred("cell", space.centre().plus(0, twoLines ? -9 : 0), cell, font, ColourRole.INK);
        if (twoLines) {
            String all = lost > 4 ? lost + " offers lost" : String.join(" ", group.losers()) + " lost";
            String text = Style.SMALL.firstThatFits(space.width() - 8, all, lost + " lost");
            Rect pill = Rect.around(space.centre().plus(0, 9), Style.SMALL.width(text) + 8, 17);
            surface.box(
                    "loser0",
                    pill,
                    5,
                    ColourRole.SURFACE,
                    surface.stroke(ColourRole.EDGE, 1).asDashed());
            surface.centred("loser0/text", pill.centre(), text, Style.SMALL, ColourRole.MUTED);
        }
    }
}
