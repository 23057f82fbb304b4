package lexstep.hardware.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lexstep.device.backend.Backend;
import lexstep.hardware.driver.NativeText;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** A device that an OpenCL driver offers, and what it says of itself. */
record OpenClDevice(cl_platform_id platform, cl_device_id id) {
    /** Lists the devices of every platform. With no platform at all, the loader fails with an error of its own. */
    static List<OpenClDevice> all() {
        int[] count = new int[1];
        CL.clGetPlatformIDs(0, null, count);
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        if (platforms.length > 0) {
            CL.clGetPlatformIDs(platforms.length, platforms, null);
        }
        List<OpenClDevice> devices = new ArrayList<>();
        for (cl_platform_id platform : platforms) {
            for (cl_device_id id : idsOn(platform)) {
                devices.add(new OpenClDevice(platform, id));
            }
        }
        return devices;
    }

    private static cl_device_id[] idsOn(cl_platform_id platform) {
        try {
            int[] count = new int[1];
            CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count);
            cl_device_id[] ids = new cl_device_id[count[0]];
            CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
            return ids;
        } catch (CLException none) {
            // A driver without its hardware answers with an error, and must not hide the other drivers.
            return new cl_device_id[0];
        }
    }

    /** Describes the device, unless it cannot run the kernels or does not answer. */
    @SuppressWarnings("deprecation") // Drivers still answer, and nothing else tells an integrated GPU.
    Optional<OfferedOpenClDevice> offer(Supplier<Backend> opener) {
        try {
            boolean unified = number(CL.CL_DEVICE_HOST_UNIFIED_MEMORY, Sizeof.cl_uint) != 0;
            return canRunKernels()
                    ? Optional.of(new OfferedOpenClDevice(
                            text(CL.CL_DEVICE_NAME), platformName(), isGpu(), unified, memory(), opener))
                    : Optional.empty();
        } catch (CLException silent) {
            return Optional.empty();
        }
    }

    private String platformName() {
        long[] size = new long[1];
        CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, 0, null, size);
        byte[] name = new byte[(int) size[0]];
        CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, name.length, Pointer.to(name), null);
        return NativeText.of(name);
    }

    private boolean canRunKernels() {
        return number(CL.CL_DEVICE_AVAILABLE, Sizeof.cl_uint) != 0
                && number(CL.CL_DEVICE_COMPILER_AVAILABLE, Sizeof.cl_uint) != 0;
    }

    boolean isGpu() {
        return (number(CL.CL_DEVICE_TYPE, Sizeof.cl_ulong) & CL.CL_DEVICE_TYPE_GPU) != 0;
    }

    long memory() {
        return number(CL.CL_DEVICE_GLOBAL_MEM_SIZE, Sizeof.cl_ulong);
    }

    long largestBuffer() {
        return number(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE, Sizeof.cl_ulong);
    }

    String text(int property) {
        long[] size = new long[1];
        CL.clGetDeviceInfo(id, property, 0, null, size);
        return NativeText.of(property(property, (int) size[0]));
    }

    private long number(int property, int size) {
        ByteBuffer value = ByteBuffer.wrap(property(property, size)).order(ByteOrder.nativeOrder());
        return size == Sizeof.cl_uint ? value.getInt() : value.getLong();
    }

    private byte[] property(int property, int size) {
        byte[] value = new byte[size];
        CL.clGetDeviceInfo(id, property, size, Pointer.to(value), null);
        return value;
    }
}
