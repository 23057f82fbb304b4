package lexstep.figure.sets;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.graph.Point;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;

/**
 * Draws the arrows of the linked list of sets, including wrong ones in a run with a fault. The arrows are computed in
 * the list's own coordinates, and {@link ListAxis} then maps them onto the surface.
 */
final class SetArrows {
    private final DrawingSurface surface;
    private final Diagram.Sets sets;
    private final SetRow row;
    private final ListAxis axis;
    private final Predicate<VertexGroup> unlinked;
    private final double middle;
    private final Map<Integer, Integer> places = new HashMap<>();

    /** The predicate {@code unlinked} tells whether a set is new and the animation has not yet linked it in. */
    SetArrows(DrawingSurface surface, Diagram.Sets sets, SetRow row, ListAxis axis, Predicate<VertexGroup> unlinked) {
        this.surface = surface;
        this.sets = sets;
        this.row = row;
        this.axis = axis;
        this.unlinked = unlinked;
        middle = axis.thickness() / 2;
        IntStream.range(0, sets.groups().size())
                .forEach(place -> places.put(group(place).id(), place));
    }

    void paint() {
        for (int from = 0; from < row.slots().size(); from++) {
            SetRow.Slot slot = row.slots().get(from);
            VertexGroup group = group(slot.first());
            if (!slot.boxed()) {
                paintFromCount(from);
            } else if (group.status() != VertexGroup.Status.REMOVED && !unlinked.test(group)) {
                paintFrom(from, group);
            }
        }
    }

    /** Draws the arrow that leaves a count of hidden sets. It leads to the next set that is linked into the list. */
    private void paintFromCount(int from) {
        int to = from + 1;
        while (to < row.slots().size()
                && isBoxed(to, group -> group.status() == VertexGroup.Status.REMOVED || unlinked.test(group))) {
            to++;
        }
        paintOnward("count" + row.slots().get(from).first() + "/arrow", from, to, ColourRole.INK);
    }

    private void paintFrom(int from, VertexGroup group) {
        String key = "set" + group.id() + "/arrow";
        SetRow.Slot slot = row.slots().get(from);
        int target = placeOf(group.next());
        boolean pending = target < sets.groups().size() && unlinked.test(group(target));
        int to = row.slotOf(pending ? placeOf(group(target).next()) : target);
        Stroke wrong = surface.stroke(ColourRole.DANGER, 2.2);
        boolean pointsOutsideList = group.next() != VertexGroup.NONE && !places.containsKey(group.next());
        if (pointsOutsideList) {
            Point start = new Point(slot.stop(), middle);
            draw(Curve.straight(key, start, start.plus(row.gap() - 4, 16), wrong));
        } else if (to <= from) {
            draw(Curve.arch(
                    key, new Point(slot.start() + slot.size() / 2, 0), new Point(startOf(to) + 12, -1), 14, wrong));
        } else if (pending || IntStream.range(from + 1, to).allMatch(this::canBeJumped)) {
            boolean fresh = !pending
                    && (SetsPainter.isNewlyLinked(sets, group)
                            || isBoxed(to, next -> SetsPainter.isNewlyLinked(sets, next)));
            paintOnward(key, from, to, fresh ? ColourRole.ACCENT : ColourRole.INK);
        } else if (to < row.slots().size()) {
            draw(Curve.arch(key, new Point(slot.stop() - 14, 0), new Point(startOf(to) + 14, -1), 16, wrong));
        } else {
            // This wrong arrow skips sets and ends at NULL. It runs above their boxes, but lower than an arch to a set.
            Point start = new Point(slot.stop() - 14, 0);
            Point corner = new Point(row.end() - row.gap(), -8);
            Point landing = new Point(row.end() + 10, middle - (axis.vertical() ? 28 : 12));
            surface.curve(axis.toSurface(
                    new Curve(key + "/over", start, start.plus(4, -10), start.plus(20, -8), corner, wrong)));
            draw(new Curve(key, corner, new Point(landing.x(), corner.y()), landing.plus(0, -30), landing, wrong));
        }
    }

    private void paintOnward(String key, int from, int to, ColourRole colour) {
        boolean backwards = sets.connection() == Diagram.Connection.LINKS && axis.reversed();
        if (sets.connection() == Diagram.Connection.LINKS && to == row.slots().size()) {
            return;
        }
        Point start = new Point(row.slots().get(from).stop() + (backwards ? 1 : 0), middle);
        Point end = new Point(startOf(to) - (backwards ? 0 : 1), middle);
        boolean jumps = to > from + 1 && isBoxed(from + 1, group -> group.status() == VertexGroup.Status.REMOVED);
        Curve curve = jumps
                ? Curve.arch(key, start.plus(0, -10), end.plus(-3, -10), 20, surface.stroke(ColourRole.ACCENT, 2.4))
                : Curve.straight(key, start, end, surface.stroke(colour, 2.2));
        draw(backwards ? curve.between(1, 0) : curve);
    }

    private boolean canBeJumped(int slot) {
        return !isBoxed(slot, group -> group.status() != VertexGroup.Status.REMOVED);
    }

    private boolean isBoxed(int slot, Predicate<VertexGroup> wanted) {
        return slot < row.slots().size()
                && row.slots().get(slot).boxed()
                && wanted.test(group(row.slots().get(slot).first()));
    }

    private double startOf(int slot) {
        return slot < row.slots().size() ? row.slots().get(slot).start() : row.end() - 2;
    }

    private int placeOf(int id) {
        return places.getOrDefault(id, sets.groups().size());
    }

    private VertexGroup group(int place) {
        return sets.groups().get(place);
    }

    private void draw(Curve curve) {
        surface.arrow(axis.toSurface(curve));
    }
}
