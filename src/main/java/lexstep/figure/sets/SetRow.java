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
 * Where along the list its sets go. They shrink as they multiply. When even small ones do not fit, those that the step
 * is about are shown, and each run of the others becomes a count.
 */
final class SetRow {
    static final double INSET = 8;

    private static final Measures ACROSS = new Measures(88, 196, 66, 30, 46, 22, 72);
    private static final Measures TIGHT = new Measures(58, 196, 36, 24, 44, 15, 72);
    private static final Measures DOWN = new Measures(21, 56, 22, 14, 14, 12, 34);

    private static final int MAX_MISSES = 24;
    private static final double NARROWEST_BARE = 60;

    private final Diagram.Sets sets;
    private final List<VertexGroup> groups;
    private final MemberChips members;
    private final Rect area;
    private final boolean upright;
    private final int next;
    private final boolean collapsed;
    private final boolean endsInNull;
    private Measures measures;
    private final List<Slot> slots = new ArrayList<>();
    private final double gap;
    private final double end;

    /** The sizes along the list: of a box, of a removed set, of a count, of NULL, and of the room for an arrow. */
    private record Measures(
            double least,
            double comfortable,
            double removed,
            double count,
            double end,
            double leastGap,
            double widestGap) {}

    /** A stretch of the list, for the groups from {@code first} to before {@code end}: one in a box, or some as a count. */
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
            boolean upright,
            boolean endsInNull,
            boolean collapsed,
            @Nullable Integer scrolledTo) {
        this.sets = sets;
        this.members = members;
        this.area = area;
        this.endsInNull = endsInNull;
        this.collapsed = collapsed;
        groups = sets.groups();
        this.upright = upright;
        next = nextGroup(groups);
        measures = upright ? DOWN : ACROSS;
        if (!upright && !fitsAll()) {
            // Tight boxes cut their labels short, which is worth it only to show them all.
            measures = TIGHT;
            measures = fitsAll() ? TIGHT : ACROSS;
        }
        List<Slot> packed = pack(scrolledTo == null ? mostImportant() : from(scrolledTo));
        double[] sizes = packed.stream().mapToDouble(Slot::size).toArray();
        double spare = spare(packed);
        double length = upright ? area.height() : area.width();
        spare -= grow(packed, sizes, spare, group -> need(members.standingOut(group), group));
        spare -= grow(
                packed,
                sizes,
                spare,
                group -> isNext(group) ? Math.min(length / 2.5, need(group.members(), group)) : 0);
        spare -= grow(packed, sizes, spare, group -> upright ? 0 : SetBox.labelWidth(group));
        spare -= grow(packed, sizes, spare, group -> need(group.members(), group));
        spare -= grow(packed, sizes, spare, group -> measures.comfortable());
        double widest = sets.joint().hasArrows() ? measures.widestGap() : 2 * leastGap();
        gap = Math.min(widest, leastGap() + Math.max(0, spare) / Math.max(1, packed.size()));
        double start = 0;
        for (Slot slot : packed) {
            slots.add(new Slot(slot.first(), slot.end(), slot.boxed(), start, sizes[slots.size()]));
            start += sizes[slots.size() - 1] + gap;
        }
        end = start;
    }

    /** Tells whether an area holds more of the list from top to bottom. */
    static boolean isUpright(Rect area) {
        return area.height() > 170 && area.width() < 2.6 * area.height();
    }

    /** Returns the place of the group that the next vertex will come from, as far as can be told, or -1. */
    static int nextGroup(List<VertexGroup> groups) {
        int place = groups.size() - 1;
        while (place >= 0
                && groups.get(place).members().isEmpty()
                && groups.get(place).fate() != VertexGroup.Fate.NEW) {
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
        return end() + (endsInNull ? measures.end() : upright ? 0 : -gap);
    }

    /** Returns the index of the slot that holds a group, by its place; past the last slot for a place beyond the list. */
    int slotOf(int place) {
        return (int) slots.stream().filter(slot -> slot.end() <= place).count();
    }

    /** Returns what is shown, as a stretch that the wheel can move. */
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

    /** Chooses the next vertex's group, then those that split, hold a neighbour or change, then the rest from the urgent end. */
    private BitSet mostImportant() {

        return fitting(IntStream.range(0, groups.size())
                .map(place -> groups.size() - 1 - place)
                .boxed()
                .sorted(Comparator.comparingInt(place -> place == next ? 0 : rank(place)))
                .toList());
    }

    private int rank(int place) {
        VertexGroup group = groups.get(place);
        if (members.splits(group) || isSplitOff(place) || isSplitOff(place + 1)) {
            return 1;
        }
        if (!members.standingOut(group).isEmpty()) {
            return 2;
        }
        return group.fate() == VertexGroup.Fate.PLAIN ? 4 : 3;
    }

    private boolean isSplitOff(int place) {
        if (place == 0 || place >= groups.size() || groups.get(place).fate() != VertexGroup.Fate.NEW) {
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
                // A set beside one that is shown may still fit, since it needs no count of its own.
                if (++misses == MAX_MISSES) {
                    break;
                }
            }
        }
        return shown;
    }

    /** Returns the slots at their least size. */
    private List<Slot> pack(BitSet shown) {
        List<Slot> packed = new ArrayList<>();
        for (int place = 0;
                place < groups.size();
                place = packed.get(packed.size() - 1).end()) {
            int boxed = shown.nextSetBit(place);
            packed.add(
                    boxed == place
                            ? new Slot(place, place + 1, true, 0, least(groups.get(place)))
                            : new Slot(place, boxed < 0 ? groups.size() : boxed, false, 0, measures.count()));
        }
        return packed;
    }

    private double least(VertexGroup group) {
        if (isCollapsed(group)) {
            return measures.removed();
        }
        double words = group.name().isEmpty() && area.width() < 3 * ACROSS.comfortable()
                ? Math.min(NARROWEST_BARE, measures.least())
                : measures.least();
        double low =
                group.members().isEmpty() ? measures.least() : members.chips().height() + 4;
        return upright ? low : Math.max(words, 2 * INSET + members.chips().widest());
    }

    private boolean isCollapsed(VertexGroup group) {
        return collapsed && group.fate() == VertexGroup.Fate.REMOVED;
    }

    private double leastGap() {
        return upright || sets.joint().hasArrows() ? measures.leastGap() : sets.joint() == Diagram.Joint.GAPS ? 12 : 0;
    }

    private double spare(List<Slot> packed) {
        double used =
                packed.stream().mapToDouble(slot -> slot.size() + leastGap()).sum();
        return (upright ? area.height() : area.width())
                - used
                - (endsInNull ? measures.end() : upright ? 0 : -leastGap());
    }

    /** Returns the size at which a box shows some of its members, and the count of the rest. */
    private double need(Ints wanted, VertexGroup group) {
        if (SetsPainter.isOffer(sets, group)) {
            return upright ? SetBox.TWO_LINES : Style.MONO.width(group.cell()) + 2 * INSET;
        }
        Chips chips = members.chips();
        double count = wanted.size() < group.members().size()
                ? Style.STRONG.width("+" + group.members().size()) + Chips.GAP
                : 0;
        double width = chips.rowWidth(wanted, 10 * area.width()) + count;
        if (upright) {
            double rows = Math.ceil(width
                    / Math.max(
                            chips.widest(),
                            SetBox.flatRoom(area, group, isNext(group)).width() - chips.widest() / 2));
            return rows * (chips.height() + Chips.GAP) - Chips.GAP + 4;
        }
        int rows = chips.rowsIn(SetBox.tallRoom(area, group).height());
        return width / rows + (rows > 1 ? chips.widest() : 0) + 2 * INSET;
    }

    /** Shares room out evenly among the boxes that want more, and returns how much of it they took. */
    private double grow(List<Slot> packed, double[] sizes, double space, ToDoubleFunction<VertexGroup> wish) {
        double[] lack = new double[sizes.length];
        Arrays.setAll(lack, index -> {
            VertexGroup group = groups.get(packed.get(index).first());
            return packed.get(index).boxed() && !isCollapsed(group)
                    ? Math.max(0, wish.applyAsDouble(group) - sizes[index])
                    : 0;
        });
        double left = Math.max(0, space);
        int waiting = sizes.length;
        for (int index : IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> lack[each]))
                .toList()) {
            double share = Math.min(lack[index], left / waiting--);
            sizes[index] += share;
            left -= share;
        }
        return Math.max(0, space) - left;
    }
}
