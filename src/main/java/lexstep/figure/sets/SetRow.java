package lexstep.figure.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;
import org.jspecify.annotations.Nullable;

/**
 * Decides where along the list each set's box goes, and how large it is. The more sets there are, the smaller the boxes
 * get. When even the smallest boxes do not fit, only the sets that the step is about are shown, and each run of other
 * sets is replaced by a count.
 */
final class SetRow {
    static final double INSET = 8;

    private static final Sizes HORIZONTAL = new Sizes(
            /* minBox= */ 88,
            /* comfortable= */ 196,
            /* removed= */ 66,
            /* count= */ 30,
            /* end= */ 46,
            /* minGap= */ 22,
            /* maxGap= */ 72);
    private static final Sizes HORIZONTAL_TIGHT = new Sizes(
            /* minBox= */ 58,
            /* comfortable= */ 196,
            /* removed= */ 36,
            /* count= */ 24,
            /* end= */ 44,
            /* minGap= */ 15,
            /* maxGap= */ 72);
    private static final Sizes VERTICAL = new Sizes(
            /* minBox= */ 21,
            /* comfortable= */ 56,
            /* removed= */ 22,
            /* count= */ 14,
            /* end= */ 14,
            /* minGap= */ 12,
            /* maxGap= */ 34);

    private static final int MAX_MISSES = 24;
    private static final double MIN_UNNAMED_BOX_WIDTH = 60;

    private static final double MIN_HEIGHT_FOR_VERTICAL = 170;

    private static final double MAX_ASPECT_RATIO_FOR_VERTICAL = 2.6;

    private static final double GAP_WITHOUT_ARROW = 12;

    private final Diagram.Sets sets;
    private final List<VertexGroup> groups;
    private final MemberChips members;
    private final Rect area;
    private final boolean vertical;
    private final int next;
    private final boolean collapsed;
    private final boolean endsInNull;
    private Sizes limits;
    private final List<Slot> slots = new ArrayList<>();
    private final double gap;
    private final double end;

    /**
     * Sizes along the list, in units: the smallest and the comfortable size of a box; the sizes of a removed set, of a
     * count of hidden sets and of the NULL at the end; and the smallest and largest gap for an arrow.
     */
    private record Sizes(
            double minBox,
            double comfortable,
            double removed,
            double count,
            double end,
            double minGap,
            double maxGap) {}

    /**
     * A section of the list for the groups from index {@code first} up to but excluding {@code end}. If it is {@code
     * boxed} it shows one group in a box, and otherwise it shows the number of its groups.
     */
    record Slot(int first, int end, boolean boxed, double start, double size) {
        double stop() {
            return start + size;
        }
    }

    /** Lays the groups out in the area. Removed groups are small if {@code collapsed}. */
    SetRow(
            Diagram.Sets sets,
            MemberChips members,
            Rect area,
            boolean vertical,
            boolean endsInNull,
            boolean collapsed,
            @Nullable Integer scrolledTo) {
        this.sets = sets;
        this.members = members;
        this.area = area;
        this.endsInNull = endsInNull;
        this.collapsed = collapsed;
        groups = sets.groups();
        this.vertical = vertical;
        next = nextGroup(groups);
        limits = vertical ? VERTICAL : HORIZONTAL;
        if (!vertical && !fitsAll()) {
            // Tight boxes cut their labels short, so they are used only if that makes all the sets fit.
            limits = HORIZONTAL_TIGHT;
            limits = fitsAll() ? HORIZONTAL_TIGHT : HORIZONTAL;
        }
        List<Slot> packed = pack(scrolledTo == null ? mostImportant() : from(scrolledTo));
        double[] sizes = packed.stream().mapToDouble(Slot::size).toArray();
        double spare = spare(packed);
        double length = vertical ? area.height() : area.width();
        // Spare space goes first to the members that stand out, then to the set that the next vertex comes from, then
        // to the labels, then to all other members, and last to making the boxes comfortably large, with a margin
        // around their members.
        spare -= grow(packed, sizes, spare, group -> sizeNeeded(members.standingOut(group), group));
        spare -= grow(
                packed,
                sizes,
                spare,
                group -> isNext(group) ? Math.min(length / 2.5, sizeNeeded(group.members(), group)) : 0);
        spare -= grow(packed, sizes, spare, group -> vertical ? 0 : SetBox.labelWidth(group));
        spare -= grow(packed, sizes, spare, group -> sizeNeeded(group.members(), group));
        spare -= grow(packed, sizes, spare, group -> limits.comfortable());
        spare -= grow(packed, sizes, spare, group -> vertical ? sizeNeeded(group.members(), group) + INSET : 0);
        double widest = sets.connection().hasArrows() ? limits.maxGap() : 2 * minGap();
        gap = Math.min(widest, minGap() + Math.max(0, spare) / Math.max(1, packed.size()));
        double start = 0;
        for (Slot slot : packed) {
            slots.add(new Slot(slot.first(), slot.end(), slot.boxed(), start, sizes[slots.size()]));
            start += sizes[slots.size() - 1] + gap;
        }
        end = start;
    }

