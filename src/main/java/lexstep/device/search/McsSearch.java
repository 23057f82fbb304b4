package lexstep.device.search;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lexstep.device.McsMemory;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.graph.Ints;
import org.jspecify.annotations.Nullable;

/** The host's side of parallel maximum cardinality search. */
public final class McsSearch implements ParallelSearch<McsMemory> {
    private static final List<Kernel> KERNELS = List.of(Kernel.MCS_KERNEL1, Kernel.MCS_KERNEL2, Kernel.MCS_KERNEL3);

    @Override
    public Set<DeviceArray> arrays() {
        return Kernel.arraysOf(Kernel.MCS_KERNEL1, Kernel.MCS_KERNEL3, Kernel.PREPARATION, Kernel.TESTING);
    }

    @Override
    public List<Kernel> kernels() {
        return KERNELS;
    }

    @Override
    public void start(DeviceBuffers buffers, int first) {
        int[] zeros = new int[buffers.vertexCount()];
        buffers.write(DeviceArray.LABEL, 0, zeros);
        buffers.write(DeviceArray.LARGEST, 0, zeros);
    }

    @Override
    public void prepareWatchedIteration(DeviceBuffers buffers, int time) {
        buffers.write(DeviceArray.LARGEST, time, new int[] {0});
    }

    @Override
    public McsMemory copyBack(DeviceBuffers buffers, int time, Ints order, boolean last, @Nullable McsMemory before) {
        return new CopiedMemory(buffers, time, order, last, (CopiedMemory) before);
    }

    @Override
    public void restore(DeviceBuffers buffers, McsMemory checkpoint) {
        int[] label = new int[buffers.vertexCount()];
        Arrays.setAll(label, checkpoint::label);
        buffers.write(DeviceArray.LABEL, 0, label);
    }

    private static final class CopiedMemory extends VertexArrays implements McsMemory {
        private final int largest;

        CopiedMemory(DeviceBuffers buffers, int time, Ints order, boolean last, @Nullable CopiedMemory before) {
            super(buffers, time, order, last, before);
            largest = buffers.vertexCount() == 0 ? 0 : buffers.readInt(DeviceArray.LARGEST, time);
        }

        @Override
        public int largest() {
            return largest;
        }
    }
}
