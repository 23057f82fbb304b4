package lexstep.ui.lecture;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.B;
import static javafx.scene.input.KeyCode.D;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.K;
import static javafx.scene.input.KeyCode.O;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.S;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.T;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.TextInputControl;
import lexstep.lecture.Part;
import lexstep.lecture.file.LectureFile;
import lexstep.lecture.file.PartReader;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class LecturingTest extends WindowTestBase {
    private static final String SOURCE = """
        # Welcome
        <!-- secret -->
        ---
        # Labels
        ```lexstep-run
        sample: first
        algorithm: labels
        view: algorithm
        steps: 6
        ask: 7
        note 6: secret
        ```
        ---
        # Goodbye
        """;

    @Test
    void pageDownAloneGoesThroughAndOneKeyReturnsToThePath() throws IOException {
        Path file = openLecture();
        String saved = Files.readString(file);
        key(F5);
        for (String expected :
                List.of("Welcome", "step 6", "Click your answer", "The answer: d", "step 7", "Goodbye", "The end")) {
            assertThat(screen()).contains(expected).doesNotContain("secret");
            key(PAGE_DOWN);
        }
        key(K, SHORTCUT);
        assertThat(screen()).contains("2. Labels").doesNotContain("week3");
        typeText("2");
        key(ENTER);

        key(F6);
        assertThat(stepShown()).isEqualTo(6);
        key(END);
        key(F6);
        assertThat(screen()).contains("Labels", "step 6");
        key(B);
        assertThat(ask(() -> workbench.stage().getScene().lookup("#blank").isVisible()))
                .isTrue();
        key(PAGE_DOWN);
        assertThat(ask(() -> workbench.stage().getScene().lookup("#blank").isVisible()))
                .isFalse();
        assertThat(screen()).contains("step 6");
        key(ESCAPE);
        assertThat(file).hasContent(saved);
    }

    @Test
    void aLectureIsMadeUndoneAndSavedBesideAFileThatChanged() throws IOException {
        Path file = openLecture();
        key(ESCAPE);
        key(A);
        command("Edit the lecture");
        key(T, SHORTCUT);
        typeText("Typed");
        onUi(() -> Stream.of("<!-- hush -->", " ")
                .forEach(((TextInputControl) workbench.stage().getScene().getFocusOwner())::appendText));
        settle();
        key(D, SHORTCUT);
        assertThat(screen()).contains("6 parts");
        key(Z, SHORTCUT);
        assertThat(screen()).contains("5 parts");
        Files.writeString(file, "changed by another program");
        key(S, SHORTCUT);
        click("Keep both");

        assertThat(file).hasContent("changed by another program");
        List<Part> saved =
                LectureFile.read(folder.resolve("week3 (2).lecture.json")).parts();
        assertThat(saved.get(2).speakerNotes()).isEqualTo("hush");
        assertThat(saved)
                .extracting(Part::title)
                .containsExactly("Welcome", "A first graph", "Typed", "Labels", "Goodbye");
        key(Z, SHORTCUT);
        assertThat(screen()).contains("A new page", "week3 (2).lecture.json", "not saved");
        until(() -> Stream.ofNullable(folder.resolve("home/unsaved").toFile().list())
                .flatMap(Stream::of)
                .anyMatch(name -> name.endsWith(LectureFile.EXTENSION)));
        key(Q, SHORTCUT);
        assertThat(screen()).contains("Save your changes?");
    }

    @Test
    void anEditOffThePathIsPutAsideAndNeverLostInSilence() throws IOException {
        openLecture();
        key(PAGE_DOWN);
        key(F6);
        onUi(() -> models.document().amend(models.document().lesson().withNotes(Map.of(6, "Tried in class"))));
        key(F6);
        key(F6);
        assertThat(screen()).contains("are put aside").doesNotContain("Save your changes?", "Tried in class");
        command("Bring back my changes");
        assertThat(screen()).contains("Tried in class");

        key(F6);
        key(F6);
        key(Q, SHORTCUT);
        assertThat(screen()).contains("Save your changes?", "“Labels”");
        Path lesson = folder.resolve("tried.lexstep.json");
        chosenFiles.add(lesson);
        click("Save");
        until(() -> !workbench.stage().isShowing());
        assertThat(lesson).content().contains("Tried in class");
    }

    @Test
    void aFileCanBeOpenedFromTheLectureUnlessTheRoomIsWatching() throws IOException {
        openLecture();
        key(O, SHORTCUT);
        assertThat(screen()).contains("Welcome");
        chosenFiles.add(Path.of("samples/square.dot"));
        key(F5);
        key(O, SHORTCUT);
        assertThat(chosenFiles).hasSize(1);
        key(ESCAPE);
        key(O, SHORTCUT);
        assertThat(screen()).contains("4 vertices").doesNotContain("Welcome");
    }

    private Path openLecture() throws IOException {
        Path file = folder.resolve("week3.lecture.json");
        try (BackgroundRuns runs = new BackgroundRuns()) {
            Path source = Files.writeString(folder.resolve("source.md"), SOURCE);
            LectureFile.write(runs.use(open -> new PartReader(open, note -> {}).read(source)), file);
        }
        chosenFiles.add(file);
        key(O, SHORTCUT);
        return file;
    }
}
