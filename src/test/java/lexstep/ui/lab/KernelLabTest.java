package lexstep.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.trace.Step;
import lexstep.ui.WindowRequest;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class KernelLabTest extends WindowTestBase {
    private void openExercise() {
        choose("exploreMenu", "Kernel lab");
        choose(
                "exerciseMenu",
                "Exercise: " + ShippedExercises.get("mend-kernel4").title());
    }

    @Test
    void aFaultIsFoundWatchedAndScheduled() {
        openExercise();
        key(KeyCode.ENTER, KeyCode.SHORTCUT);
        assertThat(screen()).contains("Wrong", "There is no next vertex.", "Why it fails", "the counts up to there");

        click("You schedule");
        until(() -> models.stepLoader().now().orElseThrow().step().phase().equals(Step.BROKEN));
        settle();
        assertThat(screen()).contains("Edited kernels", "your schedule", "read old_next_label");
        key(KeyCode.ESCAPE);
        assertThat(screen()).contains("Edited kernels", "broken: an empty set stays");
    }

    @Test
    void aTeachersExerciseIsOpenedAndIsStillThereInTheNextWindow() {
        choose("exploreMenu", "Kernel lab");
        key(KeyCode.F1);
        assertThat(screen()).contains("called sectors");
        click("Open portable.h");
        key(KeyCode.ESCAPE);
        chosenFiles.add(Path.of("src/test/resources/lexstep/promises/exercises/version-1.exercise"));
        choose("exerciseMenu", "Open an exercise file…");
        key(KeyCode.ESCAPE);

        open(WindowRequest.PLAIN);
        choose("exploreMenu", "Kernel lab");
        key(KeyCode.F2);
        assertThat(screen()).contains("Your task", "Skip the parent.");
    }

    /** The file has the name under which the first release with ticks stored this one, which must stay valid. */
    @Test
    void aSolvedExerciseKeepsItsTick() throws IOException {
        Path exercises = Files.createDirectories(models.home().resolve("exercises"));
        Files.writeString(exercises.resolve("0fd4b1e4-f2ee-3144-bf2e-c06d4eff58ff.solved.cu"), "// An answer");
        choose("exploreMenu", "Kernel lab");
        choose("exerciseMenu", "Exercise: Coalesce the PEO test  ✓");
        assertThat(screen())
                .contains("✓ Exercise: Coalesce", "Show the untouched kernels")
                .doesNotContain("kernel2");
    }

    @Test
    void whatIsTypedIsMarkedKeptInTheLessonAndFoundByTheNextWindow() {
        openExercise();
        typeText("oops? ");
        key(KeyCode.ENTER, KeyCode.SHORTCUT);
        assertThat(screen()).contains("It does not compile: line 1, column 1");
        key(KeyCode.ESCAPE);
        assertThat(ask(() -> models.document().lesson().labSource())).startsWith("oops? //");

        open(WindowRequest.PLAIN);
        choose("exploreMenu", "Kernel lab");
        chosenFiles.add(folder.resolve("saved"));
        key(KeyCode.S, KeyCode.SHORTCUT);
        assertThat(folder.resolve("saved.cu")).content(StandardCharsets.UTF_8).startsWith("oops? //");
    }
}
