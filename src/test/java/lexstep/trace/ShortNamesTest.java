package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.testing.CrowdedGraphs;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class ShortNamesTest {
    @Test
    void aTagIsAsShortAsItCanBeWithoutSuggestingAnotherVertex() {
        assertThat(tags("Marguerite", "Valjean")).containsExactly("Mar", "Val");
        assertThat(tags("Marguerite", "Marius")).containsExactly("Marg", "Mari");
        assertThat(tags("Jon Snow", "Jon Arryn", "Jojen Stark")).containsExactly("JSn", "JA", "JSt");
        assertThat(tags("Ann", "Annette", "12345", "node12", "node123"))
                .containsExactly("Ann", "Anne", "12345", "n12", "n123");
    }

    @Test
    void namesThatNoAbbreviationTellsApartAreNumbered() {
        assertThat(tags("Rhaegar Targaryen", "Rhaegar Targaryan", "----", "++++"))
                .doesNotHaveDuplicates()
                .endsWith("?1", "?2");
    }

    @Test
    void thousandsOfNamesStillGetATagEach() {
        String[] names = IntStream.range(0, 3000)
                .mapToObj(v -> "station " + Integer.toString(v, 36))
                .toArray(String[]::new);
        assertThat(tags(names)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(names = {"TOWNS", "MISERABLES", "THRONES"})
    void noTagBeginsTheNameOfAnotherVertexUnlessItIsAWholeWordOfItsOwn(CrowdedGraphs crowd) {
        Graph graph = crowd.graph();
        List<String> tags = tags(graph);
        assertThat(tags).doesNotHaveDuplicates();
        for (int v = 0; v < graph.vertexCount(); v++) {
            String own = graph.name(v);
            String tag = tags.get(v).toLowerCase(Locale.ROOT);
            if (!own.startsWith(tags.get(v) + " ")) {
                assertThat(IntStream.range(0, graph.vertexCount()).mapToObj(graph::name))
                        .as("the tag of " + own)
                        .noneMatch(name -> !name.equals(own)
                                && name.toLowerCase(Locale.ROOT).startsWith(tag));
            }
        }
    }

    private static List<String> tags(String... names) {
        GraphBuilder builder = new GraphBuilder();
        Stream.of(names).forEach(builder::vertex);
        return tags(builder.build());
    }

    private static List<String> tags(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(new ShortNames(graph)::of)
                .toList();
    }
}
