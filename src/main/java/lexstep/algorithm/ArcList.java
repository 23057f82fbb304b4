package lexstep.algorithm;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import lexstep.graph.Arc;

/** A compact list of arcs, which stores each as two ints. Only code in this package can add to it. */
final class ArcList extends AbstractList<Arc> implements RandomAccess {
    private int[] ends = new int[16];
    private int size;

    void append(int tail, int head) {
        if (2 * size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * (size + size / 2));
        }
        ends[2 * size] = tail;
        ends[2 * size + 1] = head;
        size++;
    }

    @Override
    public Arc get(int index) {
        Objects.checkIndex(index, size);
        return new Arc(ends[2 * index], ends[2 * index + 1]);
    }

    @Override
    public int size() {
        return size;
    }
}
