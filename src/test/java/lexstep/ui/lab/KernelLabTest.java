package lexstep.ui.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import javafx.scene.input.KeyCode;
import lexstep.lab.Exercise;
import lexstep.trace.Step;
import lexstep.ui.WindowRequest;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class KernelLabTest extends WindowTestBase {
    private void openExercise() {
        choose("exploreMenu", "Kernel lab");
        choose("exerciseMenu", "Exercise: " + Exercise.MEND_KERNEL4.title());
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
