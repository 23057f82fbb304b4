package lexstep.device.search;

import java.util.Arrays;
import lexstep.device.DeviceException;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import org.jspecify.annotations.Nullable;

/** The arrays with a cell for each vertex that both parallel searches have, as they were copied back after a launch. */
public abstract class VertexArrays {
    private final Ints order;
    private final int visiting;
    private final int current;
    private final byte[] active;
    private final int[] label;
    private final byte[] adjRow;

    /** Copies from the device. Once the iteration has {@code chosen} the next vertex, that one is current. */
    public VertexArrays(DeviceBuffers buffers, int time, Ints order, boolean chosen, @Nullable VertexArrays before) {
        int n = buffers.vertexCount();
        this.order = order;
        // Within an iteration no kernel writes to its cell of winner, or to Adj.
        this.visiting = before == null ? winner(buffers, time) : before.visiting;
        this.current = chosen ? winner(buffers, time + 1) : visiting;
        this.active = buffers.readBytes(DeviceArray.ACTIVE, 0, n);
        this.label = buffers.readInts(DeviceArray.LABEL, 0, n);
        this.adjRow = before == null ? buffers.readBytes(DeviceArray.ADJ, visiting * n, n) : before.adjRow;
    }

    /** Reads the vertex that an iteration visits. The cell after the last iteration's stays unclaimed. */
    public static int winner(DeviceBuffers buffers, int time) {
        int n = buffers.vertexCount();
        if (time == n) {
            return Graph.NONE;
        }
        int claim = buffers.readInt(DeviceArray.WINNER, time);
        if (claim < 0 || claim == DeviceArray.UNCLAIMED) {
            throw new DeviceException("The device chose no vertex for iteration " + (time + 1) + ".");
        }
        return claim % n;
    }

    public static int[] filled(int length, int value) {
        int[] cells = new int[length];
        Arrays.fill(cells, value);
        return cells;
    }

    public final int visiting() {
        return visiting;
    }

    public final Ints order() {
        return order;
    }

    public final int current() {
        return current;
    }

    public final boolean active(int x) {
        return active[x] != 0;
    }

    public final int label(int x) {
        return label[x];
    }

    public final boolean adjRow(int x) {
        return adjRow[x] != 0;
    }
}
