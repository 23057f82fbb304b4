package lexstep.ui.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import javafx.scene.input.KeyCode;
import lexstep.trace.run.FollowUp;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a lecture needs, by keyboard alone. */
class LectureTest extends WindowTestBase {
    private static final String TELLING = "(?i)✗|hole|fail|chordal|interval";

    @BeforeEach
    void skipTheMovements() {
        onUi(() -> models.settings().reducedMotion().set(true));
    }

    @ParameterizedTest(name = "after {0}")
    @EnumSource(names = {"F5", "P"})
    void neitherPresentNorPredictTellsTheVerdictBeforehand(KeyCode mode) {
        command("take a vote");
        onUi(() -> models.document()
                .rerun(
                        models.document()
                                .lesson()
                                .withOptions(
                                        models.document().lesson().options().withFollowUps(Set.of(FollowUp.values()))),
                        0));
        settle();
        until(() -> models.stepLoader().now().orElseThrow().trace().reached()
                > models.stepLoader().now().orElseThrow().trace().outline().verdictStep());
        settle();
        assertThat(screen()).contains("✗", "hole");

        key(mode);
        assertThat(screen()).doesNotContainPattern(TELLING);
        assertThat(shapes("chapter\\d+"))
                .as("the timeline names the test, and nothing after it")
                .hasSize(1);
        assertThat(ask(() -> workbench.stage().getTitle())).isEqualTo("LexStep");
        key(KeyCode.E);
        assertThat(screen()).doesNotContain("Not chordal");
    }

    @Test
    void presentShowsTheStepGoesToAnyAndOffersWhatComesNext() {
        key(KeyCode.F5);
        command("7");
        assertThat(texts()).contains("step 7").doesNotContain("What next?");

        goTo("99");
        assertThat(texts()).contains("step 7", "This run has no step “99”.");
        int verdict = ask(
                () -> models.stepLoader().now().orElseThrow().trace().outline().verdictStep());
        goTo(Integer.toString(verdict));
        assertThat(texts()).contains("Chordal", "What next?").doesNotContain("This run has no step “99”.");

        key(KeyCode.Q);
        typeText("interval graph");
        key(KeyCode.ENTER);
        assertThat(stepShown()).isEqualTo(verdict + 1);
    }

    @Test
    void theBannerOfAWhatIfLeadsToTheSameStepOfTheCorrectRun() {
        command("no barrier after kernel2");
        command("2");
        click("Back to the correct run");

        assertThat(texts()).contains("step 2").doesNotContain("Back to the correct run");
        assertThat(screen()).doesNotContain("What if");
    }

    @Test
    void aNoteKeepsItsLinesAndIsListedUnderTheTimeline() {
        command("5");
        choose("notesMenu", "Write a note on this step…");
        typeText("Who is next?");
        key(KeyCode.ENTER);
        typeText("And why?");
        key(KeyCode.ENTER, KeyCode.SHORTCUT);
        key(KeyCode.HOME);
        choose("notesMenu", "Step 5: Who is next?");

        assertThat(texts()).contains("step 5", "Who is next?", "And why?");
    }

    @Test
    void aSamplesAlgorithmDoesNotFollowTheTeacherToTheirOwnFile() throws IOException {
        command("is bfs enough");
        chosenFiles.add(Files.writeString(folder.resolve("own.txt"), "a b\nb c\n"));
        key(KeyCode.O, KeyCode.SHORTCUT);

        assertThat(texts()).contains("3 vertices · 2 edges", "Parallel LexBFS");
    }

    private void goTo(String step) {
        key(KeyCode.G);
        typeText(step);
        key(KeyCode.ENTER);
    }
}
