package lexstep.lab.interpreter;

import lexstep.lab.compiler.KernelArray;

/**
 * A pointer in one {@code long}: what it points into, and where. So every access can be checked against the bounds of
 * its own array, be that the device's or one of the thread's.
 */
final class Pointers {
    private static final KernelArray[] ARRAYS = KernelArray.values();
    // From the lowest bit up, a pointer holds its index, a local array's length and first slot, and a device array's
    // number.
    private static final int SLOT_BITS = 13;
    private static final int LENGTH_AT = Integer.SIZE;
    private static final int SLOT_AT = LENGTH_AT + SLOT_BITS;
    private static final int ARRAY_AT = SLOT_AT + SLOT_BITS;
    private static final long INDEX_MASK = 0xFFFF_FFFFL;
    /** The index is kept with this bias, so that pointers compare and subtract as numbers. */
    private static final long ZERO = 1L << 31;

    /** A pointer can reach only so many slots of a thread's stack. */
    static final int MOST_SLOTS = (1 << SLOT_BITS) - 1;

    private Pointers() {}

    @SuppressWarnings("EnumOrdinal") // A pointer is never stored in a file, so the arrays may be reordered.
    static long to(KernelArray array) {
        return (array.ordinal() + 1L) << ARRAY_AT | ZERO;
    }

    static long toSlots(long first, long length) {
        return first << SLOT_AT | length << LENGTH_AT | ZERO;
    }

    static long plus(long pointer, long cells) {
        long index = (pointer & INDEX_MASK) + Math.max(-INDEX_MASK, Math.min(INDEX_MASK, cells));
        return (pointer & ~INDEX_MASK) | Math.max(0, Math.min(INDEX_MASK, index));
    }

    static boolean isGlobal(long pointer) {
        return pointer >> ARRAY_AT > 0 && pointer >> ARRAY_AT <= ARRAYS.length;
    }

    static KernelArray array(long pointer) {
        return ARRAYS[(int) (pointer >> ARRAY_AT) - 1];
    }

    static int index(long pointer) {
        return (int) ((pointer & INDEX_MASK) - ZERO);
    }

    /** Says what a thread does when it follows a pointer that leads neither into the device's memory nor to a slot. */
    static String describeStray(long pointer) {
        long length = pointer >> LENGTH_AT & MOST_SLOTS;
        if (length == 0) {
            return "follows a null pointer";
        }
        return length == 1
                ? "goes outside one of its own variables"
                : "asks for cell " + index(pointer) + " of a local array of " + length + " cells";
    }

    /** Returns the slot of the stack that a pointer leads to, or −1 if it has left its variable. */
    static int slot(long pointer) {
        int index = index(pointer);
        return index < 0 || index >= (pointer >> LENGTH_AT & MOST_SLOTS)
                ? -1
                : (int) (pointer >> SLOT_AT & MOST_SLOTS) + index;
    }
}
