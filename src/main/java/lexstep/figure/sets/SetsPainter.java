package lexstep.figure.sets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Point;
import lexstep.trace.Diagram;
import lexstep.trace.Notation;
import lexstep.trace.VertexGroup;
import org.jspecify.annotations.Nullable;

/**
 * Draws a search's groups as a row or a column of boxes, joined by arrows if they form a linked list.
 *
 * <p>Two kinds of step are animated through several keyframes. When new sets are made, a gap opens, the cells that race
 * to be linked come out from behind their old set, and the winner is linked in. When empty sets are removed and the
 * next vertex is chosen, the arrows first jump over the empty sets while the last set's members compete, and then the
 * empty sets collapse and one member wins.
 */
public final class SetsPainter {
    private static final double MARKER_HEIGHT = 17;
    private static final double VERTICAL_LIST_CHIP_HEIGHT = 24;
    private static final double MAX_BOX_HEIGHT = 150;

    private final DrawingSurface surface;
    private final Diagram.Sets sets;
    private final Rect panel;
    private final double progress;
    private final boolean endsInNull;
    private final MemberChips members;
    private final SetRow row;
    private final ListAxis axis;

    /** Prepares the keyframe at {@code progress}, which runs from 0 to 1 during the step's animation. */
    public SetsPainter(
            DrawingSurface surface,
            DisplayNames names,
            Diagram.Sets sets,
            Notation notation,
            Rect panel,
            double progress,
            @Nullable Integer scrolledTo) {
        this.surface = surface;
        this.sets = sets;
        this.panel = panel;
        this.progress = progress;
        boolean reversed = notation == Notation.TEXTBOOK;
        endsInNull = sets.connection() == Diagram.Connection.ARROWS;
        Rect body = Style.body(panel).inset(14, 2, 0, 2);
        Rect band = body.inset(0, 0, MARKER_HEIGHT + 2, 0);
        Rect area = SetRow.isVertical(body)
                ? body.inset(-11, 0, 0, 6)
                : Rect.around(band.centre(), band.width(), Math.min(MAX_BOX_HEIGHT, band.height()));
        members = new MemberChips(
                SetRow.isVertical(body) ? Chips.of(names).withHeight(VERTICAL_LIST_CHIP_HEIGHT) : Chips.of(names),
                sets,
                progress >= 1);
        row = new SetRow(sets, members, area, SetRow.isVertical(body), endsInNull, progress >= 1, scrolledTo);
        axis = new ListAxis(area, SetRow.isVertical(body), reversed, row.length());
    }

    /** Returns the number of segments in the animation that leads to this diagram. */
    public static int segments(Diagram.Sets sets) {
        if (sets.groups().stream().anyMatch(group -> isNewlyLinked(sets, group))) {
            return 3;
        }
        boolean removal = sets.groups().stream().anyMatch(group -> group.status() == VertexGroup.Status.REMOVED);
        return removal || sets.contenders().size() > 1 ? 2 : 1;
    }

    /** Tells whether a kernel has just linked a group in. */
    static boolean isNewlyLinked(Diagram.Sets sets, VertexGroup group) {
        return sets.connection().hasArrows()
                && group.status() == VertexGroup.Status.NEW
                && group.members().isEmpty()
                && !group.cell().isEmpty();
    }

    public VisibleRange paint() {
        VisibleRange scroll = row.scroll();

        String direction = axis.vertical() ? sets.hint().replace('→', '↓') : sets.hint();
        ListHeader.paint(
                surface,
                panel,
                sets.title(),
                scroll.isPartial() ? scroll.shown() + " of " + scroll.total() + " shown" : "",
                direction);
        if (sets.connection().hasArrows()) {
            new SetArrows(surface, sets, row, axis, this::isUnlinked).paint();
        }
        paintEnd();
        Map<VertexGroup, Rect> memberAreas = new LinkedHashMap<>();
        Rect before = axis.section(0, 0);
        for (SetRow.Slot slot : row.slots()) {
            VertexGroup group = sets.groups().get(slot.first());
            Rect place = axis.section(slot.start(), slot.size());
            SetBox box = new SetBox(
                    surface.withPrefix("set" + group.id()), group, place, axis.vertical(), row.isNext(group));
            if (!slot.boxed()) {
                paintCount(slot, place);
            } else if (group.status() == VertexGroup.Status.REMOVED) {
                box.paintRemoved(progress < 1 ? 1 : 0.55);
            } else if (isUnlinked(group)) {
                box.paintRacingCells(before, progress > 0.5);
            } else {
                memberAreas.put(
                        group, box.paint(sets.connection() == Diagram.Connection.CUTS ? 2 : 9, looksEmpty(group)));
            }
            before = place;
        }
        paintMarker();
        // Members come last, so that they slide in front of every box.
        memberAreas.forEach((group, space) -> members.paint(surface, group, space));
        return scroll;
    }

    private boolean isUnlinked(VertexGroup group) {
        return progress < 1 && isNewlyLinked(sets, group);
    }

    private boolean looksEmpty(VertexGroup group) {
        return group.status() == VertexGroup.Status.EMPTY
                || (sets.cues().emptiness()
                        && group.status() == VertexGroup.Status.PLAIN
                        && group.members().isEmpty());
    }

    /** Draws the count that stands for sets that do not fit. It is highlighted if one of them is about to split. */
    private void paintCount(SetRow.Slot slot, Rect place) {
        String key = "count" + slot.first();
        int count = slot.end() - slot.first();
        boolean splits =
                sets.groups().subList(slot.first(), slot.end()).stream().anyMatch(members::splits);
        ColourRole colour = splits ? ColourRole.ACCENT : ColourRole.MUTED;
        if (axis.vertical()) {
            surface.centred(
                    key,
                    place.centre(),
                    Style.count(count, "more set", "more sets") + (splits ? ", of which some split" : ""),
                    Style.SMALL,
                    colour);
        } else {
            surface.centred(key + "/dots", place.centre(), "⋯", Style.STRONG, colour);
            surface.centred(key, place.centre().plus(0, 18), "+" + count, Style.SMALL, colour);
        }
    }

    private void paintEnd() {
        if (endsInNull) {
            Rect end = axis.section(row.end(), row.length() - row.end());
            surface.centred("list/null", end.centre(), "NULL", FontFace.MONO_BOLD.at(17), ColourRole.INK);
        } else if (sets.groups().isEmpty()) {
            surface.centred(
                    "list/none", axis.area().centre(), "No vertex is left.", FontFace.SANS.at(17), ColourRole.MUTED);
        }
    }

    /** Points from below at the group that the next vertex comes from. */
    private void paintMarker() {
        int place = SetRow.nextGroup(sets.groups());
        if (!sets.cues().next() || place < 0 || axis.vertical()) {
            return;
        }
        SetRow.Slot slot = row.slots().get(row.slotOf(place));
        Point centre = axis.at(slot.start() + slot.size() / 2, axis.thickness() + MARKER_HEIGHT / 2 + 1);
        // The arrowhead at the start of the words must stay under the set that it points to.
        double space = Math.min(
                slot.size() + Math.min(2 * row.gap(), MARKER_HEIGHT),
                2 * Math.min(centre.x() - panel.x(), panel.right() - centre.x()));
        String words = Stream.of("▲ the next vertex comes from here", "▲ next vertex")
                .filter(text -> Style.STRONG.width(text) <= space)
                .findFirst()
                .orElse("▲ next");
        surface.centred("list/next", centre, words, Style.STRONG, ColourRole.ACCENT);
    }
}
