package lexstep.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import lexstep.io.Shown;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class PreviewTest extends WindowTestBase {
    @Test
    void aPasteReplacesNothingUntilItIsAcceptedAndCanBeCorrectedFirst() {
        String before = openGraph();
        paste("- a-b\n- b-c");
        assertThat(texts()).contains("3 vertices · 2 edges");
        assertThat(shapes("tag/\\d++").stream().filter(tag -> !tag.isDisabled()))
                .as("vertices in the drawing")
                .hasSize(3);
        key(KeyCode.ESCAPE);
        assertThat(openGraph()).isEqualTo(before);

        paste("a-b, b-c\nNow join c and a.");
        assertThat(screen()).contains("Line 2: 'Now join c and a.' might change the graph");
        key(KeyCode.ENTER, KeyCode.SHORTCUT);
        assertThat(openGraph()).isEqualTo(before);
        // The line at fault is selected, so typing replaces it.
        typeText("c-a");
        key(KeyCode.ENTER, KeyCode.SHORTCUT);
        assertThat(openGraph()).isEqualTo("a~b a~c b~c");
    }

    @Test
    void theSelectedLinesAreReadAlone() throws IOException {
        String text = "A path:\na-b\nb-c\nAnd a triangle:\nx-y\ny-z\nz-x\n";
        openFile("two.txt", text, StandardCharsets.UTF_8);
        assertThat(screen()).contains("starts another graph").doesNotContain("--lines");
        onUi(() -> ((TextArea) workbench.stage().getScene().lookup("#previewText"))
                .selectRange(text.indexOf("-b"), text.indexOf("And")));
        settle();
        click("Read only lines 2–3");
        assertThat(texts()).contains("3 vertices · 2 edges", "Now reading only lines 2–3.");
        click("Read all lines");
        assertThat(screen()).contains("starts another graph");
        click("Read only lines 2–3");
        key(KeyCode.ENTER);
        assertThat(openGraph()).isEqualTo("a~b b~c");
    }

    @Test
    void aDoubtfulFileOffersItsOtherReadingsItsColumnsAndItsEncoding() throws IOException {
        openFile("either.txt", "3 2\n1 2\n1 3\n", StandardCharsets.UTF_8);
        click("Edge list without a header line");
        key(KeyCode.ENTER);
        assertThat(openGraph()).isEqualTo("1~2 1~3 2~3");

        openFile("class.csv", "Who,Age,Knows\n张三,30,李四\n王五,41,赵六\n", Charset.forName("GBK"));
        pick("#encoding", "Simplified Chinese (GBK)");
        pick("#targetColumn", "3: Knows");
        key(KeyCode.ENTER);
        assertThat(openGraph()).isEqualTo("张三~李四 王五~赵六");
    }

    private void paste(String text) {
        onUi(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        key(KeyCode.V, KeyCode.SHORTCUT);
    }

    private void openFile(String name, String content, Charset encoding) throws IOException {
        chosenFiles.add(Files.writeString(folder.resolve(name), content, encoding));
        key(KeyCode.O, KeyCode.SHORTCUT);
    }

    private void pick(String id, String title) {
        onUi(() -> {
            ComboBox<?> box = (ComboBox<?>) workbench.stage().getScene().lookup(id);
            box.getSelectionModel()
                    .select(box.getItems().stream()
                            .map(Object::toString)
                            .toList()
                            .indexOf(title));
        });
        settle();
    }

    private String openGraph() {
        return ask(() -> Shown.edges(models.document().lesson().graph()));
    }
}
