package lexstep.trace.parallel;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * One launch of parallel LexBFS, and what its threads did, as read from the memory before and after it.
 *
 * @param number the number of the launch, from 1. The number 0 stands for the start, where both memories are the same.
 */
record LexBfsLaunch(int n, int number, LexBfsMemory before, LexBfsMemory after) {
    static final int KERNELS = 4;

    /** Returns which kernel was launched, from 1 to 4, or 0 for the start. */
    int kernel() {
        return number == 0 ? 0 : (number - 1) % KERNELS + 1;
    }

    int iteration() {
        return (number + KERNELS - 1) / KERNELS;
    }

    /** Returns the vertex that this iteration visits; at the start, the one that the first iteration will. */
    int current() {
        return number == 0 ? after.current() : after.order().get(iteration() - 1);
    }

    Ints threads(IntPredicate wanted) {
        return Ints.from(IntStream.range(0, n).filter(wanted));
    }

    Ints active() {
        return threads(after::active);
    }

    boolean isNeighbour(int x) {
        return after.active(x) && after.adjRow(x);
    }

    /** Returns the active neighbours of {@code current}. */
    Ints neighbours() {
        return threads(this::isNeighbour);
    }

    /** Returns the id of the set that thread x tries to link into the list in this iteration. */
    int candidate(int x) {
        return current() * n + x;
    }

    /** After kernel2, tells whether neighbour x won the race to write the next_label of its set. */
    boolean won(int x) {
        return after.nextLabel(after.label(x)) == candidate(x);
    }

    /** Tells whether the set was made in this iteration. */
    boolean isNew(int set) {
        return set / n == current() && !isFirst(set);
    }

    /** Tells whether this is the set that all vertices began in. Its id is the cell [v][v] of the start vertex v. */
    boolean isFirst(int set) {
        return set / n == set % n;
    }

    /** Returns the sets to draw. After kernel4 they include the sets that it has just unlinked. */
    Ints shown() {
        return kernel() == KERNELS ? before.list() : after.list();
    }

    /** Returns the indices of the sets shown that have no members, except for those that are about to get some. */
    Ints emptyPlaces() {
        Ints sets = shown();
        if (kernel() >= 3) {
            return Ints.from(IntStream.range(0, sets.size()).filter(place -> after.counter(sets.get(place)) == 0));
        }
        // Before kernel3, only the visit can have emptied a set, and the visited vertex came from the last set.
        int last = sets.size() - 1;
        boolean emptied = kernel() > 0
                && IntStream.range(0, n).noneMatch(x -> after.active(x) && after.label(x) == sets.get(last))
                && !isNew(sets.get(last));
        return emptied ? Ints.of(last) : Ints.EMPTY;
    }

    /**
     * After kernel4, returns the threads whose set is the last in the list, and which raced to write {@code current}.
     */
    Ints contenders() {
        return threads(x -> after.active(x) && after.nextLabel(after.label(x)) == LexBfsMemory.NULL);
    }

    /** After kernel4, tells whether the next_label of thread x's set has jumped over an empty set. */
    boolean jumped(int x) {
        return after.active(x) && after.nextLabel(after.label(x)) != after.oldNextLabel(x);
    }

    /** Returns the vertex that this launch picked to be visited next, if it picked one. */
    int chosen() {
        return kernel() == KERNELS ? after.current() : Graph.NONE;
    }
}
