package lexstep.algorithm;

import java.util.Arrays;

/**
 * The buckets 0 … N, which hold numbers below N. Each number is in at most one bucket. Each bucket is a binary heap, so
 * that its smallest number is always at hand.
 */
final class Buckets {
    private static final int[] EMPTY = {};

    private final int[][] heaps;
    private final int[] size;
    private final int[] place; // For each number, its index in its heap.

    Buckets(int n) {
        heaps = new int[n + 1][];
        Arrays.fill(heaps, EMPTY);
        size = new int[n + 1];
        place = new int[n];
    }

    int size(int bucket) {
        return size[bucket];
    }

    int smallest(int bucket) {
        return heaps[bucket][0];
    }

    void add(int bucket, int number) {
        if (size[bucket] == heaps[bucket].length) {
            heaps[bucket] = Arrays.copyOf(heaps[bucket], 2 * size[bucket] + 2);
        }
        siftUp(heaps[bucket], size[bucket]++, number);
    }

    /** Removes a number. The gap that it leaves moves down to a leaf, and is filled with the heap's last number. */
    void remove(int bucket, int number) {
        int[] heap = heaps[bucket];
        int last = --size[bucket];
        int gap = place[number];
        for (int child = 2 * gap + 1; child < last; gap = child, child = 2 * gap + 1) {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            put(heap, gap, heap[child]);
        }
        if (gap < last) {
            siftUp(heap, gap, heap[last]);
        } else if (last == 0) {
            heaps[bucket] = EMPTY; // Free the memory, because a clique fills every bucket in turn.
        }
    }

    private void siftUp(int[] heap, int from, int number) {
        int gap = from;
        for (; gap > 0 && heap[(gap - 1) / 2] > number; gap = (gap - 1) / 2) {
            put(heap, gap, heap[(gap - 1) / 2]);
        }
        put(heap, gap, number);
    }

    private void put(int[] heap, int at, int number) {
        heap[at] = number;
        place[number] = at;
    }
}
