package lexstep.device.search;

import java.util.Arrays;
import java.util.Set;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.graph.Graph;
import lexstep.support.Cancellation;

/** The host program of {@code kernels/tuned_lexbfs.cu} and {@code kernels/tuned_peo.cu}. */
final class TunedHostProgram {
    private final DeviceBuffers buffers;
    private final int n;
    private final int words;

    /** Uploads the graph and the start of a search. The buffers must have the {@link #arrays}. */
    TunedHostProgram(DeviceBuffers buffers, Graph graph, TieRecorder tieRecorder) {
        this.buffers = buffers;
        this.n = graph.vertexCount();
        this.words = DeviceArray.wordsPerRow(n);
        if (n > 0) {
            uploadRows(graph);
            uploadRanks(tieRecorder);
            startFrom(tieRecorder.first());
        }
    }

    static Set<DeviceArray> arrays() {
        return Kernel.arraysOf(Kernel.TUNED_LEX_BFS, Kernel.TUNED_PREPARATION, Kernel.TUNED_TESTING);
    }

    private void uploadRows(Graph graph) {
        int rowsAtOnce = HostProgram.UPLOAD_BYTES / (words * Integer.BYTES);
        long[] row = new long[BitRows.words(n)];
        for (int top = 0; top < n; top += rowsAtOnce) {
            Cancellation.check();
            int[] rows = new int[Math.min(rowsAtOnce, n - top) * words];
            for (int v = top, cell = 0; cell < rows.length; v++) {
                Arrays.fill(row, 0);
                BitRows.fill(row, graph, v);
                for (int w = 0; w < words; w++) {
                    rows[cell++] = (int) (row[w / 2] >>> (w % 2 * Integer.SIZE));
                }
            }
            buffers.write(DeviceArray.ROWS, top * words, rows);
        }
    }

    private void uploadRanks(TieRecorder tieRecorder) {
        int[] rank = new int[n];
        int[] ranked = new int[n];
        for (int x = 0; x < n; x++) {
            rank[x] = tieRecorder.rank(x);
            ranked[rank[x]] = x;
        }
        buffers.write(DeviceArray.RANK, 0, rank);
        buffers.write(DeviceArray.RANKED, 0, ranked);
    }

    /** The first vertex has place 0 to itself, and all others are one set that ends at place N − 1. */
    private void startFrom(int first) {
        int[] label = VertexArrays.filled(n, n - 1);
        int[] size = new int[n];
        size[n - 1] = n - 1;
        label[first] = 0;
        size[0] = 1;
        buffers.write(DeviceArray.LABEL, 0, label);
        buffers.write(DeviceArray.SIZE, 0, size);
        buffers.write(DeviceArray.HITS, 0, new int[n]);
        buffers.write(DeviceArray.MOVABLE, 0, VertexArrays.filled(words, ~0));
    }

    /**
     * Runs the search. It waits after each launch, so that Cancel never has to wait for more than one launch to end.
     */
    void search() {
        for (int time = 0; time < n; time += Kernel.ITERATIONS_PER_TUNED_LAUNCH) {
            Cancellation.check();
            buffers.launch(Kernel.TUNED_LEX_BFS, time, false);
            buffers.finish();
        }
    }

    /** Tests the order that is on the device, and returns the flag. */
    boolean testPeo() {
        buffers.write(DeviceArray.P, 0, VertexArrays.filled(n, Graph.NONE));
        buffers.write(DeviceArray.FLAG, 0, new int[] {1});
        buffers.launch(Kernel.TUNED_PREPARATION);
        buffers.launch(Kernel.TUNED_TESTING);
        return buffers.readInt(DeviceArray.FLAG, 0) != 0;
    }
}
