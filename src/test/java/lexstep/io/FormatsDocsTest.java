package lexstep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lexstep.graph.Graph;
import org.junit.jupiter.api.Test;

class FormatsDocsTest {
    /** A row of the table of formats: the id, the extensions and the example. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| [^|]+ \\| `([\\w-]+)` \\|([^|]*)\\| `([^|]+)` \\|");

    @Test
    void eachFormatHasAnExampleThatIsRecognisedAsThePathItClaimsToBe() throws Exception {
        Set<Format> missing = EnumSet.complementOf(EnumSet.of(Format.EDGE_LIST_WITHOUT_HEADER));
        for (MatchResult row : ROW.matcher(Files.readString(Path.of("docs", "reference", "formats.md")))
                .results()
                .toList()) {
            Format format = Format.named(row.group(1)).orElseThrow();
            missing.remove(format);
            assertThat(row.group(2).replaceAll("[`.]", "").strip()).isEqualTo(String.join(" ", format.extensions()));
            String example = row.group(3).replace("`<br>`", "\n");
            for (Optional<Format> forced : List.of(Optional.<Format>empty(), Optional.of(format))) {
                GraphFile file = GraphReader.parse(example, forced);
                // SIF has no signature, so it is reported as the adjacency lists that it looks like.
                boolean guessedSif = format == Format.SIF && forced.isEmpty();
                assertThat(file.format()).as(example).isEqualTo(guessedSif ? Format.ADJACENCY_LIST : format);
                for (int index = 0; index < file.count(); index++) {
                    Graph path = file.graph(index);
                    assertThat(List.of(path.vertexCount(), path.edgeCount()))
                            .as(example)
                            .containsExactly(3, 2);
                }
            }
        }
        assertThat(missing).isEmpty();
    }
}
