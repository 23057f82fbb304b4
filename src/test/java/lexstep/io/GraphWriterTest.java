package lexstep.io;

import static lexstep.io.Shown.names;
import static lexstep.io.Shown.neighbours;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.testing.NetworkX;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Slow
class GraphWriterTest {
    private static final int SEEDS = Integer.getInteger("lexstep.seeds", 400);

    static Stream<Format> writable() {
        return Arrays.stream(Format.values()).filter(Format::isWritable);
    }

    @ParameterizedTest
    @MethodSource("writable")
    void whatIsWrittenIsReadBackOrSaidToBeLost(Format format) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertRoundTrip(AwkwardGraphs.of(seed), format);
        }
    }

    /** Small numbered graphs are where an edge list can look like a header, a matrix or METIS. */
    @ParameterizedTest
    @MethodSource("writable")
    void everySmallGraphAndALargeOneComeBack(Format format) throws Exception {
        for (Graph graph : TestGraphs.allLabelled(4).toList()) {
            assertRoundTrip(graph, format);
        }
        assertRoundTrip(Generators.generate(Generators.Kind.SPARSE, 600, 1), format);
    }

    @ParameterizedTest
    @MethodSource("writable")
    void aFileIsGzippedIfItsNameSaysSo(Format format, @TempDir Path folder) throws Exception {
        Graph graph = TestGraphs.random(70, 0.2, 1);
        Path file = folder.resolve("g." + format.extensions().get(0) + ".GZ");
        GraphWriter.write(graph, file);
        assertThat(file).binaryContent().startsWith(0x1F, 0x8B);
        assertThat(neighbours(GraphReader.read(file, Optional.empty()).graph(0)))
                .isEqualTo(neighbours(graph));
    }

    @Test
    void namesThatNoTextFileHoldsAreSaidToBeLost() throws Exception {
        Graph graph = new GraphBuilder().edge("bell\u0007", "half\uD83D").build();
        assertThat(GraphWriter.write(graph, Format.GRAPHML, new StringWriter()))
                .containsExactly("GraphML cannot hold these names, so the vertices are numbered from 0, in order.");
        assertThat(names(Shown.read("g.json", written(graph, Format.JSON)).graph(0)))
                .isEqualTo(names(graph));
    }

    @Test
    void networkXReadsWhatIsWritten(@TempDir Path folder) throws Exception {
        Graph graph = new GraphBuilder()
                .edge("Zoë & <Co>", "a\\b \"c\"")
                .edge("Zoë & <Co>", "图")
                .build();
        for (String name : List.of("g.graphml", "g.gml", "g.json")) {
            GraphWriter.write(graph, folder.resolve(name));
        }
        GraphWriter.write(TestGraphs.letters("ab ac bd e"), folder.resolve("g.g6"));
        String script = """
                for g in (nx.read_graphml('g.graphml'), nx.read_gml('g.gml'),
                          nx.node_link_graph(json.load(open('g.json'))), nx.read_graph6('g.g6')):
                    print(len(g), json.dumps(list(g.edges)))
                """;
        String named = "3 [[\"Zo\\u00eb & <Co>\", \"a\\\\b \\\"c\\\"\"], [\"Zo\\u00eb & <Co>\", \"\\u56fe\"]]";
        assertThat(NetworkX.run(folder, script)).containsExactly(named, named, named, "5 [[0, 1], [0, 2], [1, 3]]");
    }

    private static void assertRoundTrip(Graph graph, Format format) throws Exception {
        StringWriter text = new StringWriter();
        List<String> losses = GraphWriter.write(graph, format, text);
        GraphFile file = Shown.read("g." + format.extensions().get(0), text.toString());
        Graph read = file.graph(0);
        boolean sameNames = names(read).equals(names(graph));
        List<String> lost = new ArrayList<>();
        if (!sameNames) {
            lost.add("names");
        }
        if (!read.positions().equals(graph.positions())) {
            lost.add("positions");
        }
        assertThat(neighbours(read)).as("%s", text).isEqualTo(neighbours(graph));
        assertThat(file.ambiguity()).as("%s", text).isEmpty();
        assertThat(losses)
                .as("%s", text)
                .hasSameSizeAs(lost)
                .zipSatisfy(lost, (loss, what) -> assertThat(loss).contains(what));
        assertThat(sameNames || mayLoseNames(graph, format)).as("%s", text).isTrue();
        assertThat(lost.contains("positions")
                        && List.of(Format.GRAPHML, Format.GML, Format.DOT, Format.JSON)
                                .contains(format))
                .as("%s", text)
                .isFalse();
    }

    private static boolean mayLoseNames(Graph graph, Format format) {
        boolean blank = IntStream.range(0, graph.vertexCount())
                .anyMatch(v -> graph.name(v).isBlank());
        return format == Format.DIMACS || format == Format.GRAPH6 || (format == Format.GML && blank);
    }

    private static String written(Graph graph, Format format) throws IOException {
        StringWriter text = new StringWriter();
        GraphWriter.write(graph, format, text);
        return text.toString();
    }
}
