package lexstep.ui.exporting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import lexstep.export.ExportFormat;
import lexstep.figure.ColourRole;
import lexstep.figure.Theme;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.testing.TestGraphs;
import lexstep.ui.WindowTestBase;
import lexstep.ui.model.LessonOrigin;
import org.junit.jupiter.api.Test;

class ExportingTest extends WindowTestBase {
    @Test
    void thePreviewFollowsTheFormAndARangeGoesIntoAFolder() throws IOException {
        choose("exportMenu", "Export the run…");
        assertThat(texts()).contains("43 steps, a file each.", "Step 0");

        fill("#steps", "5-99");
        assertThat(screen()).contains("There is no step 99; this run has steps 0 to 42.");
        assertThat(control("#export", Button.class).isDisabled()).isTrue();

        fill("#steps", "5-7");
        pick("#theme", Theme.DARK);
        pick("#size", "800x240");
        assertThat(texts()).contains("3 steps, a file each.", "Step 5");
        Image preview = control("#preview", ImageView.class).getImage();
        assertThat(preview.getWidth() / preview.getHeight()).isCloseTo(800.0 / 240, within(0.03));
        assertThat(preview.getPixelReader().getArgb(0, 0) & 0xffffff)
                .isEqualTo(Theme.DARK.colour(ColourRole.BACKDROP).rgb());

        Path steps = Files.createDirectory(folder.resolve("steps"));
        exportTo(steps);
        assertThat(screen()).contains("Saved 3 files in").doesNotContain("a file each");
        assertThat(files(steps)).containsExactly("step-005.png", "step-006.png", "step-007.png");
        assertThat(ImageIO.read(steps.resolve("step-006.png").toFile()).getWidth())
                .isEqualTo(800);
    }

