package lexstep.lab.interpreter;

import java.util.HashMap;
import java.util.Map;
import lexstep.lab.compiler.KernelArray;

/** The device's arrays. A cell is fetched from its source when first read, so that a large matrix costs nothing. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would cost a check and a cast on every access.
public final class SimulatedMemory {
    /** What a cell holds that nobody has written. */
    public static final long UNWRITTEN = 1L << 40;

    private static final KernelArray[] ARRAYS = KernelArray.values();
    private static final int LONGEST_DENSE = 1 << 12;
    /** Is added to what is stored, so that 0 can stand for a cell that has not been fetched. */
    private static final long STORED = 1L << 50;

    private final int n;
    private final Source source;
    private final long[][] dense = new long[ARRAYS.length][];
    private final Map<CellAddress, Long> sparse = new HashMap<>();

    /** What the cells hold at first. */
    public interface Source {
        long at(KernelArray array, int index);
    }

    public SimulatedMemory(int n, Source source) {
        this.n = n;
        this.source = source;
    }

    public int vertexCount() {
        return n;
    }

    public boolean has(KernelArray array, int index) {
        return index >= 0 && index < array.length(n);
    }

    /** Returns a cell's value, or {@link #UNWRITTEN}, also for a cell that does not exist. */
    public long get(KernelArray array, int index) {
        long[] cells = dense[array.ordinal()];
        if (cells != null && index >= 0 && index < cells.length && cells[index] != 0) {
            return cells[index] - STORED;
        }
        if (!has(array, index)) {
            return UNWRITTEN;
        }
        if (array.length(n) > LONGEST_DENSE) {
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
        if (dense[array.ordinal()] == null) {
            if (array.length(n) > LONGEST_DENSE) {
                sparse.put(new CellAddress(array, index), value);
                return;
            }
            dense[array.ordinal()] = new long[array.length(n)];
        }
        dense[array.ordinal()][index] = value + STORED;
    }

    public SimulatedMemory copy() {
        SimulatedMemory copy = new SimulatedMemory(n, source);
        for (int array = 0; array < dense.length; array++) {
            if (dense[array] != null) {
                copy.dense[array] = dense[array].clone();
            }
        }
        copy.sparse.putAll(sparse);
        return copy;
    }
}
