package lexstep.hardware.opencl;

import java.nio.Buffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lexstep.device.DeviceException;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.Kernel;
import lexstep.device.backend.KernelParameter;
import lexstep.hardware.driver.NativeBuffers;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** A run's arrays on an OpenCL device, with an in-order queue. It has its own kernel objects, as they hold arguments. */
final class OpenClBuffers extends NativeBuffers {
    /**
     * OpenCL queues any number of launches, so the host waits after this many. Otherwise Cancel would come when all had
     * been queued.
     */
    private static final int LAUNCHES_BETWEEN_WAITS = 1024;

    private final OpenClBackend device;
    private final Set<DeviceArray> arrays;
    private final Map<DeviceArray, cl_mem> buffers = new EnumMap<>(DeviceArray.class);
    private final Map<Kernel, Function> functions = new EnumMap<>(Kernel.class);
    private @Nullable cl_command_queue queue;
    private int launches;

    OpenClBuffers(OpenClBackend device, Set<DeviceArray> arrays, int n) {
        super(n);
        this.device = device;
        this.arrays = arrays;
        try {
            call(this::allocate);
        } catch (DeviceException failure) {
            close();
            throw failure;
        }
    }

    @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which macOS lacks.
    private void allocate() {
        queue = CL.clCreateCommandQueue(device.context(), device.id(), 0, null);
        for (DeviceArray array : arrays) {
            buffers.put(array, CL.clCreateBuffer(device.context(), CL.CL_MEM_READ_WRITE, array.bytes(n), null, null));
        }
    }

    @Override
    protected void copy(Direction direction, DeviceArray array, long byteOffset, long byteCount, Buffer host) {
        cl_mem buffer = buffer(array);
        Pointer data = Pointer.to(host);
        call(() -> {
            switch (direction) {
                case TO_DEVICE ->
                    CL.clEnqueueWriteBuffer(queue, buffer, true, byteOffset, byteCount, data, 0, null, null);
                case TO_HOST -> CL.clEnqueueReadBuffer(queue, buffer, true, byteOffset, byteCount, data, 0, null, null);
            }
        });
    }

    @Override
    protected void enqueue(Kernel kernel, int time, boolean race) {
        call(() -> {
            Function function = functions.computeIfAbsent(kernel, this::create);
            List<KernelParameter> parameters = kernel.parameters();
            for (int i = 0; i < parameters.size(); i++) {
                if (parameters.get(i) instanceof KernelParameter.Scalar scalar) {
                    CL.clSetKernelArg(
                            function.handle(), i, Sizeof.cl_int, Pointer.to(new int[] {scalar.of(n, time, race)}));
                }
            }
            // In OpenCL 1.2 the threads must fill whole work-groups.
            long[] threads = {(long) kernel.blocks(n, function.groupSize()) * function.groupSize()};
            long[] group = {function.groupSize()};
            CL.clEnqueueNDRangeKernel(queue, function.handle(), 1, null, threads, group, 0, null, null);
        });
        if (++launches % LAUNCHES_BETWEEN_WAITS == 0) {
            finish();
        }
    }

    /** Makes a kernel object and gives it its arrays, which never change. */
    private Function create(Kernel kernel) {
        cl_kernel handle = CL.clCreateKernel(device.program(), kernel.function(), null);
        try {
            List<KernelParameter> parameters = kernel.parameters();
            for (int i = 0; i < parameters.size(); i++) {
                if (parameters.get(i) instanceof DeviceArray array) {
                    CL.clSetKernelArg(handle, i, Sizeof.cl_mem, Pointer.to(buffer(array)));
                }
            }
            long[] most = new long[1];
            CL.clGetKernelWorkGroupInfo(
                    handle, device.id(), CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(most), null);
            return new Function(handle, (int) Math.min(BLOCK, most[0]));
        } catch (CLException failure) {
            OpenClBackend.cleanUp(() -> CL.clReleaseKernel(handle));
            throw failure;
        }
    }

    @Override
    public void finish() {
        call(() -> CL.clFinish(queue));
    }

    @Override
    public void close() {
        synchronized (device) {
            release();
        }
    }

    private void release() {
        if (queue != null) {
            OpenClBackend.cleanUp(() -> CL.clFinish(queue));
            OpenClBackend.cleanUp(() -> CL.clReleaseCommandQueue(queue));
        }
        functions.values().forEach(function -> OpenClBackend.cleanUp(() -> CL.clReleaseKernel(function.handle())));
        buffers.values().forEach(buffer -> OpenClBackend.cleanUp(() -> CL.clReleaseMemObject(buffer)));
        queue = null;
        functions.clear();
        buffers.clear();
        // The driver may take the signal handlers again when it compiles a kernel at its first launch. The self-test
        // launches each kernel, and then ends here.
        SignalHandlers.reclaim();
    }

    private cl_mem buffer(DeviceArray array) {
        return Objects.requireNonNull(buffers.get(array), "not allocated");
    }

    private void call(Runnable calls) {
        try {
            // Runs take turns, as on CUDA: some drivers abort when two threads launch at once.
            synchronized (device) {
                calls.run();
            }
        } catch (CLException failure) {
            String sentence =
                    switch (failure.getStatus()) {
                        case CL.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL.CL_OUT_OF_HOST_MEMORY ->
                            device.outOfMemory(arrays, n);
                        default ->
                            device.name() + " failed while it ran the kernels (" + OpenClBackend.nameOf(failure) + ").";
                    };
            throw new DeviceException(sentence, failure);
        }
    }

    private record Function(cl_kernel handle, int groupSize) {}
}
