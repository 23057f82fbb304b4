package lexstep.figure.sets;

import java.util.BitSet;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;

/**
 * Draws the members of the sets as chips. The current vertex's neighbours are ringed, and if not all members fit, they
 * are the last to be replaced by a count.
 */
final class MemberChips {
    private final Chips chips;
    private final int chosen;
    private final boolean decided;
    private final BitSet ringed = new BitSet();
    private final BitSet contenders = new BitSet();

    /**
     * Until {@code decided} is true, the vertex that the step picks looks like the others that it could have picked.
     */
    MemberChips(Chips chips, Diagram.Sets sets, boolean decided) {
        this.chips = chips;
        this.decided = decided;
        chosen = sets.chosen();
        sets.cues().neighbours().stream().forEach(ringed::set);
        sets.contenders().stream().forEach(contenders::set);
    }

    Chips chips() {
        return chips;
    }

    /** Returns the members that should stay visible when others are replaced by a count such as "+5". */
    Ints standingOut(VertexGroup group) {
        return Ints.from(group.members().stream().filter(this::standsOut));
    }

    /** Tells whether a group holds both ringed members and others. */
    boolean splits(VertexGroup group) {
        long count = group.members().stream().filter(ringed::get).count();
        return count > 0 && count < group.members().size();
    }

    VertexStyle style(int v) {
        if (v == chosen && decided) {
            return VertexStyle.solid(ColourRole.ACCENT);
        }
        if (ringed.get(v)) {
            return VertexStyle.RINGED;
        }
        return contenders.get(v) ? VertexStyle.CONTENDING : VertexStyle.PLAIN;
    }

    /** Draws a group's members in their own order or, if not all fit, with those that stand out first. */
    void paint(DrawingSurface surface, VertexGroup group, Rect bounds) {
        Ints members = group.members();
        if (chips.shownIn(members, bounds) < members.size()) {
            members = Ints.from(IntStream.concat(
                    standingOut(group).stream(), members.stream().filter(v -> !standsOut(v))));
        }
        String key = "set" + group.id() + "/rest";
        chips.flow(surface, key, members, bounds, this::style);
    }

    private boolean standsOut(int v) {
        return v == chosen || ringed.get(v);
    }
}
