package lexstep.hardware;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceReport;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.search.LexBfsSearch;
import lexstep.device.search.ParallelSearch;

/** Reports on each kind of device. */
public final class DeviceSurvey {
    private DeviceSurvey() {}

    public static List<DeviceReport> run() {
        Optional<CandidateDevice> auto = CandidateDevice.of(DeviceChoice.AUTO).stream()
                .filter(candidate -> candidate.probe() instanceof CandidateDevice.Usable)
                .findFirst();
        return Stream.of(DeviceChoice.CUDA, DeviceChoice.OPENCL, DeviceChoice.CPU)
                .map(choice -> CandidateDevice.of(choice).get(0))
                .map(candidate -> report(candidate, auto.equals(Optional.of(candidate))))
                .toList();
    }

    private static DeviceReport report(CandidateDevice candidate, boolean chosenByAuto) {
        CandidateDevice tested = candidate.equals(CandidateDevice.CPU)
                ? new CandidateDevice(DeviceChoice.CPU, CandidateDevice::cpuBackend)
                : candidate;
        CandidateDevice.Finding finding = tested.probe();
        List<DeviceReport.Offered> offered =
                candidate.kind() == DeviceChoice.OPENCL ? OpenClChoice.THIS_COMPUTER.survey() : List.of();
        if (finding instanceof CandidateDevice.Usable usable) {
            return new DeviceReport(
                    candidate.kind(),
                    true,
                    chosenByAuto,
                    describe(candidate),
                    Optional.of(found(usable.backend(), true)),
                    offered);
        }
        Optional<DeviceReport.Found> found = finding instanceof CandidateDevice.Faulty faulty
                ? Optional.of(found(faulty.backend(), faulty.passedSelfTest()))
                : Optional.empty();
        return new DeviceReport(
                candidate.kind(), false, false, ((CandidateDevice.Unusable) finding).reason(), found, offered);
    }

    private static String describe(CandidateDevice candidate) {
        if (candidate.equals(CandidateDevice.OPENCL_ANY)) {
            return "The kernels run through OpenCL, but not on a GPU, so auto passes this device over.";
        }
        return switch (candidate.kind()) {
            case CUDA -> "The kernels run on the GPU through CUDA.";
            case OPENCL -> "The kernels run on the GPU through OpenCL.";
            case CPU, AUTO -> "The kernels run in Java, one thread after another.";
        };
    }

    private static DeviceReport.Found found(Backend backend, boolean passedSelfTest) {
        return new DeviceReport.Found(
                backend.name(), backend.driver(), backend.memory(), largestN(backend), passedSelfTest);
    }

    /** Finds the largest N that fits, one binary digit at a time. */
    private static int largestN(Backend backend) {
        Set<DeviceArray> arrays = new LexBfsSearch().arrays();
        int n = 0;
        for (int step = Integer.highestOneBit(ParallelSearch.MOST_VERTICES); step > 0; step /= 2) {
            if (n + step <= ParallelSearch.MOST_VERTICES && backend.fits(arrays, n + step)) {
                n += step;
            }
        }
        return n;
    }
}
