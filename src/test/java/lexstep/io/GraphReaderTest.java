package lexstep.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lexstep.io.Shown.edges;
import static lexstep.io.Shown.gzip;
import static lexstep.io.Shown.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Slow
class GraphReaderTest {
    @ParameterizedTest(name = "{1}")
    @MethodSource("lexstep.io.Examples#good")
    void readsAsMeant(String name, String text, String format, String graph, String rivals) throws Exception {
        GraphFile file = read(name, text + "\n");
        List<Format> others = file.ambiguity().map(GraphFile.Ambiguity::others).orElse(List.of());
        String offered = others.stream().map(Format::id).collect(Collectors.joining(" "));
        assertThat(List.of(file.format().id(), edges(file.graph(0)), offered)).containsExactly(format, graph, rivals);
        for (Format other : others) {
            assertThat(edges(GraphReader.parse(text, Optional.of(other)).graph(0)))
                    .as(other.id())
                    .isNotEmpty();
        }
        for (byte[] saved : List.of(
                text.getBytes(UTF_8),
                ("\uFEFF" + text.replace("\n", "\r\n") + "\r\n\r\n").getBytes(UTF_8),
                ("\n" + text.replace('\n', '\r')).getBytes(UTF_8),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                text.getBytes(UTF_16BE),
                gzip(text.getBytes(UTF_8)))) {
            assertThat(edges(read(name.toUpperCase(Locale.ROOT), saved).graph(0)))
                    .isEqualTo(graph);
        }
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("lexstep.io.Examples#bad")
    void refusesWithLineAndCause(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text + "\n"))
                .isInstanceOf(BadGraphException.class)
                .hasMessageStartingWith(name + ", " + message);
    }

    @Test
    void theOtherReadingCanBeForced() throws Exception {
        String text = "4 2\n0 1\n1 2\n";
        Format other = read("g", text).ambiguity().orElseThrow().others().get(0);
        assertThat(edges(GraphReader.parse(text, Optional.of(other)).graph(0))).isEqualTo("0~1 1~2 2~4");
    }

    @Test
    void saysWhatIsDropped() throws Exception {
        assertThat(read("g", "digraph { a -> b -> a -> a }").notes(0))
                .containsExactly("Dropped the edges' directions, 1 loop and 1 repeated edge.");
        assertThat(read("g", "a: b\nb: a").notes(0)).isEmpty();
        assertThat(read("g", "5 4\n1 2\n2 3").notes(0))
                .singleElement()
                .asString()
                .contains("4 edges, but 2 follow");
    }

    @Test
    void warnsOfWhatLooksWrong() throws Exception {
        assertThat(read("g", "# Nodes: 3 Edges: 3\n1 2\n2 3").notes(0))
                .containsExactly("A comment counts 3 edges, but the file has only 2.");
        assertThat(read("g", "Zoë Bob\nBob ZOE\u0308").notes(0))
                .singleElement()
                .asString()
                .contains("and 'Zoë' were read as different vertices.");
        assertThat(read("g", "1.5 2\n2 7\n7.0 2").notes(0))
                .singleElement()
                .asString()
                .startsWith("'7.0' and '7' were read as different vertices.");
        assertThat(read("g", "1 2\n2 3\n3 n/a").notes(0))
                .singleElement()
                .asString()
                .startsWith("'n/a' on line 3 was read as a missing value");
        assertThat(read("g", "a A\nA b").notes(0)).isEmpty();
        assertThat(read("g", "1 2 3;4 5 6").notes(0))
                .anyMatch(note -> note.startsWith("'1 2 3' on line 1 was read as one name."));
        assertThat(read("g", "3 2\n1 2\n2 3\n0 0").notes(0)).anyMatch(note -> note.endsWith("2 edges, but 3 follow."));
    }

    @Test
    void namesAreComposedAndWholeNumbersPlainExceptInALesson() throws Exception {
        String decomposed = "Zoe\u0308";
        String graph = "\"nodes\": [{\"id\": \"" + decomposed + "\"}, {\"id\": \"2.0\"}], \"links\": []}";
        assertThat(Shown.names(read("g", "{" + graph).graph(0))).containsExactly("Zoë", "2.0");
        assertThat(Shown.names(
                        read("g", "{\"lexstep\": {\"version\": 1}, " + graph).graph(0)))
                .containsExactly(decomposed, "2.0");
        assertThat(edges(read("g", "1 2.0\n2 3.0").graph(0))).isEqualTo("1~2 2~3");
    }

    @Test
    void graphOnlinesNamesAndPlacesAreInAttributes() throws Exception {
        Graph graph = read("g", """
                <graphml><graph><nodes>
                <node id="0" mainText="Ann" positionX="1" positionY="2"/><node id="1" mainText="Bob" positionX="3" positionY="4"/>
                </nodes><edges><edge source="0" target="1"/></edges></graph></graphml>""").graph(0);
        assertThat(edges(graph)).isEqualTo("Ann~Bob");
        assertThat(graph.positions()).contains(List.of(new Point(1, 2), new Point(3, 4)));
    }

    @Test
    void readsCodePagesAndSaysSo() throws Exception {
        GraphFile western = read("g", "Zoë Šárka\nZoë José".getBytes(Charset.forName("windows-1252")));
        assertThat(edges(western.graph(0))).isEqualTo("José~Zoë Zoë~Šárka");
        assertThat(western.notes(0)).singleElement().asString().contains("windows-1252");
        String russian = "москва новгород\nновгород смоленск\nсмоленск вологда\nвологда кострома\n";
        assertThat(Shown.names(read("g", russian.getBytes(Charset.forName("windows-1251")))
                        .graph(0)))
                .contains("москва");
    }

    @Test
    void refusesWhatIsNotText() throws IOException {
        byte[] packed = gzip("1 2\n".repeat(100).getBytes(UTF_8));
        assertThatThrownBy(() -> read("g", Arrays.copyOf(packed, packed.length - 9)))
                .hasMessageContaining("gzip");
        assertThatThrownBy(() -> read("g", new byte[] {'1', '\n', 1, 2, 3}))
                .hasMessageContaining("line 2: this is binary");
        byte[] stray = "Zoë José\nJosé x".getBytes(UTF_8);
        stray[stray.length - 1] = (byte) 0xE9;
        assertThatThrownBy(() -> read("g", stray)).hasMessageContaining("line 2: the text is not valid UTF-8");
        assertThatThrownBy(() -> read("g", " \n")).hasMessage("g: it is empty");
    }

    @Test
    void usesPositionsOnlyIfAllHaveOne() throws Exception {
        assertThat(read("g", "graph { a [pos=\"1,2!\"] b [pos=\"3,0\"] }")
                        .graph(0)
                        .positions())
                .contains(List.of(new Point(1, -2), new Point(3, 0)));
        assertThat(read("g", "graph { a [pos=\"1,2\"] b }").graph(0).positions())
                .isEmpty();
        assertThat(read("g", "*Vertices 2\n1 a 0 0\n2 b 0 0\n").graph(0).positions())
                .isEmpty();
        String yEd = "<graphml><graph><node id='n0'><data key='d'><y:ShapeNode>"
                + "<y:Geometry x='10' y='20' width='4' height='6'/><y:NodeLabel>Ann<y:LabelModel/>\n</y:NodeLabel>"
                + "</y:ShapeNode></data></node></graph></graphml>";
        assertThat(read("g", yEd).graph(0).positions()).contains(List.of(new Point(12, 23)));
        assertThat(read("g", yEd).graph(0).name(0)).isEqualTo("Ann");
    }

    @Test
    void givesEachGraphOfAFile() throws Exception {
        GraphFile file = read("g", "graph first { a } graph { b -- c }");
        assertThat(List.of(file.title(0), file.title(1), edges(file.graph(1))))
                .containsExactly("first", "Graph 2", "b~c");
        assertThat(edges(read("g", "0 1 1\n1 0 1\n1 1 0\n\n0 1\n1 0").graph(1))).isEqualTo("0~1");
        assertThat(edges(read("g", "1: 2\n2: 1\n\n1: 3\n3: 1").graph(1))).isEqualTo("1~3");
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> GraphReader.parse("1 2", Optional.empty()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aJsonGraphOfEdgesAloneKeepsItsName() throws Exception {
        assertThat(read("g.json", "{\"name\": \"Alpha\", \"edges\": [[1, 2]]}").title(0))
                .isEqualTo("Alpha");
    }
}
