package lexstep.hardware.cuda;

import java.nio.Buffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.JCudaDriver;
import lexstep.device.DeviceException;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.Kernel;
import lexstep.device.backend.KernelParameter;
import lexstep.hardware.driver.NativeBuffers;

/** A run's arrays on an NVIDIA GPU. Launches and copies go to the default stream, which keeps them in order. */
final class CudaBuffers extends NativeBuffers {
    private final CudaBackend gpu;
    private final Set<DeviceArray> arrays;
    private final Map<DeviceArray, CUdeviceptr> addresses = new EnumMap<>(DeviceArray.class);

    CudaBuffers(CudaBackend gpu, Set<DeviceArray> arrays, int n) {
        super(n);
        this.gpu = gpu;
        this.arrays = arrays;
        try {
            call(() -> arrays.forEach(this::allocate));
        } catch (DeviceException failure) {
            close();
            throw failure;
        }
    }

    private void allocate(DeviceArray array) {
        CUdeviceptr address = new CUdeviceptr();
        JCudaDriver.cuMemAlloc(address, array.bytes(n));
        addresses.put(array, address);
    }

    @Override
    protected void copy(Direction direction, DeviceArray array, long byteOffset, long byteCount, Buffer host) {
        CUdeviceptr device = address(array).withByteOffset(byteOffset);
        call(() -> {
            switch (direction) {
                case TO_DEVICE -> JCudaDriver.cuMemcpyHtoD(device, Pointer.to(host), byteCount);
                case TO_HOST -> JCudaDriver.cuMemcpyDtoH(Pointer.to(host), device, byteCount);
            }
        });
    }

    @Override
    protected void enqueue(Kernel kernel, int time, boolean race) {
        // The driver takes an array of pointers, each to one argument's value.
        Pointer[] arguments = kernel.parameters().stream()
                .map(parameter -> parameter instanceof KernelParameter.Scalar scalar
                        ? Pointer.to(new int[] {scalar.of(n, time, race)})
                        : Pointer.to(address((DeviceArray) parameter)))
                .toArray(Pointer[]::new);
        // The grid and the block have three dimensions each, of which only the first is used. The 0 asks for no shared
        // memory, the first null for the default stream, and the second for no extra options.
        call(() -> JCudaDriver.cuLaunchKernel(
                gpu.function(kernel),
                kernel.blocks(n, BLOCK),
                1,
                1,
                BLOCK,
                1,
                1,
                0,
                null,
                Pointer.to(arguments),
                null));
    }

    @Override
    public void finish() {
        call(JCudaDriver::cuCtxSynchronize);
    }

    @Override
    public void close() {
        addresses.values().forEach(gpu::free);
        addresses.clear();
    }

    private CUdeviceptr address(DeviceArray array) {
        return Objects.requireNonNull(addresses.get(array), "not allocated");
    }

    private void call(Runnable calls) {
        gpu.call(calls, arrays, n);
    }
}
