package lexstep.device;

import lexstep.graph.Ints;

/**
 * What was copied back from the device after one launch of parallel LexBFS. A copy takes O(N) bytes, and never changes.
 *
 * <p>{@code next_label} and {@code counter} have N × N cells, and a set is known by the index of its cell, {@code row *
 * N + thread}. Below, "the row" is always the row of the vertex that this iteration visits, even after kernel4 has
 * written the next {@code current}.
 */
public interface LexBfsMemory {
    /** The end of the list, in {@code next_label}. */
    int NULL = -1;

    /** Returns the vertices visited so far. */
    Ints order();

    /** Returns {@code current}: after kernel4 the next vertex to visit, or {@code Graph.NONE} if there is none. */
    int current();

    boolean active(int x);

    /** Returns {@code label[x]}. */
    int label(int x);

    /** Returns {@code old_next_label[x]}, which means something only once x has written it. */
    int oldNextLabel(int x);

    /** Returns cell x of the row in {@code Adj}. */
    boolean adjRow(int x);

    /** Returns cell x of the row in {@code next_label}, which means something only once it has been written. */
    int nextLabelRow(int x);

    /** Returns cell x of the row in {@code counter}. */
    int counterRow(int x);

    /**
     * Returns the sets of the list L from first to last, found by following {@code next_label}. An empty set is
     * included for as long as it is linked.
     */
    Ints list();

    /** Returns {@code next_label[set]}, for a set that was in L before or after this launch. */
    int nextLabel(int set);

    /** Returns {@code counter[set]}, for a set that was in L before or after this launch. */
    int counter(int set);
}
