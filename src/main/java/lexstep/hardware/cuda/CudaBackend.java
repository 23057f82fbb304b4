package lexstep.hardware.cuda;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jcuda.CudaException;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;
import lexstep.device.DeviceException;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.device.backend.KernelFiles;
import lexstep.hardware.driver.NativeText;
import org.jspecify.annotations.Nullable;

/** An NVIDIA GPU, through JCuda's driver API. All runs share one context, since making one is slow. */
final class CudaBackend implements Backend {
    private final CUcontext context = new CUcontext();
    private final Map<Kernel, CUfunction> functions = new EnumMap<>(Kernel.class);
    private final String name;
    private final String driver;
    private final long memory;
    private volatile @Nullable String fatalFailure;
    private boolean released;

    static Backend open() {
        JCudaDriver.setExceptionsEnabled(true);
        try {
            JCudaDriver.cuInit(0);
            return new CudaBackend();
        } catch (CudaException failure) {
            throw new DeviceException("CUDA is not available: " + reason(failure) + ".", failure);
        }
    }

    private CudaBackend() {
        CUdevice device = new CUdevice();
        JCudaDriver.cuDeviceGet(device, 0);
        byte[] text = new byte[256];
        JCudaDriver.cuDeviceGetName(text, text.length, device);
        name = NativeText.of(text);
        int[] version = new int[1];
        JCudaDriver.cuDriverGetVersion(version);
        // The driver gives its version as 1000 × major + 10 × minor.
        driver = "CUDA " + version[0] / 1000 + "." + version[0] % 1000 / 10;
        long[] bytes = new long[1];
        JCudaDriver.cuDeviceTotalMem(bytes, device);
        memory = bytes[0];

        JCudaDriver.cuCtxCreate(context, 0, device);
        try {
            loadKernels();
        } catch (CudaException failure) {
            release();
            throw failure;
        }
    }

    private void loadKernels() {
        CUmodule module = new CUmodule();
        JCudaDriver.cuModuleLoadData(module, (KernelFiles.ptx() + '\0').getBytes(StandardCharsets.UTF_8));
        for (Kernel kernel : Kernel.values()) {
            CUfunction function = new CUfunction();
            JCudaDriver.cuModuleGetFunction(function, module, kernel.function());
            functions.put(kernel, function);
        }
    }

    /** JCuda gives the error's name as the exception's message, and not its number. */
    private static String reason(CudaException failure) {
        String error = String.valueOf(failure.getMessage());
        String meaning =
                switch (error) {
                    case "CUDA_ERROR_NO_DEVICE", "CUDA_ERROR_INVALID_DEVICE" -> "the NVIDIA driver finds no GPU";
                    case "CUDA_ERROR_UNSUPPORTED_PTX_VERSION", "CUDA_ERROR_INVALID_PTX" ->
                        "the NVIDIA driver is too old for the kernels' PTX and needs an update";
                    case "CUDA_ERROR_NO_BINARY_FOR_GPU" -> "the GPU is too old for the kernels' PTX";
                    case "CUDA_ERROR_OUT_OF_MEMORY" -> "the GPU is out of memory";
                    default -> "the NVIDIA driver failed to start";
                };
        return meaning + " (" + error + ")";
    }

    /**
     * Makes calls to the driver from this thread. A kernel's failure is reported by whichever call comes next, and then
     * by every later one, even by those that free memory. So after any failure but a lack of memory, the context is
     * destroyed, which frees everything.
     */
    synchronized void call(Runnable calls, Set<DeviceArray> arrays, int n) {
        if (fatalFailure != null) {
            throw new DeviceException(fatalFailure);
        }
        try {
            JCudaDriver.cuCtxSetCurrent(context);
            calls.run();
        } catch (CudaException failure) {
            boolean full = "CUDA_ERROR_OUT_OF_MEMORY".equals(failure.getMessage());
            throw new DeviceException(full ? outOfMemory(arrays, n) : lose(failure), failure);
        }
    }

    /** Frees an allocation, unless it has gone with the context. Never throws. */
    synchronized void free(CUdeviceptr address) {
        if (fatalFailure == null) {
            try {
                JCudaDriver.cuCtxSetCurrent(context);
                JCudaDriver.cuMemFree(address);
            } catch (CudaException failure) {
                lose(failure);
            }
        }
    }

    private String lose(CudaException failure) {
        String sentence = name + " failed while it ran the kernels (" + failure.getMessage() + ").";
        fatalFailure = sentence;
        release();
        return sentence;
    }

    CUfunction function(Kernel kernel) {
        return Objects.requireNonNull(functions.get(kernel));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String driver() {
        return driver;
    }

    @Override
    public long memory() {
        return memory;
    }

    @Override
    public DeviceBuffers allocate(Set<DeviceArray> arrays, int n) {
        return new CudaBuffers(this, arrays, n);
    }

    @Override
    public Optional<String> fatalFailure() {
        return Optional.ofNullable(fatalFailure);
    }

    @Override
    public synchronized void release() {
        if (!released) {
            released = true;
            try {
                JCudaDriver.cuCtxDestroy(context);
            } catch (CudaException earlier) {
                // Any call may report an earlier launch's failure, and that has been reported already.
            }
        }
    }
}
