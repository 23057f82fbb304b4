package lexstep.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import org.junit.jupiter.api.Test;

class VertexPhrasesTest {
    private final VertexPhrases words =
            new VertexPhrases(GraphBuilder.numbered(30).build(), Notation.PAPER);

    @Test
    void listsAFewAndCountsTheRest() {
        assertThat(words.list(1, Integer::toString)).isEqualTo("0");
        assertThat(words.list(3, Integer::toString)).isEqualTo("0, 1 and 2");
        assertThat(words.list(9, Integer::toString)).endsWith("7 and 8");
        assertThat(words.list(20, Integer::toString)).endsWith("7 and 12 more");
        assertThat(words.label(Ints.from(IntStream.range(0, 20)).reversed()))
                .isEqualTo("⟨19, 18, 17, 16, 15, 14, 13, 12, …, 0⟩");
    }

    @Test
    void shortensListsBeforeItDropsASentence() {
        String first = "x".repeat(200) + ". ";
        assertThat(words.fit(w -> first + w.list(20, Integer::toString) + ".")).isEqualTo(first + "0, 1 and 18 more.");
        assertThat(words.fit(w -> first + first)).isEqualTo(first.strip());
        assertThat(words.fit(w -> "x".repeat(300)))
                .hasSize(VertexPhrases.LONGEST_TEXT)
                .endsWith("…");
    }

    @Test
    void neverCutsACharacterInHalf() {
        GraphBuilder builder = new GraphBuilder();
        builder.vertex("𝔸".repeat(50));
        assertThat(new VertexPhrases(builder.build(), Notation.PAPER).name(0))
                .isEqualTo("𝔸".repeat(21) + "…", Notation.PAPER);
    }

    @Test
    void takesTagsWhereTheNamesDoNotFit() {
        VertexPhrases named = new VertexPhrases(
                new GraphBuilder().edge("Jean Valjean", "Marius Pontmercy").build(), Notation.PAPER);
        String first = "x".repeat(200) + ". ";
        assertThat(named.fit(w -> first + w.name(0) + " leaves.")).isEqualTo(first + "JV leaves.");
        assertThat(named.fit(w -> first + w.name(0) + ".")).isEqualTo(first + "Jean Valjean.");
    }
}
