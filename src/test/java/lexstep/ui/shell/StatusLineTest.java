package lexstep.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import lexstep.ui.WindowTestBase;
import lexstep.ui.model.ButtonAction;
import org.junit.jupiter.api.Test;

class StatusLineTest extends WindowTestBase {
    @Test
    void aNoticeNeitherCoversNorMovesTheBoardAndALongOneMakesRoomForItself() {
        Bounds board = place("#board");
        onUi(() -> models.notices().showBriefly("Saved.", new ButtonAction("Undo", () -> {})));
        settle();
        assertThat(place("#board")).isEqualTo(board);
        assertThat(place(".notice").getMinY())
                .isGreaterThanOrEqualTo(place("#timeline").getMaxY());

        String story = "A long story. ".repeat(20) + "The end.";
        onUi(() -> models.notices().showBriefly(story));
        settle();
        assertThat(texts()).contains(story);
        assertThat(place(".notice").getMinY())
                .isGreaterThanOrEqualTo(place("#timeline").getMaxY());
    }

    @Test
    void theListOfCommandsWorksOnAnotherScreenAndAnswersNotices() {
        key(KeyCode.E);
        command("3-sun");
        assertThat(texts()).contains("6 vertices · 9 edges", "Samples");

        onUi(() -> models.notices()
                .showBriefly(
                        "Lost?",
                        new ButtonAction(
                                "Take me to step five", () -> models.playback().jumpTo(5))));
        command("take me");
        assertThat(stepShown()).isEqualTo(5);
        assertThat(texts()).doesNotContain("Lost?");
    }

    private Bounds place(String query) {
        return ask(() -> {
            Node node = workbench.stage().getScene().lookup(query);
            return node.localToScene(node.getLayoutBounds());
        });
    }
}
