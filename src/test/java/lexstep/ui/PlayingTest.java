package lexstep.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class PlayingTest extends WindowTestBase {
    @Test
    void itOpensOnTheFirstSampleAndStepsBothWays() {
        assertThat(texts()).contains("8 vertices · 14 edges", "step 0");
        assertThat(lookup("#deviceChip").queryButton().getText()).isEqualTo("Device: " + deviceName());
        onUi(() -> models.playback().speed().set(16));

        key(KeyCode.RIGHT, KeyCode.SHIFT);
        key(KeyCode.RIGHT);
        key(KeyCode.PAGE_DOWN);
        assertThat(screen()).contains("Iteration 2 of 8 · kernel2", "[b][d] lost");
        assertThat(labels()).containsExactly("⟨ ⟩", "⟨6⟩", "⟨7⟩", "⟨7, 6⟩");

        clickOn("#back");
        settle();
        assertThat(screen()).contains("Iteration 2 of 8 · kernel1");
        assertThat(labels()).containsExactly("⟨ ⟩", "⟨7⟩");

        key(KeyCode.END);
        assertThat(texts()).contains("Chordal", "A maximum clique: 4 vertices", "A colouring with 4 colours");
        key(KeyCode.HOME);
        assertThat(labels()).containsExactly("⟨ ⟩");
    }

    @Test
    void itPlaysPausesAndStopsAtTheVerdict() {
        typeText("++");
        assertThat(texts()).contains("4×");
        // The gate holds play at step 2, however late the test comes to look.
        onUi(() -> models.playback().setGate((step, move) -> Math.min(step, 2)));
        clickOn("#play");
        until(() -> models.stepLoader().wanted().getValue().intValue() == 2
                && !models.playback().playing().getValue());
        settle();
        assertThat(texts()).contains("step 2");

        onUi(() -> models.playback().setGate((step, move) -> step));
        assertThat(ask(() -> List.of(playsAfterSpace(), playsAfterSpace()))).containsExactly(true, false);
        settle();
        assertThat(texts()).contains("step 3");

        typeText("+++");
        key(KeyCode.SPACE);
        until(() -> !models.playback().playing().getValue());
        settle();
        assertThat(texts()).contains("step 42", "Chordal");
    }

    @Test
    void theTimelineScrubsAndItsMarksCanBeJumpedTo() {
        Bounds timeline = bounds(lookup("#timeline").<Node>query()).query();
        drag(new Point2D(timeline.getMinX() + 14, timeline.getCenterY()), MouseButton.PRIMARY)
                .dropTo(new Point2D(timeline.getCenterX(), timeline.getCenterY()));
        settle();
        assertThat(texts()).contains("step 21");
        assertThat(screen()).contains("Iteration 6 of 8 · kernel1");

        key(KeyCode.HOME);
        key(KeyCode.N);
        assertThat(screen()).as("the first split").contains("Iteration 1 of 8 · kernel3");
        key(KeyCode.N, KeyCode.SHIFT);
        assertThat(stepShown()).isZero();
    }

    @Test
    void aStepMovesAVertexFromItsSetIntoTheOrder() {
        Point2D inSet = shape("chip/0");
        key(KeyCode.RIGHT);
        assertThat(shape("chip/0").distance(shape("order/0"))).isLessThan(1);
        key(KeyCode.LEFT);
        assertThat(shape("chip/0")).isEqualTo(inSet);
    }

    @Test
    void clicksChooseTheStartAndTheWinnerOfATie() {
        onUi(() -> models.settings().reducedMotion().set(true));
        clickOn(shape("tag/4"));
        settle();
        key(KeyCode.RIGHT, KeyCode.SHIFT);
        assertThat(screen()).contains("b wins");

        clickOn(shape("chip/7"));
        settle();
        assertThat(stepShown()).isEqualTo(4);
        assertThat(screen()).contains("h wins");
        key(KeyCode.END);
        assertThat(ask(() ->
                        models.stepLoader().now().orElseThrow().step().order().toList()))
                .startsWith(4, 7, 5);
    }

    @Test
    void pointingLightsAVertexInEveryPanelAndDraggingMovesOnlyIt() {
        moveTo(shape("tag/2"));
        assertThat(shapes("halo\\d+"))
                .as("in the drawing, on its label, in the table, the list and two lines of code")
                .hasSize(6);

        Point2D before = shape("tag/2");
        Point2D other = shape("tag/3");
        drag(before, MouseButton.PRIMARY).dropTo(before.add(30, -20));
        settle();
        assertThat(shape("tag/2").distance(before.add(30, -20))).isLessThan(4);
        assertThat(shape("tag/3")).isEqualTo(other);

        key(KeyCode.Z, KeyCode.SHORTCUT);
        assertThat(shape("tag/2")).isEqualTo(before);
    }

    @Test
    void theSwitchShowsTheRealKernel() {
        onUi(() -> models.playback().jumpTo(2));
        settle();
        click("CUDA C");
        assertThat(screen()).contains("kernel2(int N");
    }

    @Test
    void everyAlgorithmReachesItsVerdict() {
        for (String algorithm :
                List.of("LexBFS with labels", "LexBFS with sets", "LexBFS by partition", "MCS", "Parallel MCS")) {
            choose("algorithmMenu", algorithm);
            assertThat(texts()).contains(algorithm, "step 0");
            key(KeyCode.END);
            assertThat(texts()).contains("Chordal");
        }
    }

    /** Runs on the UI thread, so that play cannot move on between two presses. */
    private boolean playsAfterSpace() {
        KeyEvent space = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.SPACE, false, false, false, false);
        workbench.stage().getScene().getRoot().fireEvent(space);
        return models.playback().playing().getValue();
    }

    private List<String> labels() {
        return shapes("set\\d+/rank").stream()
                .map((Node node) -> ((Text) node).getText())
                .toList();
    }
}
