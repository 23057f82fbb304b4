package lexstep.ui.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SteppingIntoKernelsTest extends WindowTestBase {
    @BeforeEach
    void keepStill() {
        onUi(() -> models.settings().reducedMotion().set(true));
    }

    @Test
    void aRaceIsWatchedReshuffledAndLeft() {
        choose("exploreMenu", "Step into this kernel");
        click("Next kernel");
        assertThat(texts()).contains("Inside kernel2 · iteration 1 · schedule 1", ThreadLanes.CAVEAT, "⟨ ⟩");

        key(KeyCode.RIGHT);
        assertThat(screen()).contains("Access 1 of 22 · a read of Adj[a]");
        click("Next meeting");
        assertThat(screen()).contains("a write to next_label[S1]", "This overwrites the ");
        assertThat(shapes("lanes/access\\d+/strike")).hasSize(1);
        clickOn(shape("lanes/access2/card"));
        settle();
        assertThat(screen()).contains("Access 3 of 22");

        key(KeyCode.END);
        key(KeyCode.R);
        assertThat(screen()).contains("schedule 2", "After kernel2 · an equivalent list", "⟨7⟩", "2 schedules");

        key(KeyCode.ESCAPE);
        assertThat(screen()).contains("Iteration 1 of 8 · kernel2").doesNotContain(ThreadLanes.CAVEAT);
    }

    @Test
    void aSequentialSearchHasNoKernelsAndUndoClosesTheLanes() {
        choose("algorithmMenu", "MCS");
        key(KeyCode.I);
        assertThat(screen()).contains("Only the parallel algorithms have kernels");

        choose("algorithmMenu", "Parallel MCS");
        key(KeyCode.END);
        key(KeyCode.I);
        assertThat(screen()).contains("Inside testing");
        key(KeyCode.Z, KeyCode.SHORTCUT);
        assertThat(texts()).contains("MCS").doesNotContain(ThreadLanes.CAVEAT);
    }

    @Test
    void predictKeepsThePeoTestShutUntilTheVerdict() {
        onUi(() -> models.playback().jumpTo(35));
        settle();
        key(KeyCode.P);
        key(KeyCode.I);
        assertThat(screen()).contains("That would give an answer away.").doesNotContain(ThreadLanes.CAVEAT);

        key(KeyCode.END);
        key(KeyCode.ENTER, KeyCode.SHIFT);
        key(KeyCode.I);
        assertThat(texts()).contains("Inside testing", ThreadLanes.CAVEAT);
    }
}
