package lexstep.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.graph.GraphBuilder;
import lexstep.testing.NetworkX;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever pandas, NetworkX and igraph write is read back, whatever the names look like. */
@Slow
class FilesOfProgramsTest {
    private static final Path SCRIPTS = Path.of("src/test/resources/lexstep/io");
    private static final int GRAPHS = Boolean.getBoolean("lexstep.requireAll") ? 60 : 8;

    record Written(String file, String format, List<String> vertices, List<List<String>> edges) {}

    @Test
    void everyTableAndDocumentGivesTheGraphThatWasWritten(@TempDir Path folder) throws IOException {
        assertAllAreReadBack("write_tables_and_documents.py", GRAPHS, folder);
    }

    @Test
    void everyEdgeListAndAdjacencyListGivesTheGraphThatWasWritten(@TempDir Path folder) throws IOException {
        assertAllAreReadBack("write_lists.py", Integer.getInteger("lexstep.seeds", 5 * GRAPHS), folder);
    }

    private static void assertAllAreReadBack(String script, int graphs, Path folder) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> lines =
                NetworkX.run(folder, "GRAPHS = " + graphs + "\n" + Files.readString(SCRIPTS.resolve(script)));
        List<String> misread = new ArrayList<>();
        for (String line : lines) {
            Written written = json.readValue(line, Written.class);
            GraphBuilder builder = new GraphBuilder();
            written.vertices().forEach(builder::vertex);
            written.edges().forEach(edge -> builder.edge(edge.get(0), edge.get(1)));
            String expected = Shown.inAnyOrder(builder.build());
            for (Optional<Format> format : List.of(Optional.<Format>empty(), Format.named(written.format()))) {
                String found = read(folder.resolve(written.file()), format);
                if (!found.equals(expected)) {
                    misread.add(written.file() + " as " + format + " gave " + found + "\ninstead of " + expected);
                }
            }
        }
        assertThat(lines).hasSizeGreaterThan(graphs);
        assertThat(misread).isEmpty();
    }

    private static String read(Path file, Optional<Format> format) {
        try {
            return Shown.inAnyOrder(GraphReader.read(file, format).graph(0));
        } catch (BadGraphException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }
}
