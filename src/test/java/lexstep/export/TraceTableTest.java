package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import lexstep.trace.run.Algorithm;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class TraceTableTest {
    @TempDir
    Path folder;

    /** The labels are worked out here from the definition, given only the order in the table's second column. */
    @ParameterizedTest
    @EnumSource(Notation.class)
    void theChangesAreThoseThatTheDefinitionOfLexBfsGives(Notation notation) throws IOException {
        Graph graph = TestGraphs.firstSample();
        int n = graph.vertexCount();
        List<CSVRecord> rows = csv(Runs.of(Lesson.of(graph).withOptions(Runs.ON_CPU.withNotation(notation))));

        assertThat(rows.get(0).values()).startsWith("iteration", "vertex");
        Map<String, List<String>> labels = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            names.add(graph.name(v));
            labels.put(graph.name(v), new ArrayList<>());
        }
        for (int iteration = 1; iteration <= n; iteration++) {
            CSVRecord row = rows.get(iteration);
            labels.remove(row.get(1));
            Map<String, String> expected = new HashMap<>();
            for (int v : graph.neighbours(names.indexOf(row.get(1))).toArray()) {
                List<String> label = labels.get(graph.name(v));
                if (label != null) {
                    label.add(Integer.toString(notation == Notation.TEXTBOOK ? n + 1 - iteration : n - iteration));
                    expected.put(graph.name(v), "(" + String.join(", ", label) + ")");
                }
            }
            assertThat(row.get(0)).isEqualTo(Integer.toString(iteration));
            assertThat(labelsIn(row.get(3))).as(row.toString()).isEqualTo(expected);
        }
        assertThat(rows.get(1).get(4))
                .isEqualTo(notation.either("( ) {e, f, h}; (7) {b, c, d, g}", "(8) {b, c, d, g}; ( ) {e, f, h}"));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everySearchHasARowForEachVertexAndListsTheUnvisitedOnes(Algorithm algorithm) throws IOException {
        List<CSVRecord> rows =
                csv(Runs.of(Lesson.of(TestGraphs.firstSample()).withOptions(Runs.ON_CPU.withAlgorithm(algorithm))));

        assertThat(rows).hasSize(9);
        assertThat(Files.readString(folder.resolve("table.csv"))).matches("\\p{ASCII}*");
        for (int iteration = 1; iteration < 8; iteration++) {
            String members = rows.get(iteration).get(4).replaceAll("(^|})[^{]*\\{?", ", ");
            assertThat(members.substring(2).split(", "))
                    .containsExactlyInAnyOrderElementsOf(rows.subList(iteration + 1, 9).stream()
                            .map(later -> later.get(1))
                            .toList());
        }
    }

    @Test
    void namesStayTextInEveryFormat() throws Exception {
        List<String> names = new ArrayList<>(Runs.AWKWARD_NAMES);
        names.addAll(List.of("=1+1", "*x*|[y]"));
        Runs run = Runs.star(names);

        assertThat(csv(run).stream().map(row -> row.get(1))).contains("'=1+1", "</script>", "\"q\"", "東京");
        String markdown = Files.readString(write(run, "table.md"));
        assertThat(TextContentRenderer.builder()
                        .build()
                        .render(Parser.builder().build().parse(markdown)))
                .contains(names);
        assertThat(markdown.lines().skip(2)).allMatch(row -> row.split("(?<!\\\\)\\|").length == 5);
        write(run, "table.tex");
        Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "table.tex");
        assertThat(Tools.textOf(folder.resolve("table.pdf"))).contains(names);
        assertThat(Tools.textOf(write(run, "drawn.pdf"))).contains(names);
    }

    @Test
    void aSpreadsheetReadsTheNamesAsTheyAre() throws IOException {
        Runs run = Runs.star(List.of("Łódź", "-3", "-3+4", "a;=b"));

        assertThat(Files.readString(write(run, "marked.csv"))).startsWith("\uFEFFiteration,vertex");
        assertThat(csv(run).stream().map(row -> row.get(1))).contains("Łódź", "-3", "'-3+4", "a;'=b");
    }

    @Test
    void longNamesStayInTheirColumnsAndInTheFontOfTheLecturersDocument() throws Exception {
        write(
                Runs.star(List.of("Lamberteschi", "MademoiselleGillenormandTheElder", "x_1", "n".repeat(60))),
                "table.tex");
        Files.writeString(folder.resolve("notes.tex"), """
                \\documentclass{article}\\renewcommand{\\familydefault}{\\sfdefault}
                \\begin{document}\\input{table}\\end{document}
                """);

        String log = Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "notes.tex");

        assertThat(log).doesNotContain("Overfull \\hbox");
        assertThat(Tools.textOf(folder.resolve("notes.pdf"))).containsPattern("1 +Lamberteschi ");
        assertThat(Tools.run(folder, "pdffonts", "notes.pdf"))
                .contains("LMSans")
                .doesNotContain("LMRoman");
    }

    @Test
    void theFirstSampleFitsOnOnePage() throws Exception {
        Runs run = Runs.firstSample();

        assertThat(Tools.textOf(write(run, "table.pdf")).split("\f"))
                .singleElement()
                .asString()
                .contains("New labels", "⟨7, 6, 5⟩");
        assertThatThrownBy(() -> write(run, "table.txt")).hasMessageContaining(".pdf, .tex, .md or .csv");
        assertThatThrownBy(() -> run.export(run.request(ExportFormat.TABLE, "42")))
                .hasMessageContaining("none of the chosen steps");
    }

    private static Map<String, String> labelsIn(String changes) {
        return changes.isEmpty()
                ? Map.of()
                : List.of(changes.split("; ")).stream()
                        .map(change -> change.split(": "))
                        .flatMap(change ->
                                List.of(change[1].split(", ")).stream().map(name -> Map.entry(name, change[0])))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private List<CSVRecord> csv(Runs run) throws IOException {
        return CSVParser.parse(Files.readString(write(run, "table.csv")), CSVFormat.RFC4180)
                .getRecords();
    }

    private Path write(Runs run, String name) {
        return run.write(ExportFormat.TABLE, "0-", folder.resolve(name));
    }
}
