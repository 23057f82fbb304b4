package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;

/** Reading a large file before the arguments are parsed must change no result and no message. */
class EarlyReadingTest {
    /** A square, whose edges are repeated until the file is large enough to be read early. */
    private static final String SQUARE = "1 2\n2 3\n3 4\n4 1\n".repeat(EarlyReading.FEWEST_BYTES / 16 + 1);

    @TempDir
    Path folder;

    @Test
    void theResultAndTheNotesAreThoseOfAnOrdinaryReading() throws IOException {
        Path file = write("square.txt", "10 20\n" + SQUARE);
        assertThat(EarlyReading.start(List.of("check", file.toString()))).isPresent();
        // With an option in front of it, the file is not read early.
        Outcome ordinary = Outcome.of("check", "--start", "1", file);

        Outcome early = Outcome.of("check", file, "--start", "1");

        assertThat(early.out()).contains("not chordal");
        assertThat(early.err()).contains("repeated edges").isEqualTo(ordinary.err());
        assertThat(early.out().replaceAll("[\\d.,]+ ms", ""))
                .isEqualTo(ordinary.out().replaceAll("[\\d.,]+ ms", ""));
    }

    @Test
    void aRefusalIsThatOfAnOrdinaryReading() throws IOException {
        Path file = write("square.col", SQUARE);

        Outcome early = Outcome.of("check", file, "--json");

        assertThat(early.status()).isEqualTo(2);
        assertThat(early).isEqualTo(Outcome.of("check", "--json", file));
    }

    @Test
    void optionsForReadingAreObeyed() throws IOException {
        Path file = write("square.txt", SQUARE);

        assertThat(Outcome.of("check", file, "--json", "--lines", "1-3").out()).contains("\"edges\":3");
        assertThat(Outcome.of("check", file, "--json", "--lines=1-3").out()).contains("\"edges\":3");
    }

    @Test
    void everyOptionForReadingIsKnownWithoutTheParser() {
        assertThat(ReadingArguments.NAMES)
                .containsExactlyInAnyOrderElementsOf(CommandSpec.forAnnotatedObject(new ReadingArguments())
                        .optionsMap()
                        .keySet());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
