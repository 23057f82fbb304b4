package lexstep.hardware.driver;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Optional;
import lexstep.device.DriverTraffic;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;

/**
 * What the arrays on CUDA and on OpenCL have in common. Both drivers count a copy in bytes, refuse an empty copy, and
 * start threads in whole blocks.
 */
public abstract class NativeBuffers implements DeviceBuffers {
    /** The threads in a block, or work-group. Any CUDA device takes this many; an OpenCL device may ask for fewer. */
    public static final int BLOCK = 128;

    protected final int n;
    private int launches;
    private long bytesCopied;

    protected NativeBuffers(int n) {
        this.n = n;
    }

    /** Copies between the host and the device, and waits for the copy to end. */
    protected abstract void copy(Direction direction, DeviceArray array, long byteOffset, long byteCount, Buffer host);

    /** Starts a kernel in {@link Kernel#blocks} blocks. */
    protected abstract void enqueue(Kernel kernel, int time, boolean race);

    @Override
    public final void launch(Kernel kernel, int time, boolean race) {
        launches++;
        enqueue(kernel, time, race);
    }

    @Override
    public final Optional<DriverTraffic> traffic() {
        return Optional.of(new DriverTraffic(launches, bytesCopied));
    }

    @Override
    public final int vertexCount() {
        return n;
    }

    @Override
    public final void write(DeviceArray array, int offset, int[] values) {
        copyCells(Direction.TO_DEVICE, array, offset, IntBuffer.wrap(values));
    }

    @Override
    public final void write(DeviceArray array, int offset, byte[] values) {
        copyCells(Direction.TO_DEVICE, array, offset, ByteBuffer.wrap(values));
    }

    @Override
    public final int[] readInts(DeviceArray array, int offset, int count) {
        int[] values = new int[count];
        copyCells(Direction.TO_HOST, array, offset, IntBuffer.wrap(values));
        return values;
    }

    @Override
    public final byte[] readBytes(DeviceArray array, int offset, int count) {
        byte[] values = new byte[count];
        copyCells(Direction.TO_HOST, array, offset, ByteBuffer.wrap(values));
        return values;
    }

    private void copyCells(Direction direction, DeviceArray array, int offset, Buffer host) {
        long cellBytes = array.cellBytes();
        if (host.capacity() > 0) {
            bytesCopied += host.capacity() * cellBytes;
            copy(direction, array, offset * cellBytes, host.capacity() * cellBytes, host);
        }
    }

    public enum Direction {
        TO_DEVICE,
        TO_HOST
    }
}
