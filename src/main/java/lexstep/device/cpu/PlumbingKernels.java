package lexstep.device.cpu;

import static lexstep.device.LexBfsMemory.NULL;
import static lexstep.device.backend.DeviceArray.CELLS_PER_SET;

import java.util.Arrays;
import lexstep.device.backend.DeviceArray;

/** {@code kernels/plumbing.cu} in Java: each method is a whole launch. */
final class PlumbingKernels {
    private final int n;
    private final int[] winner;
    private final int[] nextLabel;
    private final byte[] counter;
    private final int[] first;
    private final int[] sets;

    PlumbingKernels(CpuBuffers buffers) {
        this.n = buffers.vertexCount();
        this.winner = buffers.ints(DeviceArray.WINNER);
        this.nextLabel = buffers.ints(DeviceArray.NEXT_LABEL);
        this.counter = buffers.bytes(DeviceArray.COUNTER);
        this.first = buffers.ints(DeviceArray.FIRST);
        this.sets = buffers.ints(DeviceArray.SETS);
    }

    void clearRow(int time) {
        if (counter[first[0]] == 0) {
            first[0] = nextLabel[first[0]];
        }
        if (time > 0) {
            int row = winner[time] % n * n;
            Arrays.fill(nextLabel, row, row + n, NULL);
            Arrays.fill(counter, row, row + n, (byte) 0);
        }
    }

    void gatherList() {
        int count = 0;
        for (int set = first[0]; set != NULL && count < 2 * n; set = nextLabel[set]) {
            int cell = 1 + CELLS_PER_SET * count++;
            sets[cell] = set;
            sets[cell + 1] = nextLabel[set];
            sets[cell + 2] = counter[set];
        }
        sets[0] = count;
    }

    void scatterList() {
        for (int i = 0; i < sets[0]; i++) {
            int cell = 1 + CELLS_PER_SET * i;
            nextLabel[sets[cell]] = sets[cell + 1];
            counter[sets[cell]] = (byte) sets[cell + 2];
        }
    }
}
