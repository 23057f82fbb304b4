package lexstep.device.search;

import java.util.List;
import java.util.Set;
import lexstep.device.GraphTooLargeException;
import lexstep.device.SizeText;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import org.jspecify.annotations.Nullable;

/**
 * The host's side of a parallel search: what it launches, and how its memory is copied back and put back.
 *
 * @param <M> what is copied back after a launch
 */
public interface ParallelSearch<M> {
    /** The most vertices that the kernels take. */
    int MOST_VERTICES = 20_000;

    /** Returns the arrays that the search and the PEO test use. */
    Set<DeviceArray> arrays();

    /** Returns the launches of one iteration. The last one chooses the next vertex. */
    List<Kernel> kernels();

    /** Tells whether a kernel is the last of an iteration. */
    default boolean choosesNextVertex(Kernel kernel) {
        return kernel == kernels().get(kernels().size() - 1);
    }

    /** Fills the search's own arrays for a run from the given vertex, which is {@code Graph.NONE} if N = 0. */
    void start(DeviceBuffers buffers, int first);

    /**
     * Clears what an iteration is about to write, so that its picture does not depend on what the device ran before.
     */
    void prepareWatchedIteration(DeviceBuffers buffers, int time);

    /**
     * Copies the memory back after a launch.
     *
     * @param order the vertices visited up to and including this iteration
     * @param last whether the launch was the last of its iteration
     * @param before the copy after the launch before it in the same iteration, if there was one
     */
    M copyBack(DeviceBuffers buffers, int time, Ints order, boolean last, @Nullable M before);

    /** Puts the search's own arrays back to how they were at the end of an iteration. */
    void restore(DeviceBuffers buffers, M checkpoint);

    /** Runs the whole search in the quickest way that there is, and then the PEO test if that is asked for. */
    default UnwatchedRun runUnwatched(Backend backend, Graph graph, TieRecorder tieRecorder, boolean testPeo) {
        return UnwatchedRun.run(backend, graph, this, tieRecorder, testPeo);
    }

    /** Throws a {@link GraphTooLargeException} for more than {@link #MOST_VERTICES}. */
    default void refuseIfTooLarge(Graph graph) {
        int n = graph.vertexCount();
        if (n > MOST_VERTICES) {
            throw new GraphTooLargeException(
                    "The kernels take at most " + SizeText.ofGraph(MOST_VERTICES) + ": for " + SizeText.ofGraph(n)
                            + " the paper's would need " + SizeText.ofBytes(DeviceArray.bytes(arrays(), n))
                            + "; use a sequential algorithm such as partition.");
        }
    }
}
