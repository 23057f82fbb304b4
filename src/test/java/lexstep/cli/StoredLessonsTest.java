package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lesson.LessonFile;
import lexstep.testing.Slow;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Released commits wrote these lessons, and beside each the number, phase and order of every step of its trace. Those of
 * f007f7b have its name, and the others are from 637ea5e. They must never be changed.
 */
@Slow
class StoredLessonsTest {
    private static final Path FOLDER = Path.of("src/test/resources/lexstep/promises/lessons");
    private static final String EXTENSION = ".lexstep.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<String> lessons() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(EXTENSION))
                    .map(name -> name.replace(EXTENSION, ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void openingAndSavingLosesNothing(String name, @TempDir Path folder) throws IOException, BadGraphException {
        Path stored = FOLDER.resolve(name + EXTENSION);
        Path saved = folder.resolve(name + EXTENSION);

        LessonFile.write(
                LessonFile.savedIn(GraphReader.read(stored, Optional.empty())).orElseThrow(), saved);

        JsonNode before = JSON.readTree(stored.toFile());
        JsonNode after = JSON.readTree(saved.toFile());
        assertThat((Object) after.get("nodes")).isEqualTo(before.get("nodes"));
        assertThat((Object) after.get("links")).isEqualTo(before.get("links"));
        before.get("lexstep").properties().stream()
                .filter(member -> !member.getKey().equals("version"))
                .forEach(member -> assertThat((Object) after.get("lexstep").get(member.getKey()))
                        .as(member.getKey())
                        .isEqualTo(member.getValue()));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void theRunHasTheSameStepsSoBookmarksStayInPlace(String name) throws IOException {
        Outcome trace = Outcome.of("trace", FOLDER.resolve(name + EXTENSION), "--device", "cpu");

        List<String> steps = new ArrayList<>();
        for (String line : trace.out().lines().toList()) {
            JsonNode step = JSON.readTree(line);
            steps.add(step.get("step") + " " + step.get("phase").textValue() + " " + step.get("order"));
        }
        assertThat(steps).as(trace.err()).isEqualTo(Files.readAllLines(FOLDER.resolve(name + ".steps")));
    }
}
