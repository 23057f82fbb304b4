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
 * The inside of a kernel: a few of its threads, one memory access at a time, under a simulated schedule.
 *
 * @param threads one lane each: at most {@link #MOST_THREADS}, and none if no thread is active
 * @param opening what is about to be shown, for before the first access
 * @param accesses in the order in which they happen
 * @param closing how the result compares with the device's, for after the last access
 * @param result the list that this schedule leaves; absent for the kernels of the PEO test
 * @param agrees whether the result is the device's, but for who won the races
 * @param shuffled whether another seed gives another schedule; not so for the schedule that broke a run
 * @param waiting the threads that have not ended, if the user's schedule is unfinished; there is then no result yet
 * @param steered runs the same launch with one access for each of the given threads, in their order; it may take long
 */
public record ThreadLanes(
        Ints threads,
        Narration opening,
        List<Access> accesses,
        Narration closing,
        Optional<Diagram.Sets> result,
        boolean agrees,
        boolean shuffled,
        List<Waiting> waiting,
        Function<Ints, ThreadLanes> steered) {
    /** The most lanes that are shown. */
    public static final int MOST_THREADS = 6;

    /** What every picture of lanes must be marked with. */
    public static final String CAVEAT = "Simulated schedule in the interpreter";

    /** Stands where there is no access. */
    public static final int NONE = -1;

    /** A thread, and what it does when its turn comes, such as "read counter[S2]". */
    public record Waiting(int thread, String next) {}

    /**
     * One read or write.
     *
     * @param thread whose it is
     * @param writes whether it is a write
     * @param cell such as "next_label[S2]"
     * @param value such as "S3", "NULL" or "1"
     * @param set the id of the set that the value names, or {@link VertexGroup#NONE}
     * @param code the kernel that the thread is in, with the line of this access lit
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
