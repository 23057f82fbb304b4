package lexstep.device.search;

import java.util.Arrays;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/** The host program: it uploads a graph to one device, and launches a search's kernels and the PEO test's. */
public final class HostProgram implements AutoCloseable {
    /** The matrix goes up in pieces of about this many bytes, so that the host never holds all of it. */
    static final int UPLOAD_BYTES = 1 << 20;

    private final DeviceBuffers buffers;
    private final TieRecorder tieRecorder;
    private final int n;

    /** The threads that win every tie under the priorities that are now on the device. */
    private Ints favoured = Ints.EMPTY;

    public HostProgram(Backend backend, Graph graph, ParallelSearch<?> search, TieRecorder tieRecorder) {
        this.n = graph.vertexCount();
        this.tieRecorder = tieRecorder;
        this.buffers = backend.allocate(search.arrays(), n);
        try {
            upload(graph);
            buffers.write(DeviceArray.PRIORITY, 0, tieRecorder.priorities(favoured));
        } catch (RuntimeException | OutOfMemoryError failure) {
            buffers.close();
            throw failure;
        }
    }

    private void upload(Graph graph) {
        int rowsAtOnce = Math.max(1, UPLOAD_BYTES / Math.max(1, n));
        for (int top = 0; top < n; top += rowsAtOnce) {
            Cancellation.check();
            int bottom = Math.min(n, top + rowsAtOnce);
            byte[] rows = new byte[(bottom - top) * n];
            for (int v = top; v < bottom; v++) {
                int row = (v - top) * n;
                int end = graph.firstArc(v + 1);
                for (int arc = graph.firstArc(v); arc < end; arc++) {
                    rows[row + graph.arcTarget(arc)] = 1;
                }
            }
            buffers.write(DeviceArray.ADJ, top * n, rows);
        }
    }

    public DeviceBuffers buffers() {
        return buffers;
    }

    /**
     * Sets {@code active} and {@code winner} as they are when the given vertices have been visited and current comes
     * next.
     */
    public void resume(Ints visited, int current) {
        byte[] active = new byte[n];
        Arrays.fill(active, (byte) 1);
        visited.stream().forEach(v -> active[v] = 0);
        int[] winner = VertexArrays.filled(n + 1, DeviceArray.UNCLAIMED);
        winner[visited.size()] = current;
        buffers.write(DeviceArray.ACTIVE, 0, active);
        buffers.write(DeviceArray.WINNER, 0, winner);
    }

    /** Launches one of a search's kernels. Its threads race only if the rule says so and no winner is pinned. */
    public void launch(Kernel kernel, int time) {
        boolean race =
                switch (kernel) {
                    case KERNEL2 -> favourPinned(tieRecorder.pinnedLinks(time));
                    case KERNEL4, MCS_KERNEL3 -> favourPinned(tieRecorder.pinnedVisit(time + 1));
                    default -> tieRecorder.races();
                };
        buffers.launch(kernel, time, race);
    }

    /**
     * Gives the pinned threads, which must win, the best priorities. Returns whether the tie is still left to a race.
     */
    private boolean favourPinned(Ints pinned) {
        boolean race = tieRecorder.races() && pinned.isEmpty();
        if (!race && !pinned.equals(favoured)) {
            buffers.write(DeviceArray.PRIORITY, 0, tieRecorder.priorities(pinned));
            favoured = pinned;
        }
        return race;
    }

    /** Runs the PEO test on the order that is on the device, and returns its flag. */
    public boolean testPeo() {
        buffers.write(DeviceArray.FLAG, 0, new int[] {1});
        buffers.launch(Kernel.PREPARATION);
        buffers.launch(Kernel.TESTING);
        return buffers.readInt(DeviceArray.FLAG, 0) != 0;
    }

    @Override
    public void close() {
        buffers.close();
    }
}