    /** Tells whether more of the list fits into an area from top to bottom than from left to right. */
    static boolean isVertical(Rect area) {
        return area.height() > MIN_HEIGHT_FOR_VERTICAL && area.width() < MAX_ASPECT_RATIO_FOR_VERTICAL * area.height();
    }

    /**
     * Returns the index of the group that the next vertex will come from, as far as is known yet, or -1 if there is
     * none.
     */
    static int nextGroup(List<VertexGroup> groups) {
        int place = groups.size() - 1;
        while (place >= 0
                && groups.get(place).members().isEmpty()
                && groups.get(place).status() != VertexGroup.Status.NEW) {
            place--;
        }
        return place;
    }

    /** Tells whether the next vertex will come from a group, and the picture says so. */
    boolean isNext(VertexGroup group) {
        return sets.cues().next() && next >= 0 && groups.get(next).id() == group.id();
    }

    List<Slot> slots() {
        return slots;
    }

    double gap() {
        return gap;
    }

    /** Returns where NULL begins. */
    double end() {
        return end;
    }

    double length() {
        return end() + lengthAfterLastGap(gap);
    }

    /** Returns the length that NULL adds. A horizontal list without NULL instead loses the gap after its last box. */
    private double lengthAfterLastGap(double lastGap) {
        if (endsInNull) {
            return limits.end();
        }
        return vertical ? 0 : -lastGap;
    }

    /**
     * Returns the index of the slot that holds the group at {@code place}, or the number of slots if that is past the
     * end.
     */
    int slotOf(int place) {
        return (int) slots.stream().filter(slot -> slot.end() <= place).count();
    }

    /** Returns the range of sets that is shown, which the mouse wheel can scroll. */
    VisibleRange scroll() {
        int shown = (int) slots.stream().filter(Slot::boxed).count();
        int end = slots.stream().filter(Slot::boxed).mapToInt(Slot::end).max().orElse(0);
        return new VisibleRange(end - shown, shown, groups.size());
    }

    private boolean fitsAll() {
        BitSet all = new BitSet();
        all.set(0, groups.size());
        return spare(pack(all)) >= 0;
    }

    /**
     * Chooses the groups to show. The group of the next vertex comes first, then groups that split, that hold a
     * neighbour of the current vertex or that change, and then the others from the highest priority down.
     */
    private BitSet mostImportant() {

        return fitting(IntStream.range(0, groups.size())
                .map(place -> groups.size() - 1 - place)
                .boxed()
                .sorted(Comparator.comparingInt(place -> place == next ? 0 : importance(place)))
                .toList());
    }

    /** Returns how important it is to show a group, from 1 for the most important to 4 for the least. */
    private int importance(int place) {
        VertexGroup group = groups.get(place);
        if (members.splits(group) || isSplitOff(place) || isSplitOff(place + 1)) {
            return 1;
        }
        if (!members.standingOut(group).isEmpty()) {
            return 2;
        }
        return group.status() == VertexGroup.Status.PLAIN ? 4 : 3;
    }

    private boolean isSplitOff(int place) {
        if (place == 0 || place >= groups.size() || groups.get(place).status() != VertexGroup.Status.NEW) {
            return false;
        }
        VertexGroup parent = groups.get(place - 1);
        return groups.get(place).members().isEmpty()
                ? members.splits(parent)
                : !parent.members().isEmpty();
    }

    private BitSet from(int first) {
        int start = Math.max(0, Math.min(first, groups.size() - 1));
        return fitting(IntStream.concat(
                        IntStream.range(start, groups.size()),
                        IntStream.range(0, start).map(back -> start - 1 - back))
                .boxed()
                .toList());
    }

