package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.ProofCheck;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class CheckCommandTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("graph.txt"), text);
    }

    @Test
    void saysThatItsVerdictIsNotThatOfALessonsEditedKernels() throws IOException {
        Path source = Files.writeString(folder.resolve("idle.cu"), "__global__ void kernel3() {}");
        Path lesson = folder.resolve("idle.lexstep.json");
        Outcome.of("convert", file("a b\nb c\n"), "--kernels", source, "-o", lesson);

        Outcome checked = Outcome.of("check", lesson, "--device", "cpu");

        assertThat(checked.out()).contains(": chordal");
        assertThat(checked.err()).contains("edited kernels are not run");
    }

    @ParameterizedTest
    @ValueSource(strings = {"partition", "labels", "sets", "mcs", "parallel-lexbfs", "parallel-mcs"})
    void findsTheKnownCountsAndProvesEveryVerdict(String algorithm) throws Exception {
        Path all = folder.resolve("all.g6");
        for (int n = 1; n <= 8; n++) {
            Process geng = new ProcessBuilder(Needs.program("nauty-geng").toString(), "-q", Integer.toString(n))
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(all.toFile()))
                    .start();
            assertThat(geng.waitFor()).isZero();
        }
        GraphFile graphs = GraphReader.read(all, Optional.empty());
        List<String> lines = Outcome.of(
                        "check", all, "--json", "--interval", "--algorithm", algorithm, "--device", "cpu")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(1 + 2 + 4 + 11 + 34 + 156 + 1044 + 12_346);
        int[] chordal = new int[8];
        int[] interval = new int[8];
        for (int index = 0; index < lines.size(); index++) {
            Graph graph = graphs.graph(index);
            JsonNode line = JSON.readTree(lines.get(index));
            assertThat(ProofCheck.flaw(graph, verdict(line))).isEmpty();
            assertThat(ProofCheck.flaw(graph, intervalVerdict(line))).isEmpty();
            assertThat(algorithm.endsWith("mcs") || TestGraphs.hasPropertyLb(graph, vertices(line.get("order"))))
                    .isTrue();
            chordal[graph.vertexCount() - 1] += line.get("chordal").asInt();
            interval[graph.vertexCount() - 1] += line.get("interval").asInt();
        }
        assertThat(chordal).containsExactly(1, 2, 4, 10, 27, 94, 393, 2119);
        assertThat(interval).containsExactly(1, 2, 4, 10, 27, 92, 369, 1807);
    }

    private static Verdict verdict(JsonNode line) {
        if (!line.get("chordal").booleanValue()) {
            return new Verdict.NotChordal(vertices(line.get("order")), vertices(line.get("hole")));
        }
        Ints colouring = eachVertex(line, v -> line.at("/colouring/" + v).intValue());
        return new Verdict.Chordal(
                vertices(line.get("elimination_order")).reversed(), vertices(line.get("clique")), colouring);
    }

    private static IntervalVerdict intervalVerdict(JsonNode line) {
        if (line.get("interval").booleanValue()) {
            return new IntervalVerdict.Intervals(
                    eachVertex(line, v -> line.at("/intervals/" + v + "/0").intValue()),
                    eachVertex(line, v -> line.at("/intervals/" + v + "/1").intValue()));
        }
        if (line.has("hole")) {
            return new IntervalVerdict.Hole(vertices(line.get("hole")));
        }
        List<Ints> paths = IntStream.range(0, 3)
                .mapToObj(k -> vertices(line.at("/asteroidal_paths/" + k)))
                .toList();
        return new IntervalVerdict.AsteroidalTriple(vertices(line.get("asteroidal_triple")), paths);
    }

    private static Ints eachVertex(JsonNode line, IntUnaryOperator value) {
        return Ints.from(IntStream.range(0, line.get("vertices").intValue()).map(value));
    }

    private static Ints vertices(JsonNode names) {
        return Ints.from(
                StreamSupport.stream(names.spliterator(), false).mapToInt(name -> Integer.parseInt(name.textValue())));
    }

    @Test
    void saysWhatWasUsed() throws IOException {
        Path file = file("a b\nb c\nc d\nd a\n");
        JsonNode line = JSON.readTree(
                Outcome.of("check", file, "--json", "--start", "c").out());
        assertThat(line.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "vertices", "edges", "format", "algorithm", "device", "millis", "order", "chordal", "hole");
        assertThat(line.get("algorithm").textValue()).isEqualTo("partition");
        assertThat(line.get("device").isNull()).isTrue();
        assertThat(line.get("millis").isFloatingPointNumber()).isTrue();
        assertThat(line.get("order").toString()).isEqualTo("[\"c\",\"b\",\"d\",\"a\"]");
        assertThat(Outcome.of("check", file, "--json", "--device", "cpu").out())
                .contains("\"algorithm\":\"parallel-lexbfs\",\"device\":\"cpu\"");
    }

    @Test
    void printsTheProofForPeople() throws IOException {
        Outcome outcome = Outcome.of("check", file("a b\nb c\nc a\na x\nb y\nc z\n"), "--interval");
        assertThat(outcome.out())
                .contains(
                        "graph.txt: chordal, but not an interval graph\n",
                        "6 vertices, 6 edges",
                        "maximum clique     a, b, c\n")
                .contains("y, b, c, z (keeps clear of x)");
    }

    @Test
    void refusesBfs() throws IOException {
        Outcome outcome = Outcome.of("check", file("a b\n"), "--algorithm", "bfs");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("bfs cannot decide chordality");
    }

    @Test
    void loadsNeitherJavaFxNorAwt() throws Exception {
        Path log = folder.resolve("classes.log");
        Process check = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        file("a b\n").toString(),
                        "--json",
                        "--interval")
                .redirectOutput(log.toFile())
                .start();
        assertThat(check.waitFor()).isZero();
        assertThat(Files.readString(log))
                .contains(" lexstep.algorithm.PartitionLexBfs ")
                .doesNotContain(" javafx.", " java.awt.");
    }

    @Test
    void runsALessonAsSavedUnlessThatDecidesNothing() throws IOException {
        assertThat(checkLesson("--algorithm", "mcs", "--start", "c", "--interval"))
                .contains("\"algorithm\":\"mcs\"", "\"order\":[\"c\",", "\"interval\":true");
        assertThat(checkLesson("--algorithm", "bfs")).contains("\"algorithm\":\"partition\"", "\"chordal\":true");
        assertThat(checkLesson("--what-if", "printed-testing"))
                .contains("\"algorithm\":\"parallel-lexbfs\"", "\"chordal\":true");
    }

    private String checkLesson(Object... run) throws IOException {
        Path lesson = folder.resolve("week.lexstep.json");
        Stream<Object> convert = Stream.of("convert", file("a b\na c\na d\nb d\nc d\n"), "--force", "-o", lesson);
        assertThat(Outcome.of(Stream.concat(convert, Stream.of(run)).toArray()).status())
                .isZero();
        return Outcome.of("check", lesson, "--json").out();
    }
}
