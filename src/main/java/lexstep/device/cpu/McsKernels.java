package lexstep.device.cpu;

import lexstep.device.backend.DeviceArray;

/** {@code kernels/mcs.cu} in Java: each method is what thread x does in one launch. */
final class McsKernels extends SearchKernels {
    private final int[] label; // how many of x's neighbours are visited
    private final int[] largest; // for each iteration, the largest label of an active vertex

    McsKernels(CpuBuffers buffers, int time, boolean race) {
        super(buffers, time, race);
        this.label = buffers.ints(DeviceArray.LABEL);
        this.largest = buffers.ints(DeviceArray.LARGEST);
    }

    /** Visits current, and adds 1 to the label of each of its active neighbours. */
    void kernel1(int x) {
        if (x == current) {
            order[time] = x;
            active[x] = 0;
        }
        if (isActiveNeighbour(x)) {
            label[x]++;
        }
    }

    /** Finds the largest label. */
    void kernel2(int x) {
        if (isActive(x)) {
            largest[time] = Math.max(largest[time], label[x]);
        }
    }

    /** A vertex with the largest label becomes current. */
    void kernel3(int x) {
        if (isActive(x) && label[x] == largest[time]) {
            claimCurrent(x);
        }
    }
}
