package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Comparability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowUpFlagsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> KEYS = List.of(
            "fill",
            "cliques",
            "clique_tree",
            "width",
            "independent_set",
            "clique_cover",
            "comparability",
            "orientation",
            "forcing_chain",
            "cocomparability",
            "co_orientation",
            "co_forcing_chain",
            "permutation",
            "permutation_orders");

    @TempDir
    Path folder;

    private Path file(String edges) throws IOException {
        return Files.writeString(folder.resolve("graph.txt"), edges.replace(", ", "\n") + "\n");
    }

    private static Outcome withAll(Object... args) {
        return Outcome.of(Stream.concat(Stream.of(args), Stream.of("--clique-tree", "--independent-set", "--orient"))
                .toArray());
    }

    /** Returns the follow-ups' keys in lines of JSON, with single quotes. */
    private static String found(Outcome outcome) throws IOException {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        for (String line : outcome.out().lines().toList()) {
            JsonNode fields = JSON.readTree(line);
            KEYS.stream().filter(fields::has).forEach(key -> found.put(key, fields.get(key)));
        }
        return found.toString().replace('"', '\'');
    }

    @Test
    void aChordalGraphHasNoFillAndGetsItsIndependentSet() throws IOException {
        assertThat(found(withAll("check", file("a b, b c"), "--json")))
                .startsWith(
                        "{fill=[], cliques=[['a','b'],['b','c']], clique_tree=[[0,1]], width=1, independent_set=['c','a'], clique_cover=[['c','b'],['a']], comparability=true")
                .contains("permutation=true, permutation_orders=");
    }

    @Test
    void aPentagonIsFilledAndHasTwoForcingChains() throws IOException {
        Path pentagon = file("a b, b c, c d, d e, e a");
        assertThat(found(withAll("check", pentagon, "--json")))
                .contains(
                        "fill=[['b','e'],['e','c']]",
                        "width=2, comparability=false, forcing_chain=",
                        "co_forcing_chain=",
                        "permutation=false")
                .doesNotContain("independent_set", "orientation");
        assertThat(withAll("check", pentagon).out()).contains("width              2 (an upper bound on the treewidth)");
    }

    @Test
    void traceEndsEachStageWithWhatCheckSays() throws IOException {
        for (String sample : List.of("samples/first.dot", "samples/mesh.dot")) {
            for (String algorithm : List.of("parallel-lexbfs", "mcs")) {
                assertThat(found(withAll("trace", sample, "--algorithm", algorithm, "--device", "cpu", "--seed", 3)))
                        .contains("clique_tree")
                        .isEqualTo(found(withAll(
                                "check", sample, "--json", "--algorithm", algorithm, "--device", "cpu", "--seed", 3)));
            }
        }
    }

    @Test
    void aLessonKeepsItsFollowUps() throws IOException {
        Path lesson = folder.resolve("week7.lexstep.json");
        assertThat(withAll("convert", "samples/first.dot", "-o", lesson).status())
                .isZero();
        assertThat(found(Outcome.of("check", lesson, "--json", "--device", "cpu")))
                .contains("clique_tree", "clique_cover", "permutation");
    }

    @Test
    void aWhatIfHasNoFollowUps() {
        Outcome outcome = withAll("trace", "samples/first.dot", "--what-if", "printed-kernel4");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("a run with --what-if ends at its verdict");
    }

    @Test
    void aGraphPastTheLimitIsRefusedInOneLine() throws IOException {
        Path path = file(IntStream.range(0, Comparability.MAX_VERTICES)
                .mapToObj(v -> v + " " + (v + 1))
                .collect(Collectors.joining(", ")));
        Outcome outcome = Outcome.of("check", path, "--orient");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .isEqualTo("lexstep: Orientation is limited to 5,000 vertices, and this graph has 5,001.\n");
    }
}
