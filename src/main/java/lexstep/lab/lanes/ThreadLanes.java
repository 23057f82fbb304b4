package lexstep.lab.lanes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lexstep.graph.Ints;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.VertexGroup;

/**
 * A view inside one kernel launch. A few of its threads are shown side by side, each in a row called a lane, and take
 * turns one memory access at a time. The order of the turns, called the schedule, is simulated.
 *
 * @param threads one lane each: at most {@link #MOST_THREADS}, and none if no thread is active
 * @param opening the narration before the first access, which says what is about to be shown
 * @param accesses the accesses in the order in which they happen
 * @param barriers the indices of the accesses that begin a later launch, if the lanes go on beyond the first
 * @param closing the narration after the last access, which compares the result with the device's
 * @param result the list that this schedule leaves; absent for the kernels of the PEO test
 * @param agrees whether the result equals the device's, apart from who won the races
 * @param shuffled whether another seed gives another schedule, which is false for the fixed schedule that broke a run
 * @param waiting the threads that have not ended, if the user's schedule is unfinished; there is then no result yet
 * @param steered runs the same launch under a schedule that the user has chosen, given as the thread of each access in
 *     order. It may take a long time.
 */
public record ThreadLanes(
        Ints threads,
        Narration opening,
        List<Access> accesses,
        Ints barriers,
        Narration closing,
        Optional<Diagram.Sets> result,
        boolean agrees,
        boolean shuffled,
        List<Waiting> waiting,
        Function<Ints, ThreadLanes> steered) {
    /** The largest number of lanes that is shown. */
    public static final int MOST_THREADS = 6;

    /** The warning that every picture of lanes must carry, because the schedule is not the device's own. */
    public static final String CAVEAT = "Simulated schedule in the interpreter";

    /** The value of an access index that refers to no access. */
    public static final int NONE = -1;

    /** A thread, and what it does when its turn comes, such as "read counter[S2]". */
    public record Waiting(int thread, String next) {}

    /**
     * One read or write.
     *
     * @param thread the thread that makes the access
     * @param writes whether it is a write
     * @param cell the name of the memory cell, such as "next_label[S2]"
     * @param value the value read or written, such as "S3", "NULL" or "1"
     * @param set the id of the set that the value names, or {@link VertexGroup#NONE}
     * @param code the kernel that the thread is in, with the line of this access highlighted
     * @param writtenBy for a read, the index of the other thread's write that it sees, or {@link #NONE}
     * @param lostTo for a write, the index of the other thread's write whose different value wins, or {@link #NONE}
     * @param narration what happens, in a sentence or two
     */
    public record Access(
            int thread,
            boolean writes,
            String cell,
            String value,
            int set,
            CodeListing code,
            int writtenBy,
            int lostTo,
            String narration) {}
}
