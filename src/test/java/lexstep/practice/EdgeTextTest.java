package lexstep.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.io.GraphReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a-b, b-c",
                "c-a, b-a",
                "a-b-c-d-a",
                "v10 - v2; v2 - v1",
                "a–b, b—c",
                "10-2, 2-1",
                "a-b b-c",
                "a--b, b--c",
                "a-b, b-c.",
                "Łódź-Kraków, Kraków-Gdańsk"
            })
    void readsTheGraphThatTheDesktopReads(String text) throws Exception {
        Graph desktop = GraphReader.read(
                        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "typed", Optional.empty())
                .graph(0);

        assertThat(GraphEdits.areAlike(EdgeText.read(text), desktop)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b, b c     | missing between “a” and “b”
            New York-Rom | missing between “New” and “York”
            a-b, c-      | second vertex, after “c-”
            a-b, a-a     | join “a” to itself
            a->b         | from “>b” on
            (a,b), (b,c) | from “(a,b), (b,c)” on
            a-b. b-c     | “b.” ends in a full stop
            a-"b         | closing quotation mark
            """)
    void refusesWhatItCannotBeSureOf(String text, String reason) {
        assertThatThrownBy(() -> EdgeText.read(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anyNamesInAnyOrderComeBack() {
        List<String> names =
                List.of("z", "a-b", "", " ", "say \"x\"", "1,2", "</script>", "a\nb", "etc.", "नमस्ते", "😀", "-1");
        GraphBuilder builder = new GraphBuilder();
        names.forEach(builder::vertex);
        Graph graph =
                builder.edge(0, 1).edge(2, 3).edge(4, 11).edge(5, 6).edge(7, 8).build();

        assertThat(GraphEdits.areAlike(EdgeText.read(EdgeText.write(graph, ","), EdgeText.vertexOrder(graph)), graph))
                .isTrue();
    }
}
