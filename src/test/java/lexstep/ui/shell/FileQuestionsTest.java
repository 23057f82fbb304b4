package lexstep.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import lexstep.ui.model.Notices;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.FileChoosers.SaveChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileQuestionsTest {
    private static final Kind LESSON = new Kind("lesson", List.of("lexstep.json"));
    private static final Kind JSON = new Kind("json", List.of("json"));
    private static final Kind DOT = new Kind("dot", List.of("dot", "gv"));
    private static final List<Kind> KINDS = List.of(LESSON, DOT, JSON);

    @TempDir
    Path folder;

    private final User user = new User();

    @ParameterizedTest(name = "{1} under the {0} filter is {2}")
    @CsvSource({
        "lesson, week6, week6.lexstep.json",
        "lesson, week6.json, week6.lexstep.json",
        "lesson, week6.lexstep, week6.lexstep.json",
        "lesson, week6.lexstep.json, week6.lexstep.json",
        "lesson, week6.json.lexstep.json, week6.lexstep.json",
        "lesson, week6.lexstep.json.json, week6.lexstep.json",
        "lesson, Week6.JSON, Week6.lexstep.json",
        "lesson, chapter 4.2, chapter 4.2.lexstep.json",
        "lesson, week6.dot, week6.dot",
        "json, week6.lexstep.json, week6.json",
        "json, week6, week6.json",
        "dot, week6.lexstep.json, week6.dot",
        "dot, week6.GV, week6.GV"
    })
    void theChosenFilterDecidesHowANameEnds(String filter, String typed, String saved) {
        Kind kind = KINDS.stream()
                .filter(each -> each.title().equals(filter))
                .findFirst()
                .orElseThrow();
        user.names.add(new SaveChoice(folder.resolve(typed), kind));

        assertThat(exports().fileToSave("Save as", "any.lexstep.json", KINDS)).contains(folder.resolve(saved));
    }

    @Test
    void aDialogIsNeverGivenHalfAnEndingToKeep() {
        exports().fileToSave("Save", "week5.lexstep.json", List.of(LESSON));
        exports().fileToSave("Export", "a/b.dot", List.of(DOT));

        assertThat(user.suggestions).containsExactly("week5", "a_b.dot");
    }

    @Test
    void aFileThatTheDialogDidNotAskAboutIsNotReplaced() throws IOException {
        Path old = Files.createFile(folder.resolve("week6.lexstep.json"));
        user.names.add(new SaveChoice(folder.resolve("week6"), LESSON));
        assertThat(exports().fileToSave("Save as", "any", KINDS)).isEmpty();
        assertThat(user.suggestions).endsWith("week6.lexstep.json");

        user.names.addAll(List.of(new SaveChoice(folder.resolve("week6"), LESSON), new SaveChoice(old, LESSON)));
        assertThat(exports().fileToSave("Save as", "any", KINDS)).contains(old);
    }

    @Test
    void exportsStartBesideTheLessonAndThenWhereTheLastWentAlsoOnAnotherDay() throws IOException {
        Path slides = Files.createDirectories(folder.resolve("course/slides"));
        settings().remember(folder.resolve("course/week6.lexstep.json"));
        user.folder = Optional.of(slides);

        exports().folder("Export");
        exports().folder("Export");
        Files.delete(slides);
        exports().folder("Export");

        assertThat(user.starts).containsExactly(slides.getParent(), slides, slides.getParent());
    }

    /** Reads the settings anew, as the next start of LexStep would. */
    private Settings settings() {
        return new Settings(folder.resolve("home"), new Notices());
    }

    private FileQuestions exports() {
        Settings settings = settings();
        return new FileQuestions(user, settings.exportFolder(), settings.graphFolder()::get);
    }

    /** Gives the prepared answers, and then cancels. */
    private static final class User implements FileChoosers {
        final Queue<SaveChoice> names = new ArrayDeque<>();
        final List<String> suggestions = new ArrayList<>();
        final List<Path> starts = new ArrayList<>();
        Optional<Path> folder = Optional.empty();

        @Override
        public Optional<Path> fileToOpen(String title, Optional<Path> start, List<Kind> kinds) {
            return Optional.empty();
        }

        @Override
        public Optional<SaveChoice> fileToSave(
                String title, Optional<Path> start, String name, List<Kind> kinds, Kind chosen) {
            suggestions.add(name);
            return Optional.ofNullable(names.poll());
        }

        @Override
        public Optional<Path> folder(String title, Optional<Path> start) {
            start.ifPresent(starts::add);
            return folder;
        }
    }
}
