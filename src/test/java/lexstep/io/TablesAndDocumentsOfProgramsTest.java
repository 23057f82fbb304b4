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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever pandas, NetworkX and igraph write as a table or a document is read back, whatever the names look like. */
class TablesAndDocumentsOfProgramsTest {
    private static final Path SCRIPT = Path.of("src/test/resources/lexstep/io/write_tables_and_documents.py");
    private static final int GRAPHS = Boolean.getBoolean("lexstep.requireAll") ? 60 : 8;

    record Written(String file, String format, List<String> vertices, List<List<String>> edges) {}

    @Test
    void everyFileGivesTheGraphThatWasWritten(@TempDir Path folder) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> lines = NetworkX.run(folder, "GRAPHS = " + GRAPHS + "\n" + Files.readString(SCRIPT));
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
        assertThat(lines).hasSizeGreaterThan(GRAPHS);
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
