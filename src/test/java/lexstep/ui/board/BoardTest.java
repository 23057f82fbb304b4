package lexstep.ui.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import lexstep.ui.WindowTestBase;
import lexstep.ui.model.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BoardTest extends WindowTestBase {
    private static final List<String> FIVE_PANELS =
            List.of("Graph", "Code", "Device memory", "List L of label sets", "Start · parallel LexBFS");

    @BeforeEach
    void keepStill() {
        onUi(() -> models.settings().reducedMotion().set(true));
    }

    @Test
    void theViewIsSwitchedAndRememberedAndEscapeLeavesAnEnlargedPanelFirst() {
        click("Algorithm");
        assertThat(texts()).contains("Graph", "List L of label sets").doesNotContain("Code", "Device memory");
        assertThat(ask(() -> new Settings(folder.resolve("home"), models.notices())
                        .viewMode()
                        .get()
                        .title()))
                .isEqualTo("Algorithm");

        key(KeyCode.F5);
        key(KeyCode.DIGIT4, KeyCode.SHIFT);
        assertThat(texts()).doesNotContain("Graph");
        key(KeyCode.ESCAPE);
        assertThat(texts()).contains("Graph").doesNotContain("Code", "File");
        key(KeyCode.V);
        assertThat(texts()).containsAll(FIVE_PANELS);
    }

    @Test
    void onALowScreenTextOnlyGrowsAndAPanelThatGoesCanBeBroughtBack() {
        onUi(() -> {
            workbench.stage().setWidth(1280);
            workbench.stage().setHeight(640);
        });
        until(() -> workbench.stage().getScene().getHeight() <= 640);
        settle();
        assertThat(texts()).containsAll(FIVE_PANELS).doesNotContain("No room for");

        for (int press = 1; press < Settings.TEXT_SCALES.size(); press++) {
            Map<Object, Double> before = typeSizes();
            key(KeyCode.UP, KeyCode.SHORTCUT);
            if (press == 1) {
                assertThat(typeSizes().get("narration/line0")).isGreaterThan(before.get("narration/line0"));
            }
            assertThat(typeSizes()).containsKey("graph/title");
            typeSizes()
                    .forEach((key, size) ->
                            assertThat(size).as("%s", key).isGreaterThanOrEqualTo(before.getOrDefault(key, 0.0)));
        }
        assertThat(screen()).contains("No room for Code Memory");
        click("Memory");
        assertThat(texts()).contains("Graph", "Device memory");
    }

    @Test
    void aPillGoesToItsStepInTheSameIterationOrInTheTest() {
        click("kernel3");
        assertThat(screen()).contains("Iteration 1 of 8", "kernel3: ");
        key(KeyCode.RIGHT, KeyCode.SHIFT);
        key(KeyCode.RIGHT, KeyCode.SHIFT);
        click("kernel1");
        assertThat(screen()).contains("Iteration 2 of 8", "kernel1: ");

        key(KeyCode.END);
        key(KeyCode.LEFT);
        click("preparationLNandP");
        assertThat(stepShown())
                .isEqualTo(ask(() -> models.stepLoader()
                        .now()
                        .orElseThrow()
                        .trace()
                        .outline()
                        .prepareStep()));
    }

    private Map<Object, Double> typeSizes() {
        return shapes(".*").stream()
                .filter(Text.class::isInstance)
                .collect(Collectors.toMap(
                        node -> node.getUserData(),
                        node -> ((Text) node).getFont().getSize(),
                        Math::min));
    }
}
