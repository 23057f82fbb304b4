package lexstep.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;
import lexstep.testing.Fork;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;

/** Every proof checks, and the answers are those that others have published. */
@Slow
class KnownAnswersTest {
    /** Returns what the library says of a graph, under the keys of the published answers. */
    private static Map<String, Object> provedAnswers(Graph graph) {
        Triangulation fill = Triangulation.of(graph);
        Graph filled = graph.plus(fill.fill());
        CliqueTree tree = CliqueTree.of(filled, fill.order());
        CliqueCover cover = CliqueCover.of(filled, fill.order());
        PermutationVerdict orientations = PermutationGraphs.test(graph);
        assertThat(ProofCheck.flaw(graph, fill)
                        .or(() -> ProofCheck.flaw(graph, new McsM(graph, Ties.LOWEST).triangulate()))
                        .or(() -> ProofCheck.flaw(filled, tree))
                        .or(() -> ProofCheck.flaw(filled, cover))
                        .or(() -> ProofCheck.flaw(graph, orientations)))
                .isEmpty();
        boolean chordal = fill.fill().isEmpty();
        return Map.of(
                "chordal",
                chordal,
                "interval",
                chordal && orientations.complement() instanceof Orientation,
                "comparability",
                orientations.graph() instanceof Orientation,
                "permutation",
                orientations.lines().isPresent(),
                "treewidth",
                tree.width(),
                "clique_number",
                tree.width() + 1,
                "chromatic_number",
                tree.width() + 1,
                "maximal_cliques",
                tree.cliques().size(),
                "vertex_cover",
                graph.vertexCount() - cover.independentSet().size());
    }

    /** The counts are OEIS A048192, A005975, A123416 and A123448. */
    @Test
    void allGraphsOfUpToEightVerticesGiveTheKnownCounts() throws Exception {
        Map<String, int[]> counts = new HashMap<>();
        for (int n = 1; n <= 8; n++) {
            Fork geng = Fork.run(Map.of(), List.of(Needs.program("nauty-geng").toString(), "-q", Integer.toString(n)));
            GraphFile graphs = GraphReader.parse(geng.out(), Optional.of(Format.GRAPH6));
            for (int index = 0; index < graphs.count(); index++) {
                for (Map.Entry<String, Object> answer :
                        provedAnswers(graphs.graph(index)).entrySet()) {
                    counts.computeIfAbsent(answer.getKey(), key -> new int[8])[n - 1] +=
                            answer.getValue().equals(true) ? 1 : 0;
                }
            }
        }
        assertThat(counts.get("chordal")).containsExactly(1, 2, 4, 10, 27, 94, 393, 2_119);
        assertThat(counts.get("interval")).containsExactly(1, 2, 4, 10, 27, 92, 369, 1_807);
        assertThat(counts.get("comparability")).containsExactly(1, 2, 4, 11, 33, 144, 824, 6_793);
        assertThat(counts.get("permutation")).containsExactly(1, 2, 4, 11, 33, 142, 776, 5_699);
    }

    @Test
    void theAnswersAreThoseOfOtherLibrariesAndOfACourse() throws IOException {
        List<String> lines = Files.readAllLines(Needs.sharedGraphs().resolveSibling("published.jsonl"));
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            JsonNode published = new ObjectMapper().readTree(line);
            GraphBuilder builder = new GraphBuilder();
            published.get("vertices").forEach(name -> builder.vertex(name.asText()));
            published
                    .get("edges")
                    .forEach(edge ->
                            builder.edge(edge.get(0).asText(), edge.get(1).asText()));
            provedAnswers(builder.build()).forEach((key, answer) -> {
                if (published.get("expect").has(key)) {
                    assertThat(answer)
                            .as("%s of %s", key, published.get("name"))
                            .hasToString(published.get("expect").get(key).asText());
                }
            });
        }
    }
}