    @Test
    void aWorksheetIsTwoFilesAndTheSecondIsNotReplacedUnasked() throws IOException {
        Path key = Files.writeString(folder.resolve("week6-answers.pdf"), "last year's");
        choose("exportMenu", "Export the run…");
        pick("#format", ExportFormat.WORKSHEET);
        exportTo(folder.resolve("week6.pdf"));
        assertThat(key).hasContent("last year's");

        click("Replace");
        assertThat(screen()).contains("and the key as week6-answers.pdf");
        assertThat(List.of(key, folder.resolve("week6.pdf")))
                .allSatisfy(file ->
                        assertThat(file).content(StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    }

    @Test
    void asksBeforeReplacingAndStaysOpenAfterAFailure() throws IOException {
        Path steps = Files.createDirectory(folder.resolve("steps"));
        Path mine = Files.writeString(steps.resolve("step-001.svg"), "mine");
        choose("exportMenu", "Export the run…");
        pick("#format", ExportFormat.PDF);
        exportTo(mine.resolve("deck.pdf"));
        assertThat(screen()).contains("Cannot write");

        pick("#format", ExportFormat.SVG);
        fill("#steps", "0-1");
        exportTo(steps);
        assertThat(screen()).contains("Replace files?", "step-001.svg");
        click("Keep them");
        assertThat(files(steps)).containsExactly("step-001.svg");
        assertThat(mine).hasContent("mine");

        exportTo(steps);
        click("Replace");
        assertThat(mine).content().contains("<svg");
    }

    @Test
    void warnsOfALongExportShowsItsProgressAndCancelsIt() throws IOException {
        Lesson large = Lesson.of(Layouts.placed(TestGraphs.random(200, 0.005, 1)));
        onUi(() -> models.document().open(large, LessonOrigin.of("Large", large)));
        settle();
        choose("exportMenu", "Export the run…");
        pick("#format", ExportFormat.GIF);
        Path animations = Files.createDirectory(folder.resolve("animations"));
        exportTo(animations.resolve("run.gif"));
        assertThat(screen()).contains("A long export", "1003 steps");

        clickOn("Go on");
        ProgressBar bar = control("#progress", ProgressBar.class);
        until(() -> bar.isVisible() && bar.getProgress() > 0);
        onUi(control("#cancel", Button.class)::fire);
        settle();

        assertThat(files(animations)).isEmpty();
        assertThat(texts()).contains("Close");
        assertThat(control("#export", Button.class).isDisabled()).isFalse();
    }

    @Test
    void thisStepGoesToAFileAndToTheClipboardAlike() throws IOException {
        Path first = folder.resolve("first.png");
        Path last = folder.resolve("last.png");
        chosenFiles.addAll(List.of(first, last));
        choose("exportMenu", "Save this step as PNG…");
        key(KeyCode.END);
        choose("exportMenu", "Save this step as PNG…");
        key(KeyCode.C, KeyCode.SHORTCUT);

        assertThat(Files.mismatch(first, last)).isPositive();
        assertThat(screen()).contains("Step 42 is on the clipboard.");
        BufferedImage saved = ImageIO.read(last.toFile());
        Image copied = ask(() -> Clipboard.getSystemClipboard().getImage());
        assertThat(List.of(saved.getWidth(), (int) copied.getWidth())).containsOnly(1920);
        for (int y = 0; y < saved.getHeight(); y++) {
            assertThat(copied.getPixelReader().getArgb(y, y)).isEqualTo(saved.getRGB(y, y));
        }
    }

    @Test
    void onePictureAnIterationKeepsTheStepsWithNotesUnlessTold() {
        onUi(() -> models.document().amend(models.document().lesson().withNotes(Map.of(6, "Watch b."))));
        settle();
        choose("exportMenu", "Export the run…");
        click("One picture an iteration");
        assertThat(screen()).contains("12 steps, a file each. It keeps step 6, which has a note.");

        click("Also the steps with notes");
        assertThat(screen()).contains("11 steps, a file each. It leaves out step 6, which has a note.");

        pick("#format", ExportFormat.TABLE);
        exportTo(folder.resolve("trace.csv"));
        assertThat(folder.resolve("trace.csv"))
                .content(StandardCharsets.UTF_8)
                .startsWith("iteration,vertex")
                .hasLineCount(9);
    }

    @Test
    void aRightClickSavesThePanelUnderThePointerAsABareFigure() throws IOException {
        Point2D onVertex = shape("tag/0");
        chosenFiles.add(folder.resolve("graph.png"));
        onUi(() -> {
            Node board = workbench.stage().getScene().lookup(".board");
            Point2D at = board.localToScene(board.screenToLocal(onVertex));
            board.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    at.getX(),
                    at.getY(),
                    onVertex.getX(),
                    onVertex.getY(),
                    false,
                    new PickResult(board, at.getX(), at.getY())));
            ContextMenu menu = (ContextMenu)
                    Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
            assertThat(menu.getItems().get(1).getText()).isEqualTo("Save the graph as…");
            menu.getItems().get(1).fire();
        });
        settle();

        BufferedImage saved = ImageIO.read(folder.resolve("graph.png").toFile());
        assertThat(saved.getRGB(0, 0) >>> 24).isZero();
    }

    private void exportTo(Path path) {
        chosenFiles.add(path);
        click("Export…");
    }

    private void fill(String field, String text) {
        TextField input = control(field, TextField.class);
        onUi(() -> {
            input.requestFocus();
            input.selectAll();
        });
        typeText(text);
    }

    private void pick(String box, Object value) {
        ComboBox<?> choices = control(box, ComboBox.class);
        onUi(() -> choices.getSelectionModel().select(choices.getItems().indexOf(value)));
        settle();
    }

    private <T extends Node> T control(String selector, Class<T> type) {
        return type.cast(ask(() -> workbench.stage().getScene().lookup(".export " + selector)));
    }

    private static List<String> files(Path folder) {
        return Arrays.stream(folder.toFile().list()).sorted().toList();
    }
}
