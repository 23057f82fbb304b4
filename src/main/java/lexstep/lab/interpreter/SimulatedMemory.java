package lexstep.lab.interpreter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lexstep.lab.compiler.KernelArray;

/** The device's arrays. A cell is fetched from its source when first read, so that a large matrix costs nothing. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would cost a check and a cast on every access.
public final class SimulatedMemory {
    /** What a cell holds that nobody has written. */
    public static final long UNWRITTEN = 1L << 40;

    private static final KernelArray[] ARRAYS = KernelArray.values();
    /** An array of up to so many cells is kept in pages, which is fast. Of a longer one, only the written cells are kept. */
    private static final int LONGEST_PAGED = 1 << 18;

    private static final int PAGE_BITS = 10;
    private static final int PAGE_LENGTH = 1 << PAGE_BITS;
    /** This is added to what is stored, so that 0 can stand for a cell that has not been fetched. */
    private static final long STORED = 1L << 50;

    private final int n;
    private final Source source;
    /** For each array, its number of cells, which every access needs. */
    private final int[] lengths = new int[ARRAYS.length];
    /** For each array, its pages. A page is null until one of its cells is used. */
    private final long[][][] pages = new long[ARRAYS.length][][];

    private final Map<CellAddress, Long> sparse = new HashMap<>();

    /** What the cells hold at first. */
    public interface Source {
        long at(KernelArray array, int index);
    }

    public SimulatedMemory(int n, Source source) {
        this.n = n;
        this.source = source;
        for (KernelArray array : ARRAYS) {
            lengths[array.ordinal()] = array.length(n);
        }
    }

    public int vertexCount() {
        return n;
    }

    public boolean has(KernelArray array, int index) {
        return index >= 0 && index < lengths[array.ordinal()];
    }

    /** Returns a cell's value, or {@link #UNWRITTEN}, also for a cell that does not exist. */
    public long get(KernelArray array, int index) {
        if (!has(array, index)) {
            return UNWRITTEN;
        }
        long[][] own = pages[array.ordinal()];
        long[] page = own == null ? null : own[index >> PAGE_BITS];
        if (page != null && page[index % PAGE_LENGTH] != 0) {
            return page[index % PAGE_LENGTH] - STORED;
        }
        if (array.length(n) > LONGEST_PAGED) {
            Long written = sparse.get(new CellAddress(array, index));
            return written == null ? source.at(array, index) : written;
        }
        long fetched = source.at(array, index);
        set(array, index, fetched);
        return fetched;
    }

    public long get(CellAddress cell) {
        return get(cell.array(), cell.index());
    }

    /** Returns a cell's value, or another if it has none. */
    public int getOr(KernelArray array, int index, int otherwise) {
        long value = get(array, index);
        return value == UNWRITTEN ? otherwise : (int) value;
    }

    public void set(KernelArray array, int index, long value) {
        int length = lengths[array.ordinal()];
        if (length > LONGEST_PAGED) {
            sparse.put(new CellAddress(array, index), value);
            return;
        }
        if (pages[array.ordinal()] == null) {
            pages[array.ordinal()] = new long[(length >> PAGE_BITS) + 1][];
        }
        long[][] own = pages[array.ordinal()];
        if (own[index >> PAGE_BITS] == null) {
            own[index >> PAGE_BITS] = new long[Math.min(length, PAGE_LENGTH)];
        }
        own[index >> PAGE_BITS][index % PAGE_LENGTH] = value + STORED;
    }

    public SimulatedMemory copy() {
        SimulatedMemory copy = new SimulatedMemory(n, source);
        for (int array = 0; array < pages.length; array++) {
            if (pages[array] != null) {
                copy.pages[array] = Arrays.stream(pages[array])
                        .map(page -> page == null ? null : page.clone())
                        .toArray(long[][]::new);
            }
        }
        copy.sparse.putAll(sparse);
        return copy;
    }
}
