package lexstep.cli;

import static lexstep.testing.TestGraphs.toJGraphT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class GenerateCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void writesTheGraphOfThatKindAndSeed(Kind kind) throws BadGraphException {
        for (int n : new int[] {0, 1, 2, 13}) {
            Path out = folder.resolve(n + ".graphml");
            assertThat(Outcome.of("generate", kind.id(), n, "--seed", -5, "-o", out))
                    .isEqualTo(new Outcome(0, "", ""));
            assertThat(toJGraphT(read(out)))
                    .hasToString(toJGraphT(Generators.generate(kind, n, -5)).toString());
        }
    }

    @Test
    void aLessonIsLaidOut() throws BadGraphException {
        Path out = folder.resolve("tree.lexstep.json");
        Outcome.of("generate", "tree", 9, "-o", out);
        Lesson lesson =
                LessonFile.savedIn(GraphReader.read(out, Optional.empty())).orElseThrow();
        assertThat(lesson.graph().positions().orElseThrow()).hasSize(9).doesNotHaveDuplicates();
    }

    @Test
    void overwritesOnlyWithForce() throws IOException, BadGraphException {
        Path out = Files.writeString(folder.resolve("mine.dot"), "my work");
        Outcome refused = Outcome.of("generate", "cycle", 5, "-o", out);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("mine.dot", "--force");
        assertThat(out).hasContent("my work");
        assertThat(Outcome.of("generate", "cycle", 5, "-o", out, "--force").status())
                .isZero();
        assertThat(read(out).edgeCount()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        "star, 5, 'clique, dense, sparse'",
        "tree, -3, 'from 0 to 5,000,000'",
        "tree, many, many",
        "dense, 50000, '100,000,000 edges'"
    })
    void badArgumentsAreNamedAndNothingIsWritten(String kind, String n, String cause) {
        Outcome outcome = Outcome.of("generate", kind, n, "-o", folder.resolve("out.txt"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private static Graph read(Path file) throws BadGraphException {
        return GraphReader.read(file, Optional.empty()).graph(0);
    }
}
