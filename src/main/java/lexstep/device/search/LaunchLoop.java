package lexstep.device.search;

import java.util.ArrayList;
import java.util.List;
import lexstep.device.backend.Kernel;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/**
 * The host's loop, as the paper gives it:
 *
 * <pre>
 * for time ← 1 to N
 *     kernel1; kernel2; kernel3; kernel4      (each with one thread for each vertex)
 * </pre>
 *
 * A kernel starts only when every thread of the one before has ended, so each launch is a barrier. Time is counted
 * from 0 here. Parallel MCS runs in the same loop, with its own three kernels.
 *
 * @param <M> the copy of the device's memory, such as a {@code LexBfsMemory}
 */
record LaunchLoop<M>(HostProgram host, ParallelSearch<M> search) {
    /** Runs the iterations from {@code start} up to, but not including, {@code end}, and copies nothing back. */
    void run(int start, int end) {
        for (int time = start; time < end; time++) {
            Cancellation.check();
            for (Kernel kernel : search.kernels()) {
                host.launch(kernel, time);
            }
        }
    }

    /**
     * Runs one iteration, and after each launch copies back what the picture is drawn from: for LexBFS, the arrays with
     * a cell for each vertex, and the current vertex's rows of {@code next_label} and {@code counter}.
     */
    List<M> runAndCopyBack(int time, Ints order) {
        List<M> copies = new ArrayList<>();
        M previous = null;
        for (Kernel kernel : search.kernels()) {
            host.launch(kernel, time);
            previous = search.copyBack(host.buffers(), time, order, search.choosesNextVertex(kernel), previous);
            copies.add(previous);
        }
        return copies;
    }
}
