package lexstep.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.ui.WindowRequest;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowTestBase {
    @Test
    void drawPlayPredictSaveAndReopen() {
        choose("fileMenu", "New graph");
        for (Point2D corner :
                List.of(new Point2D(200, 200), new Point2D(520, 180), new Point2D(560, 460), new Point2D(180, 440))) {
            clickOn(corner);
        }
        settle();
        for (int v = 0; v < 4; v++) {
            join(v, (v + 1) % 4);
        }
        assertThat(screen()).contains("✗ Not chordal", "4 vertices: a, b, c and d.");
        assertThat(shapes("cycle/.*")).hasSize(4);
        join(1, 3);
        assertThat(texts()).contains("✓ Chordal", "a b\na d\nb c\nb d\nc d\n");
        assertThat(shapes("cycle/.*")).isEmpty();
        click("Done");

        List<Point2D> played = places(4);
        assertThat(played.get(0).getX()).isLessThan(played.get(1).getX());
        assertThat(played.get(1).getY()).isLessThan(played.get(2).getY());
        onUi(() -> models.playback().speed().set(256));
        key(KeyCode.SPACE);
        until(() -> !models.playback().playing().getValue());
        settle();
        assertThat(texts()).contains("Chordal", "A maximum clique: 3 vertices");

        key(KeyCode.HOME);
        key(KeyCode.P);
        key(KeyCode.END);
        clickOn(shape("tag/1"));
        click("Check");
        assertThat(screen()).contains("✓ Right.", "Score 1 of 1");
        key(KeyCode.E);
        assertThat(screen())
                .contains("The verdict is hidden while Predict is on.")
                .doesNotContain("Chordal");
        key(KeyCode.ESCAPE);
        key(KeyCode.P);

        Path file = folder.resolve("square.lexstep.json");
        chosenFiles.add(file);
        key(KeyCode.S, KeyCode.SHORTCUT);
        onUi(() -> workbench.stage().close());
        open(WindowRequest.PLAIN);
        chosenFiles.add(file);
        key(KeyCode.O, KeyCode.SHORTCUT);
        assertThat(texts()).contains("4 vertices · 5 edges");
        assertThat(places(4)).isEqualTo(played);
        key(KeyCode.E);
        assertThat(texts()).contains("✓ Chordal", "a b\na d\nb c\nb d\nc d\n");
    }

    @Test
    void everythingWorksFromTheKeyboard() {
        key(KeyCode.N, KeyCode.SHORTCUT);
        key(KeyCode.A);
        for (int more = 0; more < 3; more++) {
            key(KeyCode.A, KeyCode.SHIFT);
        }
        key(KeyCode.C);
        answer("a");
        assertThat(texts()).contains("✗ Not chordal", "a b\na d\nb c\nc d\n");

        key(KeyCode.J);
        key(KeyCode.R);
        typeText("b");
        key(KeyCode.ENTER);
        assertThat(texts()).contains("Another vertex is called “b” already.");
        answer("cc");
        Point2D before = shape("tag/2");
        key(KeyCode.DOWN);
        assertThat(shape("tag/2").getY()).isGreaterThan(before.getY());

        key(KeyCode.K, KeyCode.SHIFT);
        assertThat(screen()).contains("Edge b – cc is selected.");
        key(KeyCode.DELETE);
        assertThat(texts()).contains("✓ Chordal");
        key(KeyCode.Z, KeyCode.SHORTCUT);
        assertThat(texts()).contains("✗ Not chordal");
        key(KeyCode.V);
        assertThat(shapes("cycle/.*")).isEmpty();
        key(KeyCode.V);

        key(KeyCode.T);
        typeText("b d");
        assertThat(texts()).contains("✓ Chordal", "4 vertices · 5 edges");
        key(KeyCode.TAB);
        key(KeyCode.DIGIT3);
        assertThat(places(4))
                .allMatch(place -> Math.abs(place.getY() - shape("tag/0").getY()) < 1);
    }

    @Test
    void anUnreadableTextCanBeHadBackAfterLeaving() {
        click("Edit");
        key(KeyCode.T);
        typeText("a \"new");
        key(KeyCode.TAB);
        click("Go to line 15");
        assertThat(ask(() -> lookup("#edgeList").queryAs(TextArea.class).getSelectedText()))
                .isEqualTo("a \"new");
        key(KeyCode.ESCAPE);
        click("Bring it back");
        typeText(" one\"");
        assertThat(texts()).contains("9 vertices · 15 edges", "new one");
    }

    @Test
    void generateChecksItsFieldsAndAsksAboutUnsavedWork() {
        key(KeyCode.E);
        key(KeyCode.A);
        key(KeyCode.G, KeyCode.SHORTCUT);
        key(KeyCode.DOWN);
        key(KeyCode.DOWN);
        key(KeyCode.TAB);
        answer("many");
        assertThat(texts()).contains("The number of vertices is a whole number from 0 to 20,000.");
        answer("7");
        click("Don't save");
        assertThat(screen()).contains("7 vertices · 7 edges", "✗ Not chordal");
        assertThat(GraphEdits.areAlike(
                        ask(() -> models.document().lesson().graph()), Generators.generate(Kind.CYCLE, 7, 1)))
                .isTrue();
    }

    private void join(int u, int v) {
        drag(shape("tag/" + u), MouseButton.PRIMARY).dropTo(shape("tag/" + v));
        settle();
    }

    private void answer(String text) {
        key(KeyCode.A, KeyCode.SHORTCUT);
        typeText(text);
        key(KeyCode.ENTER);
    }

    private List<Point2D> places(int vertices) {
        return IntStream.range(0, vertices).mapToObj(v -> shape("tag/" + v)).toList();
    }
}
