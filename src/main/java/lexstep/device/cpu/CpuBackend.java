package lexstep.device.cpu;

import java.util.Set;
import java.util.function.Supplier;
import lexstep.device.GraphTooLargeException;
import lexstep.device.SizeText;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;

/** The device that every computer has: the kernels in Java, over arrays on the heap. */
public final class CpuBackend implements Backend {
    private final long memory;

    /** Takes the number of bytes that the arrays of one run may use at most. */
    public CpuBackend(long memory) {
        this.memory = memory;
    }

    @Override
    public String name() {
        return "CPU";
    }

    @Override
    public long memory() {
        return memory;
    }

    @Override
    public String driver() {
        return "Java " + System.getProperty("java.version");
    }

    @Override
    public DeviceBuffers allocate(Set<DeviceArray> arrays, int n) {
        return onHeap(DeviceArray.bytes(arrays, n), n, () -> new CpuBuffers(arrays, n));
    }

    /** Allocates the given number of bytes for a graph of n vertices, or says why Java's heap cannot hold them. */
    public <T> T onHeap(long bytes, int n, Supplier<T> allocation) {
        if (bytes > memory()) {
            throw tooLarge(bytes, n);
        }
        try {
            return allocation.get();
        } catch (OutOfMemoryError full) {
            throw tooLarge(bytes, n);
        }
    }

    private GraphTooLargeException tooLarge(long bytes, int n) {
        return new GraphTooLargeException("The kernels need " + SizeText.ofBytes(bytes) + " for " + SizeText.ofGraph(n)
                + ", more than is free of Java's " + SizeText.ofBytes(memory())
                + " of memory; allow more with java -Xmx, or use a sequential algorithm such as partition.");
    }

    @Override
    public void release() {
        // It holds nothing between runs.
    }
}
