package lexstep.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lexstep.io.Shown.gzip;
import static lexstep.io.Shown.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class LimitsTest {
    /** Files in which %d is the number of vertices. */
    private static final List<String> VERTEX_COUNTS = List.of(
            "p edge %d 0",
            "p tw %d 0",
            "%d 1\n1 2",
            "*Vertices %d",
            "SECTION Graph\nNodes %d\nEdges 0\nEND",
            "%%%%MatrixMarket matrix coordinate pattern general\n%1$d %1$d 0");

    private static final List<String> EDGE_COUNTS = List.of(
            "p edge 5 %d",
            "p tw 5 %d",
            "SECTION Graph\nNodes 5\nEdges %d\nEND",
            "%% sym unweighted\n%% %d 5 5\n1 2",
            "%%%%MatrixMarket matrix coordinate pattern general\n5 5 %d");

    @Test
    void underASmallHeap() {
        Fork.call(Map.of(), LimitsTest.class, "withLittleMemory", "-Xmx256m");
    }

    static void withLittleMemory() throws Exception {
        for (String form : VERTEX_COUNTS) {
            assertRefused("g", form.formatted(5_000_001), "too many vertices: the limit is 5,000,000");
            assertRefused("g", form.formatted(Long.MAX_VALUE), "too many vertices");
            assertThat(read("g", form.formatted(5_000_000)).graph(0).vertexCount())
                    .isEqualTo(5_000_000);
        }
        for (String form : EDGE_COUNTS) {
            assertRefused("g", form.formatted(100_000_001), "too many edges: the limit is 100,000,000");
            // A count within the limit must not be believed either, before the edges are there.
            assertRefused("g", form.formatted(100_000_000), "100000000");
        }
        assertRefused("g.metis", "5000001 0", "too many vertices");
        assertRefused("g.json", "{\"n\": 5000001, \"edges\": []}", "too many vertices");
        assertRefused("g.s6", ":~~?~~~~~", "too many vertices");

        assertRefused("g.dot", biclique(10_001), "too many edges");
        assertRefused("g.dot", biclique(9_000), "MB of memory");
        assertThatThrownBy(() -> read("g.gz", gzipOfAGigabyte())).hasMessageContaining("MB of memory");
        assertThat(read("g", "a b").graph(0).edgeCount())
                .as("reading goes on afterwards")
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g.dot     | graph {                              | {     | }    | }                  | 1
            g.gml     | graph [                              | a [   | ]    | ]                  | 1
            g.graphml | <graphml><graph>                     | <a>   | </a> | </graph></graphml> | 2
            g.gexf    | <gexf><graph>                        | <a>   | </a> | </graph></gexf>    | 2
            g.json    | {"nodes": [], "links": [], "other":  | [     | ]    | }                  | 1
            """)
    void nestingEndsAt200(String name, String start, String open, String close, String end, int outer)
            throws Exception {
        int inner = 200 - outer;
        assertThat(read(name, start + open.repeat(inner) + close.repeat(inner) + end)
                        .count())
                .isOne();
        assertRefused(
                name, start + open.repeat(inner + 1) + close.repeat(inner + 1) + end, "nesting: the limit is 200");
        assertRefused(name, start + open.repeat(100_000), "nesting");
    }

    @Test
    void bracketsAndEventsHaveTheSameLimit() {
        assertRefused("g", "[".repeat(100_000), "nesting");
        assertRefused("g", "[" + "a=".repeat(100_000), "nesting");
        assertRefused("g", "DGS004\ng 0 0\nan a x=" + "{".repeat(100_000), "nesting");
    }

    @ParameterizedTest
    @CsvSource({"graphml,<graph><node id='%s'/></graph>", "gexf,<graph><nodes><node id='%s'/></nodes></graph>"})
    void xmlFetchesAndExpandsNothing(String root, String body, @TempDir Path folder) throws Exception {
        Path dtd = Files.writeString(folder.resolve("names.dtd"), "<!ENTITY e 'fetched'>");
        Path word = Files.writeString(folder.resolve("word.txt"), "fetched");
        String element = "\n<" + root + ">" + body + "</" + root + ">";
        for (String doctype : List.of(
                "SYSTEM '" + dtd.toUri() + "'",
                "[<!ENTITY e SYSTEM '" + word.toUri() + "'>]",
                "[<!ENTITY a 'aaaa'><!ENTITY e '&a;&a;&a;&a;'>]")) {
            String prolog = "<?xml version='1.0'?><!DOCTYPE " + root + " " + doctype + ">";
            assertRefused("g.xml", prolog + element.formatted("&e;"), "line 2: bad XML");
            assertThat(read("g.xml", prolog + element.formatted("&lt;&#65;"))
                            .graph(0)
                            .name(0))
                    .isEqualTo("<A");
        }
    }

    private static String biclique(int side) {
        String numbers = IntStream.range(0, side).mapToObj(v -> " %" + v).collect(Collectors.joining());
        return "graph { {" + numbers.replace('%', 'a') + "} -- {" + numbers.replace('%', 'b') + "} }";
    }

    /** Gzip files may be joined end to end. */
    private static byte[] gzipOfAGigabyte() throws Exception {
        byte[] megabyte = gzip("1 2\n".repeat(1 << 18).getBytes(UTF_8));
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        IntStream.range(0, 1024).forEach(part -> all.writeBytes(megabyte));
        return all.toByteArray();
    }

    private static void assertRefused(String name, String text, String cause) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(BadGraphException.class)
                .hasMessageContaining(cause);
    }
}
