package lexstep.graph.lookup;

import lexstep.graph.Ints;

/**
 * Finds the first place of an id in a list, in constant time. A jump to the end of a large run looks up hundreds of
 * millions of ids, which is why this is not a map of boxed numbers.
 */
public final class IndexLookup {
    /** This is 2³² divided by the golden ratio. Multiplying by it sends neighbouring ids to slots far apart. */
    private static final int HASH_MULTIPLIER = 0x9E3779B9;

    private final Ints ids;
    /** This is a hash table with open addressing. A slot holds an id's place plus one, or 0 while it is free. */
    private final int[] slots;

    /** Indexes the ids, in O(their number). */
    public IndexLookup(Ints ids) {
        this.ids = ids;
        slots = new int[4 * Integer.highestOneBit(ids.size() + 1)];
        for (int place = ids.size() - 1; place >= 0; place--) {
            slots[slotOf(ids.get(place))] = place + 1;
        }
    }

    /** Returns the id's index in the list, or -1. */
    public int of(int id) {
        return slots[slotOf(id)] - 1;
    }

    private int slotOf(int id) {
        int mask = slots.length - 1;
        int slot = (id * HASH_MULTIPLIER) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] != 0 && ids.get(slots[slot] - 1) != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
