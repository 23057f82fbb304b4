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
 * Colours the groups step by step, and remembers that in a byte a group. A group keeps its shade, unless it would share
 * it with the group beside it, or with any other while a shade is free. Empty groups are drawn blank, so they hold none.
 */
final class GroupColours {
    private static final byte GREY = 0;
    private static final byte UNSET = -1;

    /** A new set can come to stand beside its parent, the set before that, or that set's new set. */
    private static final int LOOK_LEFT = 3;

    private final List<byte[]> byStep = new ArrayList<>();
    private final long[] lastUsed = new long[VertexGroup.SHADES];
    private final int[] uses = new int[VertexGroup.SHADES];
    private long clock;
    private Ints lastIds = Ints.EMPTY;
    private Ints lastEmpty = Ints.EMPTY;
    private int greyId = VertexGroup.NONE;

    /** Shades the groups of the next step, of which those at the given places are empty. */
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
        BitSet live = new BitSet();
        live.set(0, shades.length);
        empty.stream().forEach(live::clear);
        Arrays.fill(uses, 0);
        for (int place = live.nextSetBit(0); place >= 0; place = live.nextSetBit(place + 1)) {
            if (shades[place] != UNSET) {
                use(shades[place]);
            }
        }
        int previous = -1;
        for (int place = 0; place < shades.length; place++) {
            if (live.get(place)) {
                if (shades[place] == UNSET || (previous >= 0 && shades[previous] == shades[place])) {
                    int next = live.nextSetBit(place + 1);
                    int beside = bit(shades, previous) | bit(shades, next);
                    byte shade = freshest(nearby(shades, place) | beside);
                    give(shades, place, (beside >> shade & 1) == 0 ? shade : freshest(beside));
                }
                previous = place;
            } else if (shades[place] == UNSET) {
                shades[place] = freshest(nearby(shades, place));
            }
        }
        spreadFreeShades(shades, live);
        return shades;
    }

    /** It begins at the urgent end: those sets are the youngest, so the room has had least time to learn their colours. */
    private void spreadFreeShades(byte[] shades, BitSet live) {
        for (int place = live.length() - 1;
                place >= 0 && uses[freshest(0)] == 0;
                place = live.previousSetBit(place - 1)) {
            if (uses[shades[place]] > 1) {
                // Vertices that have all left the set before this one get their colour back.
                byte left = place > 0 ? shades[place - 1] : GREY;
                give(shades, place, left != GREY && uses[left] == 0 ? left : freshest(0));
            }
        }
    }

    private byte[] inherited(Ints ids, byte[] before) {
        byte[] shades = new byte[ids.size()];
        IndexLookup known = new IndexLookup(lastIds);
        for (int index = 0; index < shades.length; index++) {
            int place = known.of(ids.get(index));
            shades[index] = ids.get(index) == greyId ? GREY : place >= 0 ? before[place] : UNSET;
        }
        return shades;
    }

    private void give(byte[] shades, int place, byte shade) {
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

    /** Picks a shade that is not nearby, that fewest groups have, and that has been out of sight longest. */
    private byte freshest(int nearby) {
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
