package lexstep.io.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Counts the bytes of one kind in a long text. It tests eight bytes at a time, as the parts of one {@code long}. */
final class ByteCounts {
    /** Multiplying a small number by this repeats it in each of the eight bytes. */
    private static final long IN_EACH_BYTE = 0x0101010101010101L;

    private static final int TOP_BIT = 0x80;
    private static final long TOP_BITS = 0x8080808080808080L;

    private ByteCounts() {}

    /** Returns how many bytes between two offsets are ASCII characters from {@code lowest} to {@code highest}. */
    static int inRange(byte[] bytes, int from, int to, char lowest, char highest) {
        // Adding these to a byte of seven bits sets its top bit if it is at least the lowest, or above the highest.
        long toReachLowest = (TOP_BIT - lowest) * IN_EACH_BYTE;
        long toPassHighest = (TOP_BIT - 1 - highest) * IN_EACH_BYTE;
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        int count = 0;
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long eight = buffer.getLong(at);
            long sevenBitsEach = eight & ~TOP_BITS;
            long inRange = (sevenBitsEach + toReachLowest) & ~(sevenBitsEach + toPassHighest);
            count += Long.bitCount(inRange & ~eight & TOP_BITS);
        }
        for (; at < to; at++) {
            count += bytes[at] >= lowest && bytes[at] <= highest ? 1 : 0;
        }
        return count;
    }
}
