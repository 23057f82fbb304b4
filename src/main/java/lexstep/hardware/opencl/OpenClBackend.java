package lexstep.hardware.opencl;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import lexstep.device.DeviceException;
import lexstep.device.SizeText;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.KernelFiles;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_program;

/** An OpenCL 1.2 device, through JOCL. It compiles the source from which the PTX is built. */
final class OpenClBackend implements Backend {
    static final String NO_DRIVER = "OpenCL is not available: no OpenCL driver is installed.";

    private final OpenClDevice device;
    private final String name;
    private final String driver;
    private final long memory;
    private final long largestBuffer;
    private final cl_context context;
    private final cl_program program;

    static List<OfferedOpenClDevice> offers() {
        CL.setExceptionsEnabled(true);
        return starting(() -> OpenClDevice.all().stream()
                .flatMap(device -> device.offer(() -> starting(() -> new OpenClBackend(device))).stream())
                .toList());
    }

    /** Makes the calls that start a driver, and turns their failure into a sentence. */
    private static <T> T starting(Supplier<T> calls) {
        try {
            return calls.get();
        } catch (CLException failure) {
            String sentence =
                    switch (failure.getStatus()) {
                        case CL.CL_PLATFORM_NOT_FOUND_KHR -> NO_DRIVER;
                        case CL.CL_BUILD_PROGRAM_FAILURE ->
                            "OpenCL is not available: its driver cannot compile the kernels (" + firstError(failure)
                                    + ").";
                        default -> "OpenCL is not available: its driver failed to start (" + nameOf(failure) + ").";
                    };
            throw new DeviceException(sentence, failure);
        } finally {
            SignalHandlers.reclaim();
        }
    }

    private OpenClBackend(OpenClDevice device) {
        this.device = device;
        name = device.text(CL.CL_DEVICE_NAME);
        driver = device.text(CL.CL_DEVICE_VERSION);
        memory = device.memory();
        largestBuffer = device.largestBuffer();

        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
        context = CL.clCreateContext(properties, 1, new cl_device_id[] {device.id()}, null, null, null);
        try {
            program = compile(context);
        } catch (CLException failure) {
            cleanUp(() -> CL.clReleaseContext(context));
            throw failure;
        }
    }

    private static cl_program compile(cl_context context) {
        cl_program program = CL.clCreateProgramWithSource(context, 1, new String[] {KernelFiles.source()}, null, null);
        try {
            // Some compilers print their warnings on the process's standard error.
            CL.clBuildProgram(program, 0, null, "-w", null, null);
            return program;
        } catch (CLException failure) {
            cleanUp(() -> CL.clReleaseProgram(program));
            throw failure;
        }
    }

    static String nameOf(CLException failure) {
        return CL.stringFor_errorCode(failure.getStatus());
    }

    /** JOCL's message for a failed build is the compiler's whole log. */
    private static String firstError(CLException failure) {
        return String.valueOf(failure.getMessage())
                .lines()
                .filter(line -> line.contains("error"))
                .findFirst()
                .orElse(nameOf(failure))
                .strip();
    }

    /** Makes a call that gives something back to the driver. */
    static void cleanUp(Runnable call) {
        try {
            call.run();
        } catch (CLException failure) {
            // Nothing more can be done, and whatever went wrong before is the better thing to report.
        }
    }

    cl_device_id id() {
        return device.id();
    }

    cl_context context() {
        return context;
    }

    cl_program program() {
        return program;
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
    public boolean fits(Set<DeviceArray> arrays, int n) {
        return Backend.super.fits(arrays, n) && arrays.stream().allMatch(array -> array.bytes(n) <= largestBuffer);
    }

    @Override
    public DeviceBuffers allocate(Set<DeviceArray> arrays, int n) {
        // A driver may put off allocating until a buffer is first used, and so would not refuse in time.
        if (!Backend.super.fits(arrays, n)) {
            throw new DeviceException(outOfMemory(arrays, n));
        }
        if (!fits(arrays, n)) {
            throw new DeviceException(
                    name + " is out of memory: it takes no array over " + SizeText.ofBytes(largestBuffer)
                            + ", and the kernels need " + SizeText.ofBytes(DeviceArray.bytes(arrays, n)) + " for "
                            + SizeText.ofGraph(n)
                            + ".");
        }
        return new OpenClBuffers(this, arrays, n);
    }

    @Override
    public void release() {
        cleanUp(() -> CL.clReleaseProgram(program));
        cleanUp(() -> CL.clReleaseContext(context));
    }
}
