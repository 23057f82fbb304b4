package lexstep.ui.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import lexstep.figure.ColourRole;
import lexstep.figure.Theme;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class PresentingTest extends WindowTestBase {
    @Test
    void presentingHidesTheToolbarEnlargesTheTypeAndFollowsAClicker() {
        onUi(() -> models.settings().reducedMotion().set(true));
        double usual = narrationSize();
        key(KeyCode.F5);
        until(() -> workbench.stage().isFullScreen());
        settle();
        assertThat(texts()).doesNotContain("File", "Export");
        assertThat(narrationSize()).isGreaterThan(usual);

        key(KeyCode.PAGE_DOWN);
        key(KeyCode.PAGE_DOWN);
        key(KeyCode.PAGE_UP);
        assertThat(stepShown()).isEqualTo(1);
        key(KeyCode.ESCAPE);
        assertThat(texts()).contains("File", "Export");
    }

    @Test
    void panelsCanBeHiddenAndEnlarged() {
        key(KeyCode.DIGIT3);
        assertThat(texts()).contains("Graph", "Code").doesNotContain("Device memory");
        key(KeyCode.DIGIT4, KeyCode.SHIFT);
        assertThat(texts()).contains("List L of label sets").doesNotContain("Graph", "Code");
        key(KeyCode.DIGIT0);
        assertThat(texts()).contains("Graph", "Code", "Device memory");
    }

    @Test
    void eachThemeAndTextSizeReachesTheBoard() {
        for (Theme theme : List.of(Theme.DARK, Theme.HIGH_CONTRAST, Theme.LIGHT)) {
            choose("viewMenu", theme.title());
            assertThat(narration().getFill())
                    .isEqualTo(Color.web(theme.colour(ColourRole.INK).hex()));
        }
        double usual = narrationSize();
        key(KeyCode.UP, KeyCode.SHORTCUT);
        assertThat(narrationSize()).isGreaterThan(usual);
    }

    @Test
    void theGuideTheKeysAndTheDeviceChipExplainThemselves() {
        key(KeyCode.F1);
        assertThat(screen()).contains("How to read this window", "perfect elimination order");
        key(KeyCode.ESCAPE);
        typeText("?");
        assertThat(texts()).contains("Space", "Play or pause", "Present");
        key(KeyCode.ESCAPE);
        clickOn("#deviceChip");
        settle();
        assertThat(screen()).contains("The kernels run on: " + deviceName() + ".", "Self-test passed.");
    }

    @Test
    void everyButtonHasANameAndTheBoardReadsOutTheNarration() {
        assertThat(lookup((Node node) -> node instanceof ButtonBase).queryAllAs(ButtonBase.class))
                .hasSizeGreaterThan(10)
                .allSatisfy(button -> assertThat(
                                button.getAccessibleText() == null ? button.getText() : button.getAccessibleText())
                        .containsPattern("\\w"));
        key(KeyCode.END);
        assertThat(ask(() -> workbench.stage().getScene().getFocusOwner().getAccessibleText()))
                .startsWith("Verdict")
                .contains("a, b, c and d");
    }

    private Text narration() {
        return (Text) shapes("narration/line.*").get(0);
    }

    private double narrationSize() {
        return narration().getFont().getSize();
    }
}
