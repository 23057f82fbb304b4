package lexstep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import lexstep.graph.Graph;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives a graph or one clear line, and never a crash. */
@Slow
class DamagedFilesTest {
    private static final int TRIALS = Integer.getInteger("lexstep.seeds", 24);
    private static final String[] INTRUDERS =
            "\"|'|\n|\n\n|\t| |,|;|:|-|{|}|[|]|(|)|<|>|#|%|*|&|=|\\|0|9|-1|4000000000|1e999|é|\u00A0".split("\\|", -1);

    @ParameterizedTest(name = "{1}")
    @MethodSource("lexstep.io.Examples#good")
    void ofEachExample(String name, String text) {
        Random random = new Random(text.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            Format forced = Format.values()[random.nextInt(Format.values().length)];
            assertGraphOrClearLine(
                    name, damaged(text, random), Optional.of(forced).filter(any -> random.nextInt(3) == 0));
        }
    }

    @ParameterizedTest
    @MethodSource("lexstep.io.GraphWriterTest#writable")
    void ofWhatIsWritten(Format format) throws Exception {
        Random random = new Random(format.id().hashCode());
        for (int seed = 0; seed < 8 * TRIALS; seed++) {
            StringWriter text = new StringWriter();
            GraphWriter.write(AwkwardGraphs.of(seed), format, text);
            assertGraphOrClearLine(
                    "g." + format.extensions().get(0), damaged(text.toString(), random), Optional.empty());
        }
    }

    /** An edge list cannot tell where it should have ended; these formats can. */
    @ParameterizedTest
    @EnumSource(names = {"GRAPHML", "GML", "DOT", "JSON", "DIMACS", "GRAPH6"})
    void aTruncatedFileIsNeverHalfRead(Format format) throws Exception {
        Graph graph = TestGraphs.letters("ab ac bc cd de");
        StringWriter out = new StringWriter();
        GraphWriter.write(graph, format, out);
        String text = out.toString().strip();
        for (int length = 0; length < text.length(); length++) {
            byte[] start = text.substring(0, length).getBytes(UTF_8);
            assertThat(assertGraphOrClearLine("g." + format.extensions().get(0), start, Optional.empty()))
                    .as("%s", text.substring(0, length))
                    .isEmpty();
        }
    }

    private static byte[] damaged(String text, Random random) {
        byte[] bytes = text.getBytes(UTF_8);
        for (int blows = 1 + random.nextInt(2); blows > 0 && bytes.length > 0; blows--) {
            int at = random.nextInt(bytes.length);
            bytes = switch (random.nextInt(6)) {
                case 0 -> Arrays.copyOf(bytes, at);
                case 1 -> spliced(bytes, at, 1 + random.nextInt(Math.min(4, bytes.length - at)), new byte[0]);
                case 2 -> spliced(bytes, at, 1, new byte[] {(byte) random.nextInt()});
                case 3 -> spliced(bytes, at, 0, Arrays.copyOfRange(bytes, random.nextInt(at + 1), at));
                default -> spliced(bytes, at, 0, INTRUDERS[random.nextInt(INTRUDERS.length)].getBytes(UTF_8));
            };
        }
        return bytes;
    }

    private static byte[] spliced(byte[] bytes, int at, int removed, byte[] added) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        result.write(bytes, 0, at);
        result.writeBytes(added);
        result.write(bytes, at + removed, bytes.length - at - removed);
        return result.toByteArray();
    }

    private static Optional<Graph> assertGraphOrClearLine(String name, byte[] bytes, Optional<Format> forced) {
        String text = new String(bytes, UTF_8);
        try {
            GraphFile file = GraphReader.read(new ByteArrayInputStream(bytes), name, forced);
            return Optional.of(file.graph(file.count() - 1));
        } catch (BadGraphException refusal) {
            assertThat(refusal.getMessage()).as("%s", text).doesNotContain("\n", "Exception");
            assertThat(refusal.line() > 0 || refusal.reason().equals("it is empty"))
                    .as("%s: %s", refusal.getMessage(), text)
                    .isTrue();
            return Optional.empty();
        } catch (RuntimeException crash) {
            throw new AssertionError(name + " " + forced + " " + text, crash);
        }
    }
}
