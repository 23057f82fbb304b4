package lexstep.ui.predict;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PredictingTest extends WindowTestBase {
    @BeforeEach
    void keepStill() {
        onUi(() -> models.settings().reducedMotion().set(true));
    }

    @Test
    void clicksOnTheGraphAndOnTheListAnswerAndTheScoreIsByKind() {
        predictFrom(5);
        assertThat(screen()).contains("b is visited. Which sets will it split in two?");
        assertThat(shapes("mark\\d+")).extracting(mark -> mark.getUserData()).containsExactly("mark3");
        clickOn(shape("tag/7"));
        clickOn(shape("label/6/newest"));
        assertThat(texts()).contains("Picked: S1 and S2");
        click("Check");
        assertThat(screen()).contains("✓ Right. S1 splits", "Score 1 of 1");

        click("Continue");
        key(KeyCode.END);
        click("Skip");
        click("Continue");
        key(KeyCode.END);
        clickOn(shape("chip/6"));
        click("Check");
        assertThat(screen()).contains("✗ Not quite. g has the label ⟨7⟩, but c has ⟨7, 6⟩");

        click("Score 1 of 2");
        assertThat(texts()).containsSubsequence("1 of 2 right", "Next vertex", "0 of 1", "Sets that split", "1 of 1");
        click("Start again");
        assertThat(texts()).contains("step 0", "Score 0 of 0");
    }

    @Test
    void theKeyboardAloneAnswersWhilePresenting() {
        key(KeyCode.F5);
        predictFrom(36);
        assertThat(screen()).contains("d is tested next. Which vertex is its parent?");
        key(KeyCode.K);
        key(KeyCode.K);
        key(KeyCode.K);
        key(KeyCode.X);
        assertThat(screen()).contains("✓ Right. The left neighbours of d are a, b and c");

        key(KeyCode.ENTER);
        assertThat(screen()).contains("Does d pass the test?").doesNotContain("d passes");
        key(KeyCode.O);
        assertThat(screen()).contains("The answer: it passes", "✗ Your answer: it fails");

        key(KeyCode.ENTER);
        key(KeyCode.END);
        key(KeyCode.L);
        typeText("d");
        key(KeyCode.ENTER);
        assertThat(screen()).contains("✓ Your answer: d");

        key(KeyCode.ENTER);
        key(KeyCode.END);
        key(KeyCode.ENTER, KeyCode.SHIFT);
        assertThat(screen()).contains("Chordal", "Parent 2/2", "Pass or fail 0/1");
    }

    @Test
    void aStrayClickIsExplainedAndChangesNothing() {
        predictFrom(7);
        clickOn(shape("tag/0"));
        settle();
        assertThat(screen())
                .contains("a has been visited already.", "Which vertices can be visited next?", "Score 0 of 0");
    }

    @Test
    void withoutTheNarrationTheBarAsks() {
        key(KeyCode.DIGIT5);
        predictFrom(7);
        assertThat(screen()).containsOnlyOnce("Which vertices can be visited next?");
    }

    /** Goes to a step, switches Predict on, and makes for the end. */
    private void predictFrom(int step) {
        onUi(() -> models.playback().jumpTo(step));
        settle();
        key(KeyCode.P);
        key(KeyCode.END);
    }
}
