package lexstep.device.backend;

import java.util.Optional;
import java.util.Set;
import lexstep.device.SizeText;

/** A device that this computer has, with the kernels loaded. Many runs may share it, from any thread. */
public interface Backend {
    String name();

    /** Returns the driver or runtime behind the device, with its version. */
    String driver();

    /** Returns the size of the device's memory in bytes. */
    long memory();

    /** Tells whether the device could hold the arrays for n vertices, if nothing else used it. */
    default boolean fits(Set<DeviceArray> arrays, int n) {
        return DeviceArray.bytes(arrays, n) <= memory();
    }

    /** Allocates the arrays for a graph of n vertices, or none of them. What they hold at first is undefined. */
    DeviceBuffers allocate(Set<DeviceArray> arrays, int n);

    /** Returns the failure, if there was one, after which the device cannot be used again in this process. */
    default Optional<String> fatalFailure() {
        return Optional.empty();
    }

    /** Frees what a device holds after it has turned out not to work. This never throws. */
    void release();

    /** Returns the sentence for a device whose memory cannot hold a run's arrays. */
    default String outOfMemory(Set<DeviceArray> arrays, int n) {
        return name() + " is out of memory: the kernels need " + SizeText.ofBytes(DeviceArray.bytes(arrays, n))
                + " of its " + SizeText.ofBytes(memory()) + " for " + SizeText.ofGraph(n) + ".";
    }
}
