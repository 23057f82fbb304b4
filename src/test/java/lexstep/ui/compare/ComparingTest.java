package lexstep.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import lexstep.lesson.Lesson;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class ComparingTest extends WindowTestBase {
    @Test
    void saysThatEditedKernelsAreLeftOutAndReturnsToThem() {
        onUi(() -> {
            Lesson lesson = models.document().lesson();
            Optional<String> source = Optional.of("__global__ void kernel3() {}");
            models.document().rerun(lesson.withOptions(lesson.options().withKernels(source)), 0);
        });
        settle();

        key(KeyCode.C);
        assertThat(screen()).contains("Cost so far", "Compare runs LexStep's own kernels");

        key(KeyCode.ESCAPE);
        assertThat(screen()).contains("Edited kernels, run in the interpreter");
    }

    @Test
    void twoRunsAreSteppedAndScrubbedToTheirFirstDifferenceAndTheirVerdicts() {
        choose("exploreMenu", "Compare two runs");
        key(KeyCode.RIGHT);
        assertThat(screen())
                .contains("List L of label sets", "List of classes", "Both visit a.", "the same to the end");
        choose("rightAlgorithm", "MCS");
        key(KeyCode.D);
        assertThat(screen())
                .contains("Parallel LexBFS takes g and cannot take e", "MCS takes e, which wins a tie with g.");
        key(KeyCode.END);
        assertThat(screen()).contains("Both find that the graph is chordal.");
        assertThat(texts()).contains("384", "48");
        click("≠");
        assertThat(screen()).contains("The first difference");

        key(KeyCode.ESCAPE);
        assertThat(screen()).contains("Device memory").doesNotContain("Cost so far");
        assertThat(stepShown()).isZero();
    }
}
