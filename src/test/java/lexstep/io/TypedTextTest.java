package lexstep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
    private static final Path TABLES = Path.of("src", "test", "resources", "lexstep", "io");

    /**
     * One text of a table.
     *
     * @param place the table and the line on which it stands, and its start
     * @param name the name of the file that it is read as
     */
    private record Example(String place, String name, String text, String meaning, boolean doubtful) {}

    @TestFactory
    Stream<DynamicTest> eachTypedTextIsReadAsMeantOrRefused() throws IOException {
        return testsIn("typed.txt");
    }

    @TestFactory
    Stream<DynamicTest> textAroundAGraphIsLeftOutUnlessItMightChangeAnEdge() throws IOException {
        return testsIn("around.txt");
    }

    @Test
    void aNoteQuotesWhatWasLeftOutWithItsLine() throws BadGraphException {
        GraphFile file = GraphReader.parse("```\n- a-b\n- b-c\n```\n\nIs this chordal?", Optional.empty());
        assertThat(file.notes(0)).singleElement().asString().contains("'Is this chordal?' on line 6", "--lines A-B");
    }

    @Test
    void aRefusalQuotesWhatMightChangeTheGraphWithItsLineAndShowsTheWayOut() {
        assertThatThrownBy(() -> GraphReader.parse("Hello!\n- a-b\n- b-c\n\nThanks. Now add a-c.", Optional.empty()))
                .hasMessageStartingWith("The text, line 5: 'Now add a-c.' might change the graph")
                .hasMessageContaining("--lines A-B");
    }

    @Test
    void aFaultInTheRowsIsBlamedOnThemAndNotOnTheGreeting() {
        assertThatThrownBy(() -> GraphReader.parse("Sure, here it is!\n\na-b\nb-\nc-a\n\nEnjoy it!", Optional.empty()))
                .hasMessageStartingWith("The text, line 4: an end is missing");
    }

    /** The decoration stands on the last line, far beyond the part of a text that its format is judged by. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "**v3000** v0",
                "`v3000` v0",
                "- v3000 v0",
                "v3000 v0 // last",
                "𝑣3000 v0",
                "“v3000” v0",
                "v3000\u200B v0"
            })
    void decorationIsTakenOffInATextOfAnySize(String lastLine) throws BadGraphException {
        String path = IntStream.range(0, 3000)
                .mapToObj(v -> "v" + v + " v" + (v + 1) + "\n")
                .collect(Collectors.joining());
        Graph cycle = GraphReader.parse(path + lastLine, Optional.empty()).graph(0);
        assertThat(List.of(cycle.vertexCount(), cycle.edgeCount())).containsExactly(3001, 3001);
    }

    @Test
    void aNoteSaysIfASentenceCountsOtherwise() throws BadGraphException {
        GraphFile file = GraphReader.parse("a-b, b-c, c-a\nThis graph has 3 vertices and 4 edges.", Optional.empty());
        assertThat(file.notes(0)).contains("Line 2 speaks of 4 edges, which is not what is listed.");
    }

    private static Stream<DynamicTest> testsIn(String table) throws IOException {
        return examples(table).stream()
                .map(example -> dynamicTest(example.place(), () -> {
                    String fromWindows = example.text().replace("\n", "\r\n") + "\r\n";
                    for (String text : List.of(example.text(), fromWindows)) {
                        assertThat(outcome(example, text)).isEqualTo(example.meaning());
                    }
                }));
    }

    private static String outcome(Example example, String text) {
        try {
            GraphFile file = Shown.read(example.name(), text);
            for (Format other :
                    file.ambiguity().map(GraphFile.Ambiguity::others).orElse(List.of())) {
                // The way out must lead somewhere.
                GraphReader.parse(text, Optional.of(other));
            }
            String graph = Shown.inAnyOrder(file.graph(0));
            return file.isDoubtful(0) == example.doubtful()
                    ? graph
                    : graph + " with the notes " + file.notes(0) + " " + file.ambiguity();
        } catch (BadGraphException refusal) {
            return refusal.line() > 0 && example.meaning().equals("refused") ? "refused" : refusal.getMessage();
        }
    }

    private static List<Example> examples(String table) throws IOException {
        List<Example> examples = new ArrayList<>();
        String heading = "";
        int number = 0;
        for (String line : Files.readAllLines(TABLES.resolve(table))) {
            number++;
            if (line.startsWith("= ") || line.startsWith("? ")) {
                heading = line;
            } else if (!heading.isEmpty() && !line.isEmpty()) {
                String[] parts = line.replace('¶', '\n').replace('⇥', '\t').split(" ¦ ", 2);
                examples.add(new Example(
                        table + ":" + number + " " + line.substring(0, Math.min(line.length(), 70)),
                        parts.length == 2 ? parts[0] : "g.txt",
                        parts[parts.length - 1],
                        Shown.inAnyOrder(heading.substring(2)),
                        heading.startsWith("?")));
            }
        }
        return examples;
    }
}
