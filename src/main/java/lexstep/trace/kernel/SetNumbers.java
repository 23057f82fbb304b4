package lexstep.trace.kernel;

import java.util.Arrays;
import java.util.Optional;
import lexstep.graph.Ints;

/** Numbers a device's sets in the order in which they join the list: from 1, and within an iteration along the list. */
public final class SetNumbers {
    private static final int RANK_BITS = 16;

    private final int n;
    private final int[] countBefore;

    /**
     * For each visited vertex, the sets that were made during its visit. Each is packed into one int, with the thread
     * that made it in the high bits and its rank among those sets in the low bits, and each row is sorted. The packing
     * saves memory, as a run on a dense graph makes N²/4 sets.
     */
    private final int[][] rows;

    private int count = 1;

    public SetNumbers(int n) {
        this.n = n;
        countBefore = new int[n];
        rows = new int[n][];
    }

    /** Numbers the new sets in the list after kernel2. Iterations must first be given in order; a repeat does nothing. */
    public void add(int current, Ints list) {
        if (rows[current] == null) {
            int[] made = list.stream()
                    .filter(set -> set / n == current && set % n != current)
                    .toArray();
            Arrays.setAll(made, rank -> (made[rank] % n) << RANK_BITS | rank);
            Arrays.sort(made);
            rows[current] = made;
            countBefore[current] = count;
            count += made.length;
        }
    }

    /**
     * Returns "S1" for the first set, "S2" for the next to be made, and so on. A set that lost the race to join the
     * list has no name.
     */
    public Optional<String> name(int set) {
        int column = set % n;
        if (set / n == column) {
            return Optional.of("S1");
        }
        int[] row = rows[set / n] == null ? new int[0] : rows[set / n];
        int found = Arrays.binarySearch(row, column << RANK_BITS);
        int place = found >= 0 ? found : -found - 1;
        return place < row.length && row[place] >> RANK_BITS == column
                ? Optional.of("S" + (countBefore[set / n] + row[place] % (1 << RANK_BITS) + 1))
                : Optional.empty();
    }
}
