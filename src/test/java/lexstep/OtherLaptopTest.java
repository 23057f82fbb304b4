package lexstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.hardware.Devices;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** CI's second run would prove nothing if its disguise had slipped. */
@EnabledIfSystemProperty(named = "lexstep.otherLaptop", matches = "true", disabledReason = "only under -Pother-laptop")
class OtherLaptopTest {
    @Test
    void itHasAGpuWindowsLineEndsAndADotlessI() {
        assertThat(Devices.runLexBfs(TestGraphs.firstSample(), DeviceChoice.AUTO, Ties.LOWEST)
                        .device()
                        .kind())
                .isNotEqualTo(DeviceChoice.CPU);
        assertThat(System.lineSeparator()).isEqualTo("\r\n");
        assertThat("I".toLowerCase(Locale.getDefault())).isEqualTo("ı");
    }
}
