package lexstep.device.search;

import static lexstep.device.backend.DeviceArray.CELLS_PER_SET;

import java.util.Arrays;
import lexstep.device.DeviceException;
import lexstep.device.LexBfsMemory;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import org.jspecify.annotations.Nullable;

/**
 * The cells of the sets in L, as the kernel {@code gatherList} packs them. Each set takes three numbers: its id, its
 * {@code next_label} and its {@code counter}.
 */
final class SetTable {
    // These are the places of a set's other two numbers, counted from its id.
    private static final int NEXT_LABEL = 1;
    private static final int COUNTER = 2;

    private final int[] cells;

    /** Most copies are never searched, so their index is made on demand. */
    private volatile @Nullable IndexLookup index;

    private SetTable(int[] cells) {
        this.cells = cells;
    }

    /** Has the device follow L from its first set, and copies what it found. */
    static SetTable gather(DeviceBuffers buffers) {
        buffers.launch(Kernel.GATHER_LIST);
        int count = buffers.readInt(DeviceArray.SETS, 0);
        if (count < 0 || count > 2 * buffers.vertexCount()) {
            throw new DeviceException("The device returned a list of " + count + " sets.");
        }
        return new SetTable(buffers.readInts(DeviceArray.SETS, 1, CELLS_PER_SET * count));
    }

    /** Writes the cells of a checkpoint's sets back to where they belong. */
    static void scatter(DeviceBuffers buffers, LexBfsMemory checkpoint) {
        Ints list = checkpoint.list();
        int[] cells = new int[1 + CELLS_PER_SET * list.size()];
        cells[0] = list.size();
        for (int i = 0; i < list.size(); i++) {
            int cell = 1 + CELLS_PER_SET * i;
            cells[cell] = list.get(i);
            // Between two iterations L holds exactly the sets that have members.
            cells[cell + NEXT_LABEL] = i + 1 < list.size() ? list.get(i + 1) : LexBfsMemory.NULL;
            cells[cell + COUNTER] = 1;
        }
        buffers.write(DeviceArray.SETS, 0, cells);
        buffers.write(DeviceArray.FIRST, 0, new int[] {list.isEmpty() ? LexBfsMemory.NULL : list.get(0)});
        buffers.launch(Kernel.SCATTER_LIST);
    }

    Ints ids() {
        int[] ids = new int[size()];
        Arrays.setAll(ids, i -> cells[CELLS_PER_SET * i]);
        return Ints.wrap(ids);
    }

    /** Returns this table followed by the empty sets of an earlier one. No kernel writes to an empty set's cells. */
    SetTable withEmptySetsOf(SetTable earlier) {
        int[] both = Arrays.copyOf(cells, cells.length + earlier.cells.length);
        int end = cells.length;
        for (int cell = 0; cell < earlier.cells.length; cell += CELLS_PER_SET) {
            if (earlier.cells[cell + COUNTER] == 0) {
                System.arraycopy(earlier.cells, cell, both, end, CELLS_PER_SET);
                end += CELLS_PER_SET;
            }
        }
        return new SetTable(Arrays.copyOf(both, end));
    }

    boolean startsWithEmptySet() {
        return cells.length > 0 && cells[COUNTER] == 0;
    }

    int nextLabel(int set) {
        return cells[cellOf(set) + NEXT_LABEL];
    }

    int counter(int set) {
        return cells[cellOf(set) + COUNTER];
    }

    private int size() {
        return cells.length / CELLS_PER_SET;
    }

    private int cellOf(int set) {
        IndexLookup places = index;
        if (places == null) {
            places = new IndexLookup(ids());
            index = places;
        }
        int position = places.of(set);
        if (position < 0) {
            throw new IllegalArgumentException("Set " + set + " was not in L before or after this launch");
        }
        return CELLS_PER_SET * position;
    }
}
