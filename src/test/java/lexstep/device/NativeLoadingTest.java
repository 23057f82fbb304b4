package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexstep.cli.Main;
import lexstep.testing.Fork;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class NativeLoadingTest {
    @TempDir
    Path temporary;

    @Test
    void halfWrittenLibrariesAreReplacedBeforeTheyAreLoaded() throws IOException {
        Map<String, String> environment = new HashMap<>(StandIn.environment());
        environment.put(
                "OCL_ICD_VENDORS",
                Files.createDirectory(temporary.resolve("no drivers")).toString());
        List<String> libraries = List.of("libJOCL_2_0_6-linux-x86_64.so", "libJCudaDriver-12.6.0-linux-x86_64.so");
        for (String library : libraries) {
            Files.write(temporary.resolve(library), Arrays.copyOf(whole(library), whole(library).length / 4));
        }

        Fork devices = Fork.java(environment, "-Djava.io.tmpdir=" + temporary, Main.class.getName(), "devices");

        devices.assertClean();
        assertThat(devices.out()).contains("cuda: usable");
        for (String library : libraries) {
            assertThat(temporary.resolve(library)).hasBinaryContent(whole(library));
        }
    }

    /** Linux cannot load a DLL, just as Windows cannot load one that needs functions which the driver lacks. */
    @Test
    void anOldDriverOnWindowsGetsAdviceToUpdate() {
        Needs.linuxOnX64();

        Fork check = Fork.java(
                Map.of(),
                "-Dos.name=Windows 11",
                "-Djava.io.tmpdir=" + temporary,
                "-XX:-PrintWarnings",
                Main.class.getName(),
                "check",
                "samples/square.dot",
                "--device",
                "cuda");

        assertThat(check.status()).isEqualTo(3);
        assertThat(check.err()).contains("CUDA 12", "update").hasLineCount(1);
    }

    private static byte[] whole(String library) throws IOException {
        try (InputStream in = NativeLoadingTest.class.getResourceAsStream("/lib/" + library)) {
            return in.readAllBytes();
        }
    }
}
