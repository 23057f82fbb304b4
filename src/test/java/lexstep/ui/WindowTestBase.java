package lexstep.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import lexstep.graph.Generators.Kind;
import lexstep.testing.Slow;
import lexstep.ui.board.FramePane;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.FileChoosers.SaveChoice;
import lexstep.ui.shell.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window at 1024×768 for each test, without a display, and reads what is on its screen. */
@Slow
public abstract class WindowTestBase extends FxRobot {
    /** The answers to the coming file dialogs, in order. Without one, the user cancels. */
    protected final Queue<Path> chosenFiles = new ConcurrentLinkedQueue<>();

    @TempDir
    protected Path folder;

    protected Workbench workbench;
    protected SharedViewModels models;

    @BeforeEach
    final void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        open(WindowRequest.PLAIN);
    }

    @AfterEach
    final void closeWindow() throws Throwable {
        onUi(() -> workbench.stage().close());
        WaitForAsyncUtils.checkException();
    }

    /** Opens another window on the same settings. The earlier one stays as it is. */
    protected final void open(WindowRequest launch) {
        onUi(() -> {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, folder.resolve("home"), new ScriptedChoosers());
            workbench = window.workbench();
            models = workbench.models();
            models.settings().welcomed().set(true);
            window.open(launch);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1024);
            stage.setHeight(768);
            stage.show();
        });
        until(() -> models.stepLoader().now().isPresent());
        settle();
    }

    /** Presses a key, with modifiers such as {@code SHIFT} and {@code SHORTCUT}, and waits for what it starts. */
    protected final void key(KeyCode code, KeyCode... modifiers) {
        List<KeyCode> held = List.of(modifiers);
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        boolean shortcut = held.contains(KeyCode.SHORTCUT);
        for (var type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            fire(new KeyEvent(
                    type,
                    "",
                    "",
                    code,
                    held.contains(KeyCode.SHIFT),
                    shortcut && !mac,
                    held.contains(KeyCode.ALT),
                    shortcut && mac));
        }
        settle();
    }

    /** Types characters into whatever has the focus. */
    protected final void typeText(String text) {
        text.codePoints()
                .forEach(c -> fire(new KeyEvent(
                        KeyEvent.KEY_TYPED, Character.toString(c), "", KeyCode.UNDEFINED, false, false, false, false)));
        settle();
    }

    /** Finds a command or a sample with Ctrl+K, and runs the first that fits the words. */
    protected final void command(String words) {
        key(KeyCode.K, KeyCode.SHORTCUT);
        typeText(words);
        key(KeyCode.ENTER);
    }

    /** Opens a toolbar menu, given by its id, and chooses the item with this title or id, in a submenu or not. */
    protected final void choose(String menuId, String item) {
        MenuButton menu = lookup("#" + menuId)
                .match(node -> node.getScene() == workbench.stage().getScene())
                .queryAs(MenuButton.class);
        onUi(() -> {
            menu.show();
            Queue<MenuItem> items = new ArrayDeque<>(menu.getItems());
            while (!item.equals(items.element().getText())
                    && !item.equals(items.element().getId())) {
                items.addAll(items.remove() instanceof Menu submenu ? submenu.getItems() : List.of());
            }
            menu.hide();
            assertThat(items.element().isDisable()).as(item + " is disabled").isFalse();
            items.element().fire();
        });
        settle();
    }

    /** Clicks the visible control or text that reads exactly so. */
    protected final void click(String text) {
        clickOn(centreOf(node -> node instanceof Text words && words.getText().equals(text), text));
        settle();
    }

    /** Returns where on the screen the shape with this key is, such as "tag/3" for vertex 3 in the drawing. */
    protected final Point2D shape(String key) {
        return centreOf(node -> key.equals(node.getUserData()), key);
    }

    /** Returns every visible piece of text in the window, from back to front. */
    protected final List<String> texts() {
        return ask(() -> visible().stream()
                .filter(Text.class::isInstance)
                .map(node -> ((Text) node).getText())
                .toList());
    }

    /** Returns all visible text as one line, so that a sentence can be found across its line breaks. */
    protected final String screen() {
        return String.join(" ", texts());
    }

    /** Returns the visible shapes whose keys match. */
    protected final List<Node> shapes(String keyPattern) {
        return ask(() -> visible().stream()
                .filter(node -> node.getUserData() instanceof String key && key.matches(keyPattern))
                .toList());
    }

    /** Returns the name of the device that {@code auto} has taken on this computer. */
    protected final String deviceName() {
        return ask(() -> models.stepLoader()
                .now()
                .orElseThrow()
                .trace()
                .device()
                .orElseThrow()
                .name());
    }

    protected final int stepShown() {
        return ask(() -> models.stepLoader().now().orElseThrow().step().number());
    }

    /** Waits until no job runs and nothing moves. */
    protected final void settle() {
        for (int round = 0; round < 2; round++) {
            until(() -> models.jobs().running().isEmpty()
                    && visible().stream().noneMatch(node -> node instanceof FramePane pane && pane.isMoving()));
            onUi(() -> {
                // JavaFX forgets a closed window's styles, and warns of each colour that it is then asked for.
                if (workbench.stage().isShowing()) {
                    workbench.stage().getScene().getRoot().applyCss();
                    workbench.stage().getScene().getRoot().layout();
                }
            });
        }
    }

    /** Waits until a condition, which is checked on the UI thread, holds. */
    protected final void until(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> ask(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The window never got there. It shows: " + screen(), never);
        }
    }

    protected final <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    protected final void onUi(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }

    private void fire(KeyEvent event) {
        onUi(() -> {
            Node focused = workbench.stage().getScene().getFocusOwner();
            (focused == null ? workbench.stage().getScene().getRoot() : focused).fireEvent(event);
        });
    }

    private Point2D centreOf(Predicate<Node> wanted, String name) {
        Optional<Bounds> bounds = ask(() -> visible().stream()
                .filter(wanted)
                .reduce((back, front) -> front)
                .map(node -> node.localToScreen(node.getBoundsInLocal())));
        assertThat(bounds).as("%s among %s", name, texts()).isPresent();
        return new Point2D(bounds.get().getCenterX(), bounds.get().getCenterY());
    }

    private List<Node> visible() {
        List<Node> nodes = new ArrayList<>();
        collect(workbench.stage().getScene().getRoot(), nodes);
        return nodes;
    }

    private static void collect(Node node, List<Node> nodes) {
        if (node.isVisible()) {
            nodes.add(node);
            if (node instanceof Parent parent) {
                parent.getChildrenUnmodifiable().forEach(child -> collect(child, nodes));
            }
        }
    }

    private final class ScriptedChoosers implements FileChoosers {
        @Override
        public Optional<Path> fileToOpen(String title, Optional<Path> start, List<Kind> kinds) {
            return Optional.ofNullable(chosenFiles.poll());
        }

        @Override
        public Optional<SaveChoice> fileToSave(
                String title, Optional<Path> start, String name, List<Kind> kinds, Kind chosen) {
            return Optional.ofNullable(chosenFiles.poll()).map(file -> new SaveChoice(file, chosen));
        }

        @Override
        public Optional<Path> folder(String title, Optional<Path> start) {
            return Optional.ofNullable(chosenFiles.poll());
        }
    }
}
