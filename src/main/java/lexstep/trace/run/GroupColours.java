package lexstep.trace.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.VertexGroup;

/**
 * Chooses the colour, or shade, of each group at each step, and stores it in one byte. A group keeps its shade from
 * step to step, unless the group beside it has the same one, or any other group has it while some shade is unused.
 * Empty groups are drawn without colour, so they do not count as using a shade.
 */
final class GroupColours {
    private static final byte GREY = 0;
    private static final byte UNSET = -1;

    /**
     * A new set avoids the shades of this many sets to its left. As sets are removed it may come to stand beside any of
     * them: its parent, the set before that, or that set's own new set.
     */
    private static final int LOOK_LEFT = 3;

    private final List<byte[]> byStep = new ArrayList<>();
    private final long[] lastUsed = new long[VertexGroup.SHADES];
    private final int[] uses = new int[VertexGroup.SHADES];
    private long clock;
    private Ints lastIds = Ints.EMPTY;
    private Ints lastEmpty = Ints.EMPTY;
    private int greyId = VertexGroup.NONE;

    /** Chooses the shades for the next step's groups. The groups at the indices in {@code empty} have no members. */
    void add(Ints ids, Ints empty) {
        if (byStep.isEmpty() && !ids.isEmpty()) {
            greyId = ids.get(0);
        }
        byte[] before = byStep.isEmpty() ? new byte[0] : byStep.get(byStep.size() - 1);
        byte[] shades = ids.equals(lastIds) && empty.equals(lastEmpty) ? before : shade(ids, empty, before);
        byStep.add(Arrays.equals(shades, before) ? before : shades);
        lastIds = ids;
        lastEmpty = empty;
    }

    /** Returns the shades of a step's groups, from the least urgent to the most. */
    Ints of(int step) {
        byte[] shades = byStep.get(step);
        return Ints.from(IntStream.range(0, shades.length).map(index -> shades[index]));
    }

    private byte[] shade(Ints ids, Ints empty, byte[] before) {
        byte[] shades = ids.equals(lastIds) ? before.clone() : inherited(ids, before);
        BitSet nonEmpty = new BitSet();
        nonEmpty.set(0, shades.length);
        empty.stream().forEach(nonEmpty::clear);
        Arrays.fill(uses, 0);
        for (int place = nonEmpty.nextSetBit(0); place >= 0; place = nonEmpty.nextSetBit(place + 1)) {
            if (shades[place] != UNSET) {
                use(shades[place]);
            }
        }
        int previous = -1;
        for (int place = 0; place < shades.length; place++) {
            if (nonEmpty.get(place)) {
                if (shades[place] == UNSET || (previous >= 0 && shades[previous] == shades[place])) {
                    int next = nonEmpty.nextSetBit(place + 1);
                    int beside = bit(shades, previous) | bit(shades, next);
                    byte shade = bestShade(nearby(shades, place) | beside);
                    assign(shades, place, (beside >> shade & 1) == 0 ? shade : bestShade(beside));
                }
                previous = place;
            } else if (shades[place] == UNSET) {
                shades[place] = bestShade(nearby(shades, place));
            }
        }
        spreadFreeShades(shades, nonEmpty);
        return shades;
    }

    /**
     * Gives unused shades to groups that share theirs. It starts with the most urgent groups, because they are the
     * newest, so the audience has had the least time to learn their colours.
     */
    private void spreadFreeShades(byte[] shades, BitSet nonEmpty) {
        for (int place = nonEmpty.length() - 1;
                place >= 0 && uses[bestShade(0)] == 0;
                place = nonEmpty.previousSetBit(place - 1)) {
            if (uses[shades[place]] > 1) {
                // If all the vertices of the previous set have moved into this one, they get their old colour back.
                byte left = place > 0 ? shades[place - 1] : GREY;
                assign(shades, place, left != GREY && uses[left] == 0 ? left : bestShade(0));
            }
        }
    }

    private byte[] inherited(Ints ids, byte[] before) {
        byte[] shades = new byte[ids.size()];
        IndexLookup known = new IndexLookup(lastIds);
        for (int index = 0; index < shades.length; index++) {
            int place = known.of(ids.get(index));
            byte formerShade = place >= 0 ? before[place] : UNSET;
            shades[index] = ids.get(index) == greyId ? GREY : formerShade;
        }
        return shades;
    }

    private void assign(byte[] shades, int place, byte shade) {
        if (shades[place] != UNSET) {
            uses[shades[place]]--;
        }
        shades[place] = shade;
        use(shade);
    }

    private void use(byte shade) {
        uses[shade]++;
        lastUsed[shade] = ++clock;
    }

    /** Returns the shades that could soon be beside a group, one bit each. */
    private static int nearby(byte[] shades, int place) {
        int taken = bit(shades, place + 1);
        for (int other = place - LOOK_LEFT; other < place; other++) {
            taken |= bit(shades, other);
        }
        return taken;
    }

    private static int bit(byte[] shades, int place) {
        return place < 0 || place >= shades.length || shades[place] == UNSET ? 0 : 1 << shades[place];
    }

    /**
     * Picks a shade other than grey. It prefers one that is not nearby, then one that the fewest groups have, and then
     * the one that was last used longest ago.
     */
    private byte bestShade(int nearby) {
        byte best = GREY + 1;
        for (byte shade = GREY + 2; shade < VertexGroup.SHADES; shade++) {
            int order = Integer.compare(nearby >> shade & 1, nearby >> best & 1);
            order = order != 0 ? order : Integer.compare(uses[shade], uses[best]);
            if (order < 0 || (order == 0 && lastUsed[shade] < lastUsed[best])) {
                best = shade;
            }
        }
        return best;
    }
}
