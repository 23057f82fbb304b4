package lexstep.ui.toolbar;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import lexstep.trace.Notation;
import lexstep.ui.WindowRequest;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class ChoosingANotationTest extends WindowTestBase {
    @Test
    void theNotationRetellsTheStepAndIsRememberedButALessonKeepsItsOwn() {
        Path inPaper = folder.resolve("paper.lexstep.json");
        chosenFiles.add(inPaper);
        key(KeyCode.S, KeyCode.SHORTCUT);
        key(KeyCode.RIGHT);
        assertThat(screen()).contains("takes the 1st place");

        choose("viewMenu", Notation.TEXTBOOK.title());
        assertThat(screen()).contains("gets the number 8");

        open(WindowRequest.PLAIN);
        assertThat(screen()).contains("largest label first");
        chosenFiles.add(inPaper);
        key(KeyCode.O, KeyCode.SHORTCUT);
        assertThat(screen()).contains("smallest label → largest");
        command("Forty vertices");
        assertThat(screen()).contains("40 vertices", "largest label first");
    }
}
