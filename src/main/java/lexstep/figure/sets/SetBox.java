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

/**
 * Draws the box of one set, without its members, in each stage of the set's life: as cells racing to be linked, as a
 * new or ordinary set, as an empty one, and after its removal.
 *
 * @param inVerticalList whether the list runs downwards, so that the box is wide and low, with its text beside the
 *     members
 * @param next whether the next vertex will come from this set. In a vertical list the box itself shows that mark.
 */
record SetBox(DrawingSurface surface, VertexGroup group, Rect area, boolean inVerticalList, boolean next) {
    /** A box in a vertical list that is at least this high has its text on two lines. */
    static final double TWO_LINE_HEIGHT = 38;

    private static final double LINE_HEIGHT = 18;
    private static final double PILL_HEIGHT = 21;
    private static final double NARROW_WIDTH = 88;
    private static final double NARROW_MARGIN = 4;
    private static final double NEXT_MARK_WIDTH = 58;
    private static final double MIN_HEIGHT_FOR_FOOTER = 110;
    private static final double NAME_FITS_BESIDE = 150;

    /** Returns what a group's members have in common, such as their label or weight, shortened to fit the space. */
    static String rank(VertexGroup group, Font font, double space) {
        if (group.rank() instanceof VertexGroup.Rank.Label label) {
            return label(label.numbers().get(), font, space);
        }
        if (group.rank() instanceof VertexGroup.Rank.Weight weight) {
            return font.fit(font.firstThatFits(space, "weight " + weight.count(), "w " + weight.count()), space);
        }
        return font.fit(((VertexGroup.Rank.Named) group.rank()).text(), space);
    }

