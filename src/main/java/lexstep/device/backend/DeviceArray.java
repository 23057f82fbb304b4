package lexstep.device.backend;

import java.util.Collection;

/** The arrays in a device's memory. {@code kernels/*.cu} say what each one means. */
public enum DeviceArray implements KernelParameter {
    ADJ(Byte.BYTES),
    ACTIVE(Byte.BYTES),
    LABEL(Integer.BYTES),
    ORDER(Integer.BYTES),
    WINNER(Integer.BYTES),
    PRIORITY(Integer.BYTES),

    NEXT_LABEL(Integer.BYTES),
    OLD_NEXT_LABEL(Integer.BYTES),
    COUNTER(Byte.BYTES),
    FIRST(Integer.BYTES),
    SETS(Integer.BYTES),

    LARGEST(Integer.BYTES),

    LN(Byte.BYTES),
    P(Integer.BYTES),
    FAILED_ON(Integer.BYTES),
    FLAG(Integer.BYTES),

    ROWS(Integer.BYTES),
    MOVABLE(Integer.BYTES),
    SIZE(Integer.BYTES),
    HITS(Integer.BYTES),
    TOUCHED(Integer.BYTES),
    SHIFT(Integer.BYTES),
    RANK(Integer.BYTES),
    RANKED(Integer.BYTES);

    /** In {@link #WINNER}: no thread has claimed this iteration yet. */
    public static final int UNCLAIMED = Integer.MAX_VALUE;

    /** In {@link #SETS}, each set takes this many cells: its id, its {@code next_label} and its {@code counter}. */
    public static final int CELLS_PER_SET = 3;

    private final int cellBytes;

    DeviceArray(int cellBytes) {
        this.cellBytes = cellBytes;
    }

    /** Returns how many bytes the given arrays take together, for a graph of n vertices. */
    public static long bytes(Collection<DeviceArray> arrays, int n) {
        return arrays.stream().mapToLong(array -> array.bytes(n)).sum();
    }

    /** Returns how many 32-bit words hold a bit for each of n vertices. */
    public static int wordsPerRow(int n) {
        return (n + Integer.SIZE - 1) / Integer.SIZE;
    }

    /**
     * Returns the size in bytes for n vertices. It is never 0, because neither CUDA nor OpenCL allocates an empty
     * buffer.
     */
    public long bytes(int n) {
        return Math.max(1, cells(n)) * cellBytes;
    }

    public long cells(int n) {
        return switch (this) {
            case ADJ, NEXT_LABEL, COUNTER, LN -> (long) n * n;
            case ACTIVE, LABEL, ORDER, PRIORITY, OLD_NEXT_LABEL, LARGEST, P, FAILED_ON -> n;
            case SIZE, HITS, TOUCHED, SHIFT, RANK, RANKED -> n;
            case ROWS -> (long) n * wordsPerRow(n);
            case MOVABLE -> wordsPerRow(n);
            case WINNER -> n + 1;
            case FIRST, FLAG -> 1;
            // The first cell holds the number of sets. There can be 2N, since kernel2 can put a new set behind every
            // set.
            case SETS -> 1 + CELLS_PER_SET * 2L * n;
        };
    }

    public int cellBytes() {
        return cellBytes;
    }
}
