package lexstep.device.cpu;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import lexstep.device.DriverTraffic;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.support.Cancellation;
import lexstep.support.SeededRandom;

/**
 * The CPU device's arrays. A launch runs its threads one after another: in a new random order if they race, and
 * otherwise from 0 upwards.
 */
final class CpuBuffers implements DeviceBuffers {
    private final Map<DeviceArray, int[]> ints = new EnumMap<>(DeviceArray.class);
    private final Map<DeviceArray, byte[]> bytes = new EnumMap<>(DeviceArray.class);
    private final Random random = SeededRandom.seeded(System.nanoTime());
    private final int[] threads;
    private final int n;

    CpuBuffers(Set<DeviceArray> arrays, int n) {
        this.n = n;
        this.threads = IntStream.range(0, n).toArray();
        for (DeviceArray array : arrays) {
            int cells = Math.toIntExact(array.cells(n));
            if (array.cellBytes() == Byte.BYTES) {
                bytes.put(array, new byte[cells]);
            } else {
                ints.put(array, new int[cells]);
            }
        }
    }

    @Override
    public int vertexCount() {
        return n;
    }

    int[] ints(DeviceArray array) {
        return allocated(ints, array);
    }

    byte[] bytes(DeviceArray array) {
        return allocated(bytes, array);
    }

    private static <T> T allocated(Map<DeviceArray, T> arrays, DeviceArray array) {
        T cells = arrays.get(array);
        if (cells == null) {
            throw new IllegalStateException(array + " is not allocated");
        }
        return cells;
    }

    @Override
    public void write(DeviceArray array, int offset, int[] values) {
        System.arraycopy(values, 0, ints(array), offset, values.length);
    }

    @Override
    public void write(DeviceArray array, int offset, byte[] values) {
        System.arraycopy(values, 0, bytes(array), offset, values.length);
    }

    @Override
    public int[] readInts(DeviceArray array, int offset, int count) {
        return Arrays.copyOfRange(ints(array), offset, offset + count);
    }

    @Override
    public byte[] readBytes(DeviceArray array, int offset, int count) {
        return Arrays.copyOfRange(bytes(array), offset, offset + count);
    }

    @Override
    public void launch(Kernel kernel, int time, boolean race) {
        switch (kernel) {
            case KERNEL1 -> run(new LexBfsKernels(this, time, race)::kernel1, race);
            case KERNEL2 -> run(new LexBfsKernels(this, time, race)::kernel2, race);
            case KERNEL3 -> run(new LexBfsKernels(this, time, race)::kernel3, race);
            case KERNEL4 -> run(new LexBfsKernels(this, time, race)::kernel4, race);
            case MCS_KERNEL1 -> run(new McsKernels(this, time, race)::kernel1, race);
            case MCS_KERNEL2 -> run(new McsKernels(this, time, race)::kernel2, race);
            case MCS_KERNEL3 -> run(new McsKernels(this, time, race)::kernel3, race);
            case PREPARATION -> runInterruptibly(new PeoKernels(this)::preparationLNandP);
            case TESTING -> runInterruptibly(new PeoKernels(this)::testing);
            case CLEAR_ROW -> new PlumbingKernels(this).clearRow(time);
            case GATHER_LIST -> new PlumbingKernels(this).gatherList();
            case SCATTER_LIST -> new PlumbingKernels(this).scatterList();
            case TUNED_LEX_BFS, TUNED_PREPARATION, TUNED_TESTING ->
                throw new IllegalArgumentException(kernel + " needs the blocks of CUDA or OpenCL");
        }
    }

    private void run(IntConsumer thread, boolean race) {
        if (race) {
            SeededRandom.shuffle(threads, random);
        }
        for (int i = 0; i < n; i++) {
            thread.accept(race ? threads[i] : i);
        }
    }

    /** Runs a kernel in which every thread takes O(N) steps, so that Cancel must be noticed between two threads. */
    private void runInterruptibly(IntConsumer thread) {
        for (int x = 0; x < n; x++) {
            Cancellation.check();
            thread.accept(x);
        }
    }

    @Override
    public void finish() {
        // Every launch has ended by the time it returns.
    }

    @Override
    public Optional<DriverTraffic> traffic() {
        return Optional.empty();
    }

    @Override
    public void close() {
        ints.clear();
        bytes.clear();
    }
}
