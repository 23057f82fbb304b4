package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lexstep.trace.run.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TraceCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String PATH = "a b\nb c\n";

    @TempDir
    Path folder;

    private Path file(String edges) throws IOException {
        return Files.writeString(folder.resolve("graph.txt"), edges);
    }

    private List<JsonNode> trace(String edges, String... options) throws IOException {
        Outcome outcome =
                Outcome.of(Stream.concat(Stream.of("trace", file(edges), "--device", "cpu"), Stream.of(options))
                        .toArray());
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
        List<JsonNode> lines = new ArrayList<>();
        for (String line : outcome.out().split("\n")) {
            lines.add(JSON.readTree(line));
        }
        return lines;
    }

    private static String text(JsonNode line, String... keys) {
        return String.join(
                        " ",
                        Stream.of(keys)
                                .map(key -> String.valueOf(line.get(key)))
                                .toList())
                .replace("\"", "");
    }

    @Test
    void listsEmptySetsWhileTheyAreLinked() throws IOException {
        List<JsonNode> lines = trace(PATH);
        assertThat(lines.subList(5, 9))
                .extracting(line -> text(line, "phase", "iteration", "current", "order", "sets"))
                .containsExactly(
                        "kernel1 2 b [a,b] [{id:0,label:[],members:[c],counter:0},{id:1,label:[2],members:[],counter:0}]",
                        "kernel2 2 b [a,b] [{id:0,label:[],members:[c],counter:0},"
                                + "{id:5,label:[1],members:[],counter:0},{id:1,label:[2],members:[],counter:0}]",
                        "kernel3 2 b [a,b] [{id:0,label:[],members:[],counter:0},"
                                + "{id:5,label:[1],members:[c],counter:1},{id:1,label:[2],members:[],counter:0}]",
                        "kernel4 2 b [a,b] [{id:5,label:[1],members:[c],counter:1}]");
        assertThat(text(lines.get(0), "phase", "order", "sets"))
                .isEqualTo("start [] [{id:0,label:[],members:[a,b,c],counter:1}]");
        assertThat(lines.get(12).get("sets")).isEmpty();
    }

    @Test
    void endsInTheTestsAndTheProof() throws IOException {
        List<JsonNode> lines = trace("a b\nb c\nc d\nd a\n", "--interval");
        assertThat(text(lines.get(18), "phase", "vertex", "left", "parent", "missing"))
                .isEqualTo("test a [] null []");
        assertThat(text(lines.get(21), "phase", "vertex", "left", "parent", "missing"))
                .isEqualTo("test c [b,d] d [b]");
        assertThat(text(lines.get(22), "phase", "peo", "chordal")).isEqualTo("verdict false false");
        assertThat(lines.get(22).get("hole")).hasSize(4);
        assertThat(text(lines.get(23), "phase", "interval")).isEqualTo("interval false");
    }

    @ParameterizedTest
    @EnumSource
    void everyLineHasTheCommonKeys(Algorithm algorithm) throws IOException {
        List<JsonNode> lines = trace("\"Łódź\" b\nb c\n", "--algorithm", algorithm.id(), "--start", "b");
        for (int step = 0; step < lines.size(); step++) {
            assertThat(lines.get(step).get("step").asInt()).isEqualTo(step);
            assertThat(lines.get(step).fieldNames()).toIterable().contains("phase", "order", "narration");
        }
        JsonNode verdict = lines.get(lines.size() - 1);
        assertThat(verdict.fieldNames()).toIterable().contains("elimination_order", "clique", "colouring");
        assertThat(text(verdict, "order")).startsWith("[b,").contains("Łódź");
    }

    @Test
    void aFailedBfsOrderLeavesChordalNull() throws IOException {
        List<JsonNode> lines = trace("a b\na c\na d\nb d\nc d\n", "--algorithm", "bfs");
        JsonNode verdict = lines.get(lines.size() - 1);
        assertThat(verdict.get("peo").asBoolean()).isFalse();
        assertThat(verdict.get("chordal").isNull()).isTrue();
        assertThat(verdict.has("hole")).isFalse();
    }

    @Test
    void aWhatIfIsMarkedOnEveryLineAndEndsBroken() throws IOException {
        List<JsonNode> lines = trace(PATH, "--what-if", "no-barrier-3-4");
        assertThat(lines).extracting(line -> text(line, "what_if")).containsOnly("no-barrier-3-4");
        assertThat(text(lines.get(lines.size() - 1), "phase", "sets"))
                .isEqualTo("broken [{id:0,label:[],members:[c],counter:1,next:null,lost:false},"
                        + "{id:1,label:[2],members:[b],counter:1,next:null,lost:true}]");
    }

    @Test
    void stopsQuietlyWhenTheReaderHasGone() throws IOException {
        int[] writes = {0};
        Writer closedPipe = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                writes[0]++;
                throw new IOException("Broken pipe");
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(closedPipe),
                new PrintWriter(err),
                "trace",
                file(PATH).toString(),
                "--device=cpu");
        assertThat(status).isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(writes[0]).isEqualTo(1);
    }
}