    private BitSet fitting(List<Integer> wanted) {
        boolean fitsAll = fitsAll();
        int misses = 0;
        BitSet shown = new BitSet();
        for (int place : wanted) {
            shown.set(place);
            if (!fitsAll && shown.cardinality() > 1 && spare(pack(shown)) < 0) {
                shown.clear(place);
                // The search goes on, because a later set may still fit: one beside a set that is shown adds no extra
                // count.
                if (++misses == MAX_MISSES) {
                    break;
                }
            }
        }
        return shown;
    }

    /** Returns the slots at their minimum size. */
    private List<Slot> pack(BitSet shown) {
        List<Slot> packed = new ArrayList<>();
        for (int place = 0;
                place < groups.size();
                place = packed.get(packed.size() - 1).end()) {
            int boxed = shown.nextSetBit(place);
            packed.add(
                    boxed == place
                            ? new Slot(place, place + 1, true, 0, minBox(groups.get(place)))
                            : new Slot(place, boxed < 0 ? groups.size() : boxed, false, 0, limits.count()));
        }
        return packed;
    }

    private double minBox(VertexGroup group) {
        if (isCollapsed(group)) {
            return limits.removed();
        }
        double words = group.name().isEmpty() && area.width() < 3 * HORIZONTAL.comfortable()
                ? Math.min(MIN_UNNAMED_BOX_WIDTH, limits.minBox())
                : limits.minBox();
        double low =
                group.members().isEmpty() ? limits.minBox() : members.chips().height() + 4;
        return vertical ? low : Math.max(words, 2 * INSET + members.chips().widest());
    }

    private boolean isCollapsed(VertexGroup group) {
        return collapsed && group.status() == VertexGroup.Status.REMOVED;
    }

    private double minGap() {
        if (vertical || sets.connection().hasArrows()) {
            return limits.minGap();
        }
        return sets.connection() == Diagram.Connection.GAPS ? GAP_WITHOUT_ARROW : 0;
    }

    private double spare(List<Slot> packed) {
        double used =
                packed.stream().mapToDouble(slot -> slot.size() + minGap()).sum();
        return (vertical ? area.height() : area.width()) - used - lengthAfterLastGap(minGap());
    }

    /** Returns the size that a box needs to show the wanted members and the count of the others. */
    private double sizeNeeded(Ints wanted, VertexGroup group) {
        if (SetsPainter.isNewlyLinked(sets, group)) {
            return vertical ? SetBox.TWO_LINE_HEIGHT : Style.MONO.width(group.cell()) + 2 * INSET;
        }
        Chips chips = members.chips();
        double count = wanted.size() < group.members().size()
                ? Style.STRONG.width("+" + group.members().size()) + Chips.GAP
                : 0;
        double width = chips.rowWidth(wanted, 10 * area.width()) + count;
        if (vertical) {
            double rows = Math.ceil(width
                    / Math.max(
                            chips.widest(),
                            SetBox.memberAreaBesideText(area, group, isNext(group))
                                            .width()
                                    - chips.widest() / 2));
            return rows * (chips.height() + Chips.GAP) - Chips.GAP + 4;
        }
        int rows = chips.rowsIn(SetBox.memberAreaBelowText(area, group).height());
        return width / rows + (rows > 1 ? chips.widest() : 0) + 2 * INSET;
    }

    /** Shares the space out evenly among the boxes that want to be larger, and returns how much of it they took. */
    private double grow(List<Slot> packed, double[] sizes, double space, ToDoubleFunction<VertexGroup> wantedSize) {
        double[] shortfall = new double[sizes.length];
        Arrays.setAll(shortfall, index -> {
            VertexGroup group = groups.get(packed.get(index).first());
            return packed.get(index).boxed() && !isCollapsed(group)
                    ? Math.max(0, wantedSize.applyAsDouble(group) - sizes[index])
                    : 0;
        });
        double left = Math.max(0, space);
        int waiting = sizes.length;
        for (int index : IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> shortfall[each]))
                .toList()) {
            double share = Math.min(shortfall[index], left / waiting--);
            sizes[index] += share;
            left -= share;
        }
        return Math.max(0, space) - left;
    }
}