    /**
     * Shortens a label to fit, first by dropping its spaces and then by cutting off its end. Cutting out the middle
     * instead could make it look smaller than a label that it beats.
     */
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
        return text + 2 * (text + 2 * NARROW_MARGIN < NARROW_WIDTH - SetRow.INSET ? NARROW_MARGIN : SetRow.INSET);
    }

    /** Returns the area for the members in a box that has text above and below them. */
    static Rect memberAreaBelowText(Rect box, VertexGroup group) {
        double margin = box.width() < NARROW_WIDTH ? NARROW_MARGIN : SetRow.INSET;
        return box.inset(7 + LINE_HEIGHT + 2, margin, hasFooter(box, group) ? LINE_HEIGHT + 4 : 5, margin);
    }

    /** Returns the area for the members in a box that has its text to their left. */
    static Rect memberAreaBesideText(Rect box, VertexGroup group, boolean next) {
        double badge = group.status() == VertexGroup.Status.NEW || group.status() == VertexGroup.Status.LOST ? 44 : 0;
        // A set of few members leaves more of the box to its label.
        double words = group.members().size() <= 2 && !next ? 0.52 * box.width() : 0.36 * box.width();
        double label = 50 + Style.STRONG.width(rank(group, Style.STRONG, Math.max(words, 150) - 50));
        return box.inset(1.9, SetRow.INSET + badge + (next ? NEXT_MARK_WIDTH : 0), 1.9, Math.max(120, label));
    }

    /** Tells whether the last line is kept for the counter and the badge. */
    private static boolean hasFooter(Rect box, VertexGroup group) {
        return group.counter().isPresent() || box.height() >= MIN_HEIGHT_FOR_FOOTER;
    }

    /** Draws the whole box, and returns the area for its members. An {@code empty} one has no colour. */
    Rect paint(double radius, boolean empty) {
        Stroke border =
                switch (group.status()) {
                    case PLAIN, NEW ->
                        empty ? surface.stroke(ColourRole.DANGER, 1.8).asDashed() : surface.stroke(ColourRole.INK, 1.2);
                    case EMPTY, REMOVED ->
                        surface.stroke(ColourRole.DANGER, 1.8).asDashed();
                    case LOST -> surface.stroke(ColourRole.DANGER, 3);
                };
        surface.box("box", area, radius, empty ? ColourRole.SURFACE : ColourRole.shade(group.shade()), border);
        surface.addPointerTarget(new PointerSubject.Set(group.id()), area, radius);
        ColourRole textColour = empty ? ColourRole.MUTED : ColourRole.INK;
        Rect members = inVerticalList ? paintWordsBeside(textColour) : paintWordsAround(textColour);
        if (empty) {
            surface.badge(
                    "badge",
                    Rect.around(members.centre(), Math.min(area.width() - 3, Style.STRONG.width("empty") + 14), 19),
                    "empty",
                    Style.STRONG,
                    ColourRole.DANGER);
        } else if (group.status() == VertexGroup.Status.NEW) {
            paintBadge("new", ColourRole.ACCENT);
        } else if (group.status() == VertexGroup.Status.LOST) {
            paintBadge("lost", ColourRole.DANGER);
        }
        if (inVerticalList && next) {
            Rect mark = Rect.around(
                    new Point(
                            area.right() - NEXT_MARK_WIDTH / 2 - 3,
                            area.centre().y()),
                    NEXT_MARK_WIDTH - 2,
                    19);
            surface.box("mark", mark, 4, ColourRole.SURFACE, surface.stroke(ColourRole.ACCENT, 1.6));
            surface.centred("next", mark.centre(), "◀ next", Style.STRONG, ColourRole.ACCENT);
        }
        if (group.status() == VertexGroup.Status.NEW
                && group.members().isEmpty()
                && !group.cell().isEmpty()) {
            paintCell(members);
        }
        return members;
    }

    /** Draws what is left of a set once the arrow has jumped over it. */
    void paintRemoved(double opacity) {
        Rect remnant = inVerticalList
                ? new Rect(area.centre().x() + 4, area.centre().y() - 11, 62, 22)
                : new Rect(area.x(), area.centre().y() - 10, area.width(), 32);
        surface.faded(opacity)
                .box(
                        "box",
                        remnant,
                        6,
                        ColourRole.SURFACE,
                        surface.stroke(ColourRole.DANGER, 1.4).asDashed());
        surface.addPointerTarget(new PointerSubject.Set(group.id()), remnant, 6);
        String name = group.name().isEmpty() ? rank(group, Style.SMALL, remnant.width() - 4) : group.name();
        surface.centred(
                "name", remnant.centre(), Style.SMALL.fit(name, remnant.width() - 4), Style.SMALL, ColourRole.MUTED);
        surface.centred(
                "gone",
                inVerticalList ? remnant.centre().plus(70, 0) : remnant.centre().plus(0, 27),
                "removed",
                Style.SMALL,
                ColourRole.DANGER);
    }

    /**
     * Draws the memory cells that threads are racing to link in as the new set. Once they have {@code emerged}, they
     * are beside the arrow. Before that they are invisible and behind the old set, which is where the animation starts.
     */
    void paintRacingCells(Rect oldSet, boolean emerged) {
        List<String> cells = new ArrayList<>(List.of(group.cell()));
        cells.addAll(group.losers());
        Rect space = inVerticalList
                ? area.inset(Math.max(0, area.height() - PILL_HEIGHT) / 2, 0, 0, area.width() / 2 + 10)
                : area.inset(area.height() / 2 + 6, 0, 0, 0);
        int rows = inVerticalList || space.height() < 2 * PILL_HEIGHT ? 1 : 2;
        double width = Math.min(space.width(), Style.MONO.width(group.cell()) + 12);
        int columns = Math.max(1, (int) ((space.width() + 4) / (width + 4)));
        DrawingSurface pills = surface.faded(emerged ? 1 : 0);
        for (int index = 0; index < Math.min(cells.size(), rows * columns); index++) {
            int column = index / rows;
            Rect pill = emerged
                    ? new Rect(
                            space.x() + column * (width + 4),
                            space.y() + index % rows * (PILL_HEIGHT + 3),
                            width,
                            PILL_HEIGHT)
                    : Rect.around(oldSet.centre(), width, PILL_HEIGHT);
            String key = index == 0 ? "box" : "loser" + (index - 1);
            pills.box(key, pill, 6, ColourRole.shade(group.shade()), surface.stroke(ColourRole.ACCENT, 1.6));
            pills.centred(
                    index == 0 ? "cell" : key + "/text",
                    pill.centre(),
                    Style.MONO.fit(cells.get(index), width - 4),
                    Style.MONO,
                    ColourRole.INK);
        }
    }

    private Rect paintWordsAround(ColourRole textColour) {
        double margin = area.width() < NARROW_WIDTH ? NARROW_MARGIN : SetRow.INSET;
        Rect inside = area.inset(7, margin, 3, margin);
        double nameWidth = Style.SMALL.width(group.name());
        boolean beside = area.width() >= NAME_FITS_BESIDE
                || Style.STRONG.width(rank(group, Style.STRONG, inside.width())) + 8 + nameWidth <= inside.width();
        double top = inside.y() + LINE_HEIGHT / 2;
        surface.text(
                "rank",
                inside.x(),
                top,
                rank(group, Style.STRONG, inside.width() - (beside ? nameWidth + 8 : 0)),
                Style.STRONG,
                textColour);
        if (beside) {
            surface.textBefore("name", inside.right(), top, group.name(), Style.SMALL, textColour);
        } else if (!group.name().isEmpty()) {
            surface.text("name", area.x() + 3, area.y() - 8, nameAboveBox(), Style.SMALL, ColourRole.INK);
        }
        group.counter()
                .ifPresent(counter -> surface.text(
                        "counter",
                        inside.x(),
                        inside.bottom() - LINE_HEIGHT / 2,
                        Style.SMALL.firstThatFits(inside.width(), "counter " + counter, "ctr " + counter),
                        Style.SMALL,
                        textColour));
        return memberAreaBelowText(area, group);
    }

    /** Returns the name as it stands above a box, where it leaves room for a badge. */
    private String nameAboveBox() {
        return Style.SMALL.fit(group.name(), area.width() - 30);
    }

    private Rect paintWordsBeside(ColourRole textColour) {
        Rect members = memberAreaBesideText(area, group, next);
        double x = area.x() + SetRow.INSET;
        double space = members.x() - x - 4;
        double y = area.centre().y();
        double after =
                group.name().isEmpty() ? 0 : Math.min(space / 2, Math.max(34, Style.SMALL.width(group.name()) + 6));
        boolean counted = group.counter().isPresent() && area.height() >= TWO_LINE_HEIGHT;
        double top = counted ? y - LINE_HEIGHT / 2 + 0.5 : y;
        surface.text("name", x, top, Style.SMALL.fit(group.name(), after), Style.SMALL, textColour);
        surface.text("rank", x + after, top, rank(group, Style.STRONG, space - after), Style.STRONG, textColour);
        if (counted) {
            surface.text(
                    "counter",
                    x,
                    y + LINE_HEIGHT / 2 - 0.5,
                    "counter " + group.counter().getAsInt(),
                    Style.SMALL,
                    textColour);
        }
        return members;
    }

    private void paintBadge(String text, ColourRole colour) {
        double width = Style.STRONG.width(text) + 10;
        boolean roomy = inVerticalList
                || (hasFooter(area, group)
                        && area.width() >= width + (group.counter().isPresent() ? 92 : 12));
        Point centre = roomy
                ? new Point(
                        area.right() - width / 2 - 6 - (inVerticalList && next ? NEXT_MARK_WIDTH : 0),
                        inVerticalList ? area.centre().y() : area.bottom() - 14)
                : new Point(
                        Math.max(area.right(), area.x() + Style.SMALL.width(nameAboveBox()) + 5 + width) - width / 2,
                        area.y() - 6);
        surface.badge("badge", Rect.around(centre, width, 18), text, Style.STRONG, colour);
    }

    /** Writes which memory cell a newly linked set occupies, and which other cells lost the race to be linked. */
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
