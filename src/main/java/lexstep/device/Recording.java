package lexstep.device;

import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * A run on a device that can be looked at after any launch, in any order, and that always shows the same. The kernels
 * run when their result is first wanted. Only one thread may call it at a time. A failure is a {@link DeviceException}.
 *
 * @param <M> what is copied back after a launch
 */
public interface Recording<M> extends AutoCloseable {
    /** Returns the memory after the given number of launches: 0 is the start. */
    M after(int launches);

    /** Finishes the search if need be, and runs the two kernels of the PEO test. */
    PeoMemory peoTest();

    /**
     * Runs a further LexBFS, a {@link lexstep.algorithm.Sweep}, on the same device and without steps. If another device
     * has to take over, {@link #device} says so.
     */
    Ints sweep(Graph swept, int[] priority);

    /** Returns who has won the races that have been run so far, and who has been set to win later ones. */
    Winners winners();

    /** Returns the device that the run is on now. Never blocks. */
    DeviceInUse device();

    /** Frees the device's memory. */
    @Override
    void close();
}
