package lexstep.hardware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lexstep.device.DeviceException;
import lexstep.device.DeviceReport.Offered;
import lexstep.device.cpu.CpuBackend;
import lexstep.hardware.CandidateDevice.Missing;
import lexstep.hardware.CandidateDevice.Usable;
import lexstep.hardware.opencl.OfferedOpenClDevice;
import org.junit.jupiter.api.Test;

/** A Windows laptop with two GPUs and Microsoft's layer. The Java kernels stand in for each device. */
class OpenClChoiceTest {
    private static final long GIGABYTE = 1L << 30;
    private static final String RADEON = "Radeon RX 6600M (AMD)";
    private static final String IRIS = "Iris Xe (Intel)";
    private static final String LAYERED_RADEON = "Radeon RX 6600M (OpenCLOn12)";
    private static final String SOFTWARE = "Microsoft Basic Render Driver (OpenCLOn12)";

    private final List<String> opened = new ArrayList<>();
    private Set<String> broken = Set.of();
    private final OpenClChoice choice = new OpenClChoice(
            () -> List.of(
                    offer("Microsoft Basic Render Driver", "OpenCLOn12", true, 32),
                    offer("Radeon RX 6600M", "OpenCLOn12", false, 24),
                    offer("Iris Xe", "Intel", true, 16),
                    offer("Radeon RX 6600M", "AMD", false, 8)),
            null);

    @Test
    void theDiscreteGpuIsTakenThoughItHasTheLeastMemory() {
        assertThat(choice.best(true)).isInstanceOf(Usable.class);

        assertThat(opened).containsExactly(RADEON);
        assertThat(choice.survey()).map(Offered::label).containsExactly(RADEON, IRIS, LAYERED_RADEON, SOFTWARE);
    }

    @Test
    void theNextTakesOverFromOneThatDoesNotWork() {
        broken = Set.of(RADEON);

        assertThat(choice.best(true)).isInstanceOf(Usable.class);

        assertThat(inUse()).containsExactly(IRIS);
        assertThat(choice.survey().get(0).problem()).contains(RADEON + " is broken.");
    }

    @Test
    void autoNeverFallsBackOnSoftware() {
        broken = Set.of(RADEON, IRIS, LAYERED_RADEON);

        assertThat(choice.best(true)).isEqualTo(new Missing(RADEON + " is broken."));
        assertThat(inUse()).as("when OpenCL is asked for by name").containsExactly(SOFTWARE);
    }

    @Test
    void aPickedDeviceIsUsedAndNeverReplaced() {
        broken = Set.of(LAYERED_RADEON);

        choice.pick("iris");
        assertThat(inUse()).containsExactly(IRIS);

        choice.pick(LAYERED_RADEON);
        assertThat(choice.best(false)).isEqualTo(new Missing(LAYERED_RADEON + " is broken."));

        choice.pick("GeForce");
        assertThat(((Missing) choice.best(false)).reason()).contains("no device named 'GeForce'", RADEON, IRIS);
    }

    private List<String> inUse() {
        return choice.survey().stream()
                .filter(Offered::inUse)
                .map(Offered::label)
                .toList();
    }

    private OfferedOpenClDevice offer(String name, String platform, boolean unifiedMemory, int gigabytes) {
        String label = name + " (" + platform + ")";
        return new OfferedOpenClDevice(name, platform, true, unifiedMemory, gigabytes * GIGABYTE, () -> {
            opened.add(label);
            if (broken.contains(label)) {
                throw new DeviceException(label + " is broken.");
            }
            return new CpuBackend(Runtime.getRuntime().maxMemory());
        });
    }
}
