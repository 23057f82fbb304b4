package lexstep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.io.read.Parsed;
import lexstep.io.text.Decoder;
import lexstep.io.text.Text;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The direct path must give exactly what the general path gives, or leave the text to it. */
@Slow
class PlainEdgeListTest {
    private static final int TEXTS = Boolean.getBoolean("lexstep.requireAll") ? 300 : 40;
    private static final String SNAP = "# Undirected graph: a test\n# Nodes: 5 Edges: 19000\n# FromNodeId\tToNodeId\n";

    @Test
    void bothPathsGiveTheSameGraphFormatColumnsAndNotes() {
        int direct = 0;
        for (int seed = 0; seed < TEXTS; seed++) {
            Random random = new Random(seed * 1_000_003L);
            String separator = oneOf(random, " ", "\t", ",");
            String above = oneOf(random, "", "", SNAP, separator.equals(",") ? "source,target\n" : "");
            String edges = String.join("\n", rows(random, separator)) + oneOf(random, "", "\n", "\n\n");
            Text text = text((above + edges).replace("\n", oneOf(random, "\n", "\r\n")));
            String extension = oneOf(random, "", "txt", "edgelist", "csv", "tsv");
            Optional<Format> forced = Format.named(oneOf(random, "none", "none", "edgelist", "csv"));

            Optional<Reading> reading = PlainEdgeList.read(text, extension, forced);
            if (reading.isPresent()) {
                direct++;
                assertThat(factsOf(reading.get()))
                        .as("seed %d", seed)
                        .isEqualTo(factsOf(Readers.readInGeneral(text, extension, forced)));
            }
        }
        assertThat(direct).as("texts that took the direct path").isBetween(TEXTS / 3, TEXTS - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "7", "1 2 3", "1  2", "1,2", "01 2", "1 2 ", "-1 2", "1 a", "1234567890 1", "1 2\r3 4", "# x"
            })
    void oneLineOfAnotherFormSendsTheTextDownTheGeneralPath(String odd) {
        String plain = "1 2\n3 4\n".repeat(PlainEdgeList.FEWEST_BYTES / 8);
        assertThat(PlainEdgeList.read(text(plain + plain), "txt", Optional.empty()))
                .isPresent();
        // The odd line is tried on both sides of the place where the text is cut into pieces.
        for (String before : List.of(plain.substring(4), plain, plain + "5 6\n", plain + plain)) {
            assertThat(PlainEdgeList.read(text(before + odd + "\n" + plain), "txt", Optional.empty()))
                    .isEmpty();
        }
    }

    /** The rows have loops, repeats and gaps in their numbers, and the first often comes close to being a header. */
    private static List<String> rows(Random random, String separator) {
        int lines = 17_000 + random.nextInt(3000);
        int n = oneOf(random, 2, 30, 4000, 900_000_000);
        int lowest = random.nextInt(2);
        List<String> rows = new ArrayList<>();
        rows.add(oneOf(random, 0, 0, 1, n / 2, n - 1, n) + separator + oneOf(random, 0, 1, 3, n, lines, lines + 1));
        IntStream.range(0, lines)
                .forEach(line -> rows.add((lowest + random.nextInt(n)) + separator + (lowest + random.nextInt(n))));
        return rows;
    }

    private static List<Object> factsOf(Reading reading) {
        Parsed parsed = reading.graphs().get(0);
        return List.of(
                List.of(reading.format(), reading.graphs().size(), reading.ambiguity(), reading.columns()),
                List.of(parsed.notes(), parsed.doubtful(), parsed.title()),
                Shown.names(parsed.graph()),
                Shown.neighbours(parsed.graph()));
    }

    private static Text text(String content) {
        return Decoder.ofUtf8(content.getBytes(UTF_8));
    }

    @SafeVarargs
    private static <T> T oneOf(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
