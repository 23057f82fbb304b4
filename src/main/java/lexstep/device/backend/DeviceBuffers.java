package lexstep.device.backend;

import java.util.Optional;
import lexstep.device.DriverTraffic;

/**
 * One run's arrays on a device. Offsets and counts are in cells, not bytes. Any thread may call it, but only one at a
 * time. A failure is a {@link lexstep.device.DeviceException}.
 */
public interface DeviceBuffers extends AutoCloseable {
    int vertexCount();

    void write(DeviceArray array, int offset, int[] values);

    void write(DeviceArray array, int offset, byte[] values);

    int[] readInts(DeviceArray array, int offset, int count);

    byte[] readBytes(DeviceArray array, int offset, int count);

    default int readInt(DeviceArray array, int offset) {
        return readInts(array, offset, 1)[0];
    }

    /** Starts a kernel after all earlier ones have ended. It may still be running when this returns. */
    void launch(Kernel kernel, int time, boolean race);

    /** Starts a kernel that takes neither the time nor the tie rule. */
    default void launch(Kernel kernel) {
        launch(kernel, 0, false);
    }

    /** Waits until every kernel has ended. */
    void finish();

    /** Returns what has gone through the driver so far. The CPU has no driver. */
    Optional<DriverTraffic> traffic();

    /** Frees the arrays, also after a failure, and never throws. */
    @Override
    void close();
}
