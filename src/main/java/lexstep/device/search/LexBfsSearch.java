package lexstep.device.search;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lexstep.device.LexBfsMemory;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.device.cpu.CpuBackend;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import org.jspecify.annotations.Nullable;

/** The host's side of parallel LexBFS: its four kernels, the memory that they start from, and what is copied back. */
public final class LexBfsSearch implements ParallelSearch<LexBfsMemory> {
    private static final List<Kernel> KERNELS = List.of(Kernel.KERNEL1, Kernel.KERNEL2, Kernel.KERNEL3, Kernel.KERNEL4);

    @Override
    public Set<DeviceArray> arrays() {
        return Kernel.arraysOf(Kernel.KERNEL1, Kernel.KERNEL2, Kernel.GATHER_LIST, Kernel.PREPARATION, Kernel.TESTING);
    }

    @Override
    public List<Kernel> kernels() {
        return KERNELS;
    }

    @Override
    public void start(DeviceBuffers buffers, int first) {
        int n = buffers.vertexCount();
        int firstSet = n == 0 ? LexBfsMemory.NULL : first * n + first;
        byte[] counterRow = new byte[n];
        if (n > 0) {
            counterRow[first] = 1;
        }
        buffers.write(DeviceArray.FIRST, 0, new int[] {firstSet});
        buffers.write(DeviceArray.LABEL, 0, VertexArrays.filled(n, firstSet));
        buffers.write(DeviceArray.OLD_NEXT_LABEL, 0, VertexArrays.filled(n, LexBfsMemory.NULL));
        buffers.write(DeviceArray.NEXT_LABEL, first * n, VertexArrays.filled(n, LexBfsMemory.NULL));
        buffers.write(DeviceArray.COUNTER, first * n, counterRow);
    }

    @Override
    public void prepareWatchedIteration(DeviceBuffers buffers, int time) {
        buffers.launch(Kernel.CLEAR_ROW, time, false);
    }

    @Override
    public LexBfsMemory copyBack(
            DeviceBuffers buffers, int time, Ints order, boolean last, @Nullable LexBfsMemory before) {
        return new CopiedMemory(buffers, time, order, last, (CopiedMemory) before);
    }

    @Override
    public void restore(DeviceBuffers buffers, LexBfsMemory checkpoint) {
        int[] cells = new int[buffers.vertexCount()];
        Arrays.setAll(cells, checkpoint::label);
        buffers.write(DeviceArray.LABEL, 0, cells);
        Arrays.setAll(cells, checkpoint::oldNextLabel);
        buffers.write(DeviceArray.OLD_NEXT_LABEL, 0, cells);
        SetTable.scatter(buffers, checkpoint);
    }

    /** Runs the whole search in the quickest way that its ties allow, and the PEO test if that is asked for. */
    @Override
    public UnwatchedRun runUnwatched(Backend backend, Graph graph, TieRecorder tieRecorder, boolean testPeo) {
        if (!tieRecorder.goesByPriorityAlone()) {
            // The quick kernels know no pins, but a pinned beginning can be given to them as the best priorities. That
            // is
            // the same run unless one of the pinned vertices was not tied in its turn.
            Ints beginning = tieRecorder.pinnedBeginning();
            if (!beginning.isEmpty()) {
                UnwatchedRun quick = runUnwatched(backend, graph, tieRecorder.favouring(beginning), testPeo);
                if (quick.order().slice(0, beginning.size()).equals(beginning)) {
                    return quick;
                }
            }
            return UnwatchedRun.run(backend, graph, this, tieRecorder, testPeo);
        }
        return backend instanceof CpuBackend cpu
                ? UnwatchedRun.runPacked(cpu, graph, tieRecorder, testPeo)
                : UnwatchedRun.runTuned(backend, graph, tieRecorder, testPeo);
    }

    /** Making one of these is the copy from the device, so this is where the rows for the picture are read. */
    private static final class CopiedMemory extends VertexArrays implements LexBfsMemory {
        private final int[] oldNextLabel;
        private final int[] nextLabelRow;
        private final byte[] counterRow;
        private final SetTable sets;
        private final Ints list;

        CopiedMemory(DeviceBuffers buffers, int time, Ints order, boolean last, @Nullable CopiedMemory before) {
            super(buffers, time, order, last, before);
            int n = buffers.vertexCount();
            oldNextLabel = buffers.readInts(DeviceArray.OLD_NEXT_LABEL, 0, n);
            nextLabelRow = buffers.readInts(DeviceArray.NEXT_LABEL, visiting() * n, n);
            counterRow = buffers.readBytes(DeviceArray.COUNTER, visiting() * n, n);
            SetTable linked = SetTable.gather(buffers);
            Ints ids = linked.ids();
            if (!last || before == null) {
                sets = linked;
                list = ids;
            } else {
                sets = linked.withEmptySetsOf(before.sets);
                // An empty first set has no predecessor that could unlink it, so the host leaves it out of L.
                list = ids.slice(linked.startsWithEmptySet() ? 1 : 0, ids.size());
            }
        }

        @Override
        public int oldNextLabel(int x) {
            return oldNextLabel[x];
        }

        @Override
        public int nextLabelRow(int x) {
            return nextLabelRow[x];
        }

        @Override
        public int counterRow(int x) {
            return counterRow[x];
        }

        @Override
        public Ints list() {
            return list;
        }

        @Override
        public int nextLabel(int set) {
            return sets.nextLabel(set);
        }

        @Override
        public int counter(int set) {
            return sets.counter(set);
        }
    }
}
