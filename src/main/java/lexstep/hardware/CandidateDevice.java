package lexstep.hardware;

import java.util.List;
import java.util.function.Supplier;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceException;
import lexstep.device.backend.Backend;
import lexstep.device.cpu.CpuBackend;
import lexstep.device.search.DeviceFallback;
import lexstep.hardware.cuda.CudaDriver;
import lexstep.hardware.driver.DriverPresence;
import org.jspecify.annotations.Nullable;

/** A device that a run might use. It is looked for and tested when it is first wanted, once in a process. */
public final class CandidateDevice implements DeviceFallback.Candidate {
    public static final CandidateDevice CUDA = new CandidateDevice(DeviceChoice.CUDA, CudaDriver::open);
    static final CandidateDevice OPENCL_GPU = new CandidateDevice(
            () -> DriverPresence.mayHaveGpu()
                    ? OpenClChoice.THIS_COMPUTER.best(true)
                    : new Missing(OpenClChoice.NO_GPU),
            DeviceChoice.OPENCL);
    public static final CandidateDevice OPENCL_ANY =
            new CandidateDevice(() -> OpenClChoice.THIS_COMPUTER.best(false), DeviceChoice.OPENCL);
    public static final CandidateDevice CPU = untestedCpu();

    private final DeviceChoice kind;
    private final Supplier<Finding> finder;
    private @Nullable Finding finding;

    /** Stands for one particular device, which the opener opens when it is first wanted. */
    public CandidateDevice(DeviceChoice kind, Supplier<Backend> opener) {
        this.kind = kind;
        this.finder = () -> findOnce(opener);
    }

    /** Stands for whichever device the finder returns at the time, which can change when the user picks another. */
    private CandidateDevice(Supplier<Finding> finder, DeviceChoice kind) {
        this.kind = kind;
        this.finder = finder;
    }

    /**
     * The CPU skips its self-test, which would only delay the start, since no other device could replace it. {@link
     * DeviceSurvey} does test it.
     */
    private static CandidateDevice untestedCpu() {
        Finding trusted = new Usable(cpuBackend());
        return new CandidateDevice(() -> trusted, DeviceChoice.CPU);
    }

    /** Returns the devices that a choice allows, best first. */
    public static List<CandidateDevice> of(DeviceChoice choice) {
        return switch (choice) {
            case AUTO -> List.of(CUDA, OPENCL_GPU, CPU);
            case CUDA -> List.of(CUDA);
            case OPENCL -> List.of(OPENCL_GPU.probe() instanceof Usable ? OPENCL_GPU : OPENCL_ANY);
            case CPU -> List.of(CPU);
        };
    }

    @Override
    public Backend open() {
        Finding found = probe();
        if (found instanceof Usable usable) {
            return usable.backend();
        }
        throw new DeviceException(((Unusable) found).reason());
    }

    @Override
    public DeviceChoice kind() {
        return kind;
    }

    public Finding probe() {
        return finder.get();
    }

    private synchronized Finding findOnce(Supplier<Backend> opener) {
        if (finding == null) {
            finding = openAndTest(opener);
        }
        if (finding instanceof Usable usable && usable.backend().fatalFailure().isPresent()) {
            finding = new Faulty(
                    usable.backend(), true, usable.backend().fatalFailure().orElseThrow());
        }
        return finding;
    }

    private Finding openAndTest(Supplier<Backend> opener) {
        Backend backend;
        try {
            backend = opener.get();
        } catch (DeviceException absent) {
            return new Missing(String.valueOf(absent.getMessage()));
        }
        boolean trusted = false;
        try {
            SelfTest.run(kind, backend);
            trusted = true;
            return new Usable(backend);
        } catch (DeviceException failure) {
            return new Faulty(backend, false, String.valueOf(failure.getMessage()));
        } finally {
            // This also happens when the test is cancelled, so that the next probe starts afresh.
            if (!trusted) {
                backend.release();
            }
        }
    }

    /** What was found when a device was looked for and tested. */
    public sealed interface Finding {}

    /** A finding with a sentence on why the device cannot be used. */
    sealed interface Unusable extends Finding {
        String reason();
    }

    public record Usable(Backend backend) implements Finding {}

    public record Missing(String reason) implements Unusable {}

    record Faulty(Backend backend, boolean passedSelfTest, String reason) implements Unusable {}

    /** Returns the CPU device, whose memory is Java's heap. */
    static Backend cpuBackend() {
        return new CpuBackend(Runtime.getRuntime().maxMemory());
    }
}
