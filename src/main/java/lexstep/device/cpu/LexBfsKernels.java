package lexstep.device.cpu;

import static lexstep.device.LexBfsMemory.NULL;

import lexstep.device.backend.DeviceArray;

/** {@code kernels/lexbfs.cu} in Java: each method is what thread x does in one launch. */
final class LexBfsKernels extends SearchKernels {
    private final int[] label; // the set that x is in
    private final int[] nextLabel; // a set's successor in L, or NULL
    private final int[] oldNextLabel; // thread x's saved successor
    private final byte[] counter; // 1 where a set has a member

    LexBfsKernels(CpuBuffers buffers, int time, boolean race) {
        super(buffers, time, race);
        this.label = buffers.ints(DeviceArray.LABEL);
        this.nextLabel = buffers.ints(DeviceArray.NEXT_LABEL);
        this.oldNextLabel = buffers.ints(DeviceArray.OLD_NEXT_LABEL);
        this.counter = buffers.bytes(DeviceArray.COUNTER);
    }

    /** Saves the successors, resets the counters and visits current. */
    void kernel1(int x) {
        if (isActive(x)) {
            oldNextLabel[x] = nextLabel[label[x]];
            counter[label[x]] = 0;
        }
        if (x == current) {
            order[time] = x;
            active[x] = 0;
        }
    }

    /**
     * Each neighbour of current offers a new set to follow its own. For each old set, only one of the offers survives.
     */
    void kernel2(int x) {
        if (isActiveNeighbour(x)) {
            int newSet = current * n + x;
            claimLink(x, newSet);
            nextLabel[newSet] = oldNextLabel[x];
        }
    }

    /** The neighbours move to their new sets, and every set that has a member gets the counter 1. */
    void kernel3(int x) {
        if (isActiveNeighbour(x)) {
            label[x] = nextLabel[label[x]];
        }
        if (isActive(x)) {
            counter[label[x]] = 1;
            oldNextLabel[x] = nextLabel[label[x]];
        }
    }

    /** Unlinks the empty sets; a member of the last set becomes current. */
    void kernel4(int x) {
        if (isActive(x)) {
            int s = oldNextLabel[x];
            if (s != NULL && counter[s] == 0) {
                nextLabel[label[x]] = nextLabel[s];
            }
            if (nextLabel[label[x]] == NULL) {
                claimCurrent(x);
            }
        }
    }

    /** The paper's {@code next_label[label[x]] ← new(x)}. */
    private void claimLink(int x, int newSet) {
        int seen = nextLabel[label[x]];
        if (race || seen == oldNextLabel[x] || priority[x] < priority[seen % n]) {
            nextLabel[label[x]] = newSet;
        }
    }
}
