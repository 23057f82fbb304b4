package lexstep.device.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import lexstep.support.Cancellation;

/**
 * The four kernels, rearranged for a run without steps on the CPU. They leave the same list and do the same O(N²) work,
 * but suit a cache better. Lists of threads replace the branches that would skip idle ones. The cells of unlinked sets
 * are used again, so that {@code next_label} and {@code counter} take O(N) memory instead of O(N²).
 */
final class PackedLexBfs {
    /**
     * This cell stands for NULL. Its counter stays 0, so that a single test finds the threads that have work in
     * kernel4.
     */
    private static final int END = 0;

    private static final int FIRST_SET = 1;

    private final int n;
    private final BitRows adj;
    private final int[] priority;
    private final int[] label;
    private final int[] oldNextLabel;
    private final int[] nextLabel;
    private final byte[] counter;

    /** The active threads are kept twice: as bits here, and in ascending order in the first cells of {@code active}. */
    private final long[] activeBits;

    private final int[] active;
    private int activeCount;

    private final int[] neighbours;
    private int neighbourCount;

    /** The threads whose set is the last, or is followed by an empty one. */
    private final int[] busy;

    private final int[] freeCells;
    private int freeCount;

    PackedLexBfs(BitRows adj, int[] priority) {
        this.n = priority.length;
        this.adj = adj;
        this.priority = priority;
        // L holds at most 2N sets, and each iteration can leave an emptied first set behind.
        int cells = 3 * n + 2;
        nextLabel = new int[cells];
        nextLabel[FIRST_SET] = END;
        counter = new byte[cells];
        freeCells = new int[cells];
        for (int cell = cells - 1; cell > FIRST_SET; cell--) {
            freeCells[freeCount++] = cell;
        }

        label = VertexArrays.filled(n, FIRST_SET);
        oldNextLabel = new int[n];
        active = IntStream.range(0, n).toArray();
        activeCount = n;
        activeBits = new long[BitRows.words(n)];
        Arrays.fill(activeBits, -1L);
        neighbours = new int[n];
        busy = new int[n];
    }

    int[] run(int first) {
        int[] order = new int[n];
        int current = first;
        for (int time = 0; time < n; time++) {
            Cancellation.check();
            order[time] = current;
            kernel1(current);
            kernel2();
            kernel3();
            current = kernel4();
        }
        return order;
    }

    /**
     * Clears all counters at once. Only the neighbours of current save their set's successor, since no other thread
     * reads it.
     */
    private void kernel1(int current) {
        Arrays.fill(counter, (byte) 0);
        long[] row = adj.row(current);
        int count = 0;
        for (int word = 0; word < row.length; word++) {
            for (long bits = row[word] & activeBits[word]; bits != 0; bits &= bits - 1) {
                int x = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                neighbours[count++] = x;
                oldNextLabel[x] = nextLabel[label[x]];
            }
        }
        neighbourCount = count;
        int place = Arrays.binarySearch(active, 0, activeCount--, current);
        System.arraycopy(active, place + 1, active, place, activeCount - place);
        activeBits[BitRows.wordOf(current)] &= ~(1L << current);
    }

    /** The first thread to come wins the race for the link. Which one wins has no bearing on the order. */
    private void kernel2() {
        for (int i = 0; i < neighbourCount; i++) {
            int x = neighbours[i];
            if (nextLabel[label[x]] == oldNextLabel[x]) {
                int newSet = freeCells[--freeCount];
                nextLabel[label[x]] = newSet;
                nextLabel[newSet] = oldNextLabel[x];
            }
        }
    }

    private void kernel3() {
        for (int i = 0; i < neighbourCount; i++) {
            int x = neighbours[i];
            label[x] = nextLabel[label[x]];
        }
        for (int i = 0; i < activeCount; i++) {
            counter[label[active[i]]] = 1;
        }
    }

    /**
     * Returns the next current vertex. The threads that have work are listed first, without a branch, because on a
     * dense graph that is every second one and the processor cannot predict which.
     */
    private int kernel4() {
        int count = 0;
        for (int i = 0; i < activeCount; i++) {
            int x = active[i];
            busy[count] = x;
            count += 1 - counter[nextLabel[label[x]]];
        }
        int claim = Integer.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            int x = busy[i];
            int successor = nextLabel[label[x]];
            if (successor != END && counter[successor] == 0) {
                freeCells[freeCount++] = successor;
                successor = nextLabel[successor];
                nextLabel[label[x]] = successor;
            }
            if (successor == END) {
                claim = Math.min(claim, priority[x]);
            }
        }
        return claim % n;
    }
}
