package lexstep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.jgrapht.alg.clique.ChordalGraphMaxCliqueFinder;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Reads files that other projects wrote, and inputs as people paste them. Each folder has a table, expected.tsv, whose
 * rows give a file's right figures and say whether it may be refused instead. Every row is a test of its own.
 */
@Slow
class SharedGraphsTest {
    /** The outcomes that each value of the column "must" allows. */
    private static final Map<String, List<Outcome>> ALLOWED = Map.of(
            "read", List.of(Outcome.READ),
            "refused", List.of(Outcome.REFUSED),
            "read-or-refused", List.of(Outcome.READ, Outcome.REFUSED),
            "told", List.of(Outcome.READ, Outcome.REFUSED, Outcome.MISREAD_WITH_A_WARNING));

    private enum Outcome {
        READ,
        REFUSED,
        MISREAD_WITH_A_WARNING,
        MISREAD_IN_SILENCE
    }

    @TestFactory
    Stream<DynamicTest> filesOfOtherProjects() throws IOException {
        return rowsOf(Needs.sharedGraphs());
    }

    @TestFactory
    Stream<DynamicTest> pastedTexts() throws IOException {
        return rowsOf(Needs.sharedGraphs().resolveSibling("pasted"));
    }

    @TestFactory
    Stream<DynamicTest> textsAmongProseAndWorkbooks() throws IOException {
        return rowsOf(Needs.sharedGraphs().resolveSibling("inputs"));
    }

    @Test
    void everyMalformedFileIsRefusedWithALine() throws IOException {
        try (Stream<Path> files = Files.list(Needs.sharedGraphs().resolve("malformed"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThatThrownBy(() -> GraphReader.read(file, Optional.empty()))
                            .isInstanceOf(BadGraphException.class)
                            .hasMessageMatching(".*, line \\d+: .+"));
        }
    }

    private static Stream<DynamicTest> rowsOf(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        return lines.stream()
                .skip(1)
                .map(line -> byColumn(lines.get(0), line))
                .map(row -> dynamicTest(row.get("file"), () -> check(folder.resolve(row.get("file")), row)));
    }

    private static Map<String, String> byColumn(String header, String line) {
        List<String> names = List.of(header.split("\t"));
        List<String> cells = List.of(line.split("\t"));
        Map<String, String> row = new HashMap<>();
        for (int column = 0; column < cells.size(); column++) {
            row.put(names.get(column), cells.get(column));
        }
        return row;
    }

    private static void check(Path input, Map<String, String> row) {
        List<Outcome> allowed = ALLOWED.get(row.getOrDefault("must", "read"));
        try {
            GraphFile file = GraphReader.read(input, Optional.empty());
            Map<String, String> figures = figuresOf(file.graph(0));
            figures.keySet().retainAll(row.keySet());
            Outcome misread = file.isDoubtful(0) ? Outcome.MISREAD_WITH_A_WARNING : Outcome.MISREAD_IN_SILENCE;
            assertThat(row.entrySet().containsAll(figures.entrySet()) ? Outcome.READ : misread)
                    .as("%s gave %s", row, figures)
                    .isIn(allowed);
        } catch (BadGraphException refusal) {
            assertThat(Outcome.REFUSED).as(refusal.getMessage()).isIn(allowed);
        }
    }

    /** Returns a graph's figures under the names of their columns. JGraphT supplies the verdict and the clique. */
    private static Map<String, String> figuresOf(Graph graph) {
        var clique = new ChordalGraphMaxCliqueFinder<>(TestGraphs.toJGraphT(graph)).getClique();
        return new HashMap<>(Map.of(
                "vertices", Integer.toString(graph.vertexCount()),
                "edges", Integer.toString(graph.edgeCount()),
                "chordal", Boolean.toString(clique != null),
                "clique_number", clique == null ? "-" : Integer.toString(clique.size())));
    }
}
