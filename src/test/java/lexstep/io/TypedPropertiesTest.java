package lexstep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.testing.Slow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random graphs, written in each notation with random decoration. */
@Slow
class TypedPropertiesTest {
    private static final int SEEDS =
            Integer.getInteger("lexstep.seeds", Boolean.getBoolean("lexstep.requireAll") ? 150 : 10);
    private static final String REFUSED = "refused";

    /** Among the letters are those that are captions or entries too: E, V, N, T, x, y. */
    private static final List<String> NAMES = List.of(
            "a,b,c,d,e,f,g,h,i",
            "A,E,V,N,T,G,S,M,F",
            "s,t,u,v,w,x,y,z,n",
            "0,1,2,3,4,5,6,7,8",
            "1,2,3,4,5,6,7,8,9",
            "v1,v2,v3,v4,v5,v6,v7,v8,v10",
            "Ann,Bob,Zoë,Di,Émile,Flo,Gus,Hal,Иван",
            "New York,Oslo,São Paulo,Riga,Cape Town,Bern,Lima,La Paz,Rome");

    private static final List<String> WORDS =
            List.of(("add remove not and or if else return print void this that you are here why"
                            + " total chord cycle hole start sink isolated diagonal missing wrong yes no all other")
                    .split(" ", -1));

    private static final List<String> FOREIGN_LINES = List.of(
            "Is this graph chordal?",
            "Thanks!",
            "see the next page",
            "Hope that helps, let me know if you need more",
            "Note: all edges are undirected",
            "Zeichnen Sie den Graphen und prüfen Sie ihn.",
            "Figure 3",
            "print(len(graph))",
            "for v in graph:",
            "x = 42",
            "return result;",
            "</div>",
            "<p>A graph</p>",
            "\\caption{A graph}",
            "...",
            "}");

    static Stream<Rendering> renderings() {
        return Rendering.ALL.stream();
    }

    @ParameterizedTest
    @MethodSource("renderings")
    void theGraphComesBack(Rendering rendering) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(31L * seed + rendering.title().hashCode());
            Graph graph = graph(rendering, random);
            String text = decorated(rendering, graph, random);
            assertThat(readings(text)).as("%s", text).contains(Shown.inAnyOrder(graph));
        }
    }

    @ParameterizedTest
    @MethodSource("renderings")
    void aForeignLineGivesTheGraphOrARefusal(Rendering rendering) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(37L * seed + rendering.title().hashCode());
            Graph graph = graph(rendering, random);
            List<String> lines =
                    new ArrayList<>(decorated(rendering, graph, random).lines().toList());
            lines.add(random.nextInt(lines.size() + 1), any(FOREIGN_LINES, random));
            String text = String.join("\n", lines);
            assertThat(readings(text)).as("%s", text).containsAnyOf(Shown.inAnyOrder(graph), REFUSED);
        }
    }

    /** What a name means is no evidence against a row, so a graph may be one of English words. */
    @ParameterizedTest
    @ValueSource(strings = {"%s %s", "%s, %s", "%s - %s", "%s -> %s", "%s-%s", "(%s, %s)"})
    void aGraphOfOrdinaryWordsComesBack(String row) {
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Random random = new Random(41L * seed + row.hashCode());
            List<String> names = new ArrayList<>(WORDS);
            Collections.shuffle(names, random);
            GraphBuilder builder = new GraphBuilder();
            StringBuilder text = new StringBuilder();
            for (int v = 1, n = random.nextInt(4, 10); v < n; v++) {
                String earlier = names.get(random.nextInt(v));
                builder.edge(earlier, names.get(v));
                text.append(row.formatted(earlier, names.get(v))).append('\n');
            }
            assertThat(readings(text.toString())).as("%s", text).contains(Shown.inAnyOrder(builder.build()));
        }
    }

    /** Returns what the text is read as. Only a first line that may be a header, as 4 3 may, counts both ways. */
    private static List<String> readings(String text) {
        try {
            GraphFile file = GraphReader.parse(text, Optional.empty());
            boolean counted = file.ambiguity()
                    .filter(doubt -> doubt.sentence().contains("read as a header"))
                    .isPresent();
            GraphFile other = counted ? GraphReader.parse(text, Optional.of(Format.EDGE_LIST_WITHOUT_HEADER)) : file;
            return List.of(Shown.inAnyOrder(file.graph(0)), Shown.inAnyOrder(other.graph(0)));
        } catch (BadGraphException refusal) {
            return List.of(REFUSED, refusal.getMessage());
        }
    }

    /** Returns a connected graph: a random tree, and some more edges. */
    private static Graph graph(Rendering rendering, Random random) {
        String[] names = any(NAMES.subList(0, NAMES.size() - (rendering.spacedNames() ? 0 : 1)), random)
                .split(",", -1);
        int n = 4 + random.nextInt(names.length - 3);
        GraphBuilder builder = new GraphBuilder();
        builder.vertex(names[0]);
        for (int v = 1; v < n; v++) {
            builder.edge(names[random.nextInt(v)], names[v]);
        }
        for (int more = random.nextInt(2 * n); more > 0; more--) {
            builder.edge(random.nextInt(n), random.nextInt(n));
        }
        return builder.build();
    }

    private static String decorated(Rendering rendering, Graph graph, Random random) {
        String text = rendering.writer().apply(graph);
        if (rendering.listable()) {
            String marker = any(List.of("", "", "- ", "* ", "• ", "%d. ", "%d) ", "  "), random);
            String comment = any(List.of(" # checked", " // by hand"), random);
            text = Rendering.withEach(
                    text,
                    (line, index) -> marker.formatted(index + 1) + line + (random.nextInt(6) == 0 ? comment : ""));
        }
        if (!text.startsWith("flowchart") && !text.startsWith("{\"")) {
            text = any(List.of("", "", "# From the lecture\n", "\n\n"), random) + text;
            text = text.replaceFirst(" ", any(List.of(" ", " ", "\u00A0", "\u200B ", "\u2009"), random));
        }
        text = random.nextInt(4) == 0 ? "```\n" + text + "\n```" : text;
        text = random.nextBoolean() ? text : text.replaceFirst("ë", Normalizer.normalize("ë", Normalizer.Form.NFD));
        return random.nextInt(4) == 0 ? text.replace("\n", "\r\n") + "\r\n" : text;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
