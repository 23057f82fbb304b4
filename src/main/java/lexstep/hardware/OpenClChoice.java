package lexstep.hardware;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceException;
import lexstep.device.DeviceReport;
import lexstep.hardware.CandidateDevice.Finding;
import lexstep.hardware.CandidateDevice.Missing;
import lexstep.hardware.CandidateDevice.Unusable;
import lexstep.hardware.CandidateDevice.Usable;
import lexstep.hardware.opencl.OfferedOpenClDevice;
import lexstep.hardware.opencl.OfferedOpenClDevice.Hardware;
import lexstep.hardware.opencl.OpenClDrivers;
import org.jspecify.annotations.Nullable;

/** Which of OpenCL's devices runs the kernels: the one that the user has picked, or else the best that works. */
public final class OpenClChoice {
    static final String NO_GPU = "OpenCL has no GPU on this computer.";

    /** The choice on this computer, for all runs of this process. */
    public static final OpenClChoice THIS_COMPUTER =
            new OpenClChoice(OpenClDrivers::offeredDevices, System.getenv("LEXSTEP_OPENCL_DEVICE"));

    private final Supplier<List<OfferedOpenClDevice>> offers;
    private volatile String picked;
    private @Nullable List<Entry> entries;
    private String whyNone = "OpenCL has no device on this computer.";

    private record Entry(OfferedOpenClDevice offer, CandidateDevice candidate) {}

    OpenClChoice(Supplier<List<OfferedOpenClDevice>> offers, @Nullable String picked) {
        this.offers = offers;
        this.picked = picked == null ? "" : picked;
    }

    /**
     * Makes later runs use only a device whose label contains these words, in upper or lower case. The empty text
     * allows every device.
     */
    public void pick(String words) {
        picked = words;
    }

    /** Opens and tests one allowed device after another. If none works, returns what is wrong with the best. */
    synchronized Finding best(boolean gpuOnly) {
        List<Entry> named = entries().stream().filter(this::isAllowed).toList();
        if (named.isEmpty()) {
            return new Missing(entries().isEmpty() ? whyNone : noSuchDevice());
        }
        List<CandidateDevice> allowed = named.stream()
                .filter(entry -> !gpuOnly || entry.offer().hardware() != Hardware.NO_GPU)
                .map(Entry::candidate)
                .toList();
        for (CandidateDevice candidate : allowed) {
            if (candidate.probe() instanceof Usable usable) {
                return usable;
            }
        }
        if (!allowed.isEmpty()) {
            return allowed.get(0).probe();
        }
        return new Missing(named.size() == entries().size() ? NO_GPU : "The OpenCL device that was picked is no GPU.");
    }

    /** Tests every device, and lists them with the best first. */
    synchronized List<DeviceReport.Offered> survey() {
        Finding inUse = best(false);
        return entries().stream()
                .map(entry -> {
                    Finding found = entry.candidate().probe();
                    return new DeviceReport.Offered(
                            entry.offer().label(),
                            entry.offer().hardware().words(),
                            found instanceof Usable && found.equals(inUse),
                            found instanceof Unusable unusable ? Optional.of(unusable.reason()) : Optional.empty());
                })
                .toList();
    }

    private boolean isAllowed(Entry entry) {
        return entry.offer().label().toLowerCase(Locale.ROOT).contains(picked.toLowerCase(Locale.ROOT));
    }

    private String noSuchDevice() {
        return entries().stream()
                .map(entry -> entry.offer().label())
                .collect(Collectors.joining(", ", "OpenCL has no device named '" + picked + "', only ", "."));
    }

    private List<Entry> entries() {
        if (entries == null) {
            try {
                entries = offers.get().stream()
                        .sorted(OfferedOpenClDevice.BEST_FIRST)
                        .map(offer -> new Entry(offer, new CandidateDevice(DeviceChoice.OPENCL, offer.opener())))
                        .toList();
            } catch (DeviceException absent) {
                whyNone = String.valueOf(absent.getMessage());
                entries = List.of();
            }
        }
        return entries;
    }
}
