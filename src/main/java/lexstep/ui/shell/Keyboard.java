package lexstep.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Sends key presses to commands, whichever control has the focus. The exceptions are keys that the focused control
 * needs itself, such as letters in a text field. One press runs at most one command.
 */
final class Keyboard {
    private static final Set<KeyCode> TEXT_EDITING_KEYS = Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X);

    private final Scene scene;
    private final Supplier<List<Command>> commands;

    /**
     * The command of a digit key that is down. It runs later, unless the key turns out to type another command's
     * character.
     */
    private Optional<Command> waiting = Optional.empty();

    /** Whether the key that is down has run a command, so that its character must do nothing more. */
    private boolean pressHandled;

    private Keyboard(Scene scene, Supplier<List<Command>> commands) {
        this.scene = scene;
        this.commands = commands;
    }

    static void listen(Scene scene, Supplier<List<Command>> commands) {
        Keyboard keyboard = new Keyboard(scene, commands);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, keyboard::pressed);
        scene.addEventFilter(KeyEvent.KEY_TYPED, keyboard::typed);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> keyboard.finishPress());
        // Menu items should only display their keys. Without this, they would also act on them behind a dialog or
        // another screen.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean pressesDefaultButton = event.getCode() == KeyCode.ENTER;
            if (!pressesDefaultButton
                    && scene.getAccelerators().keySet().stream().anyMatch(keys -> keys.match(event))) {
                event.consume();
            }
        });
    }

    private void pressed(KeyEvent event) {
        finishPress();
        // macOS gives Cmd+Q to the window and then to its own Quit, which asks the window to close.
        if (event.isMetaDown() && event.getCode() == KeyCode.Q) {
            return;
        }
        commandFor(event).ifPresent(command -> {
            event.consume();
            // Shift+1 types + in Switzerland, and 6 types - in France. Only the KEY_TYPED event that follows says which
            // character it was.
            if (event.getCode().isDigitKey() && !event.isShortcutDown() && !event.isAltDown()) {
                waiting = Optional.of(command);
            } else {
                pressHandled = true;
                command.run();
            }
        });
    }

    private void typed(KeyEvent event) {
        Optional<Command> command =
                pressHandled ? Optional.empty() : commandFor(event).or(() -> waiting);
        if (pressHandled || command.isPresent()) {
            event.consume();
        }
        pressHandled = false;
        waiting = Optional.empty();
        command.ifPresent(Command::run);
    }

    private void finishPress() {
        Optional<Command> command = waiting;
        pressHandled = false;
        waiting = Optional.empty();
        command.ifPresent(Command::run);
    }

    private Optional<Command> commandFor(KeyEvent event) {
        return isNeededBy(scene.getFocusOwner(), event)
                ? Optional.empty()
                : commands.get().stream()
                        .filter(command -> command.matches(event))
                        .findFirst();
    }

    private static boolean isCodeEditor(@Nullable Node node) {
        return node != null
                && node.getAccessibleRole() == AccessibleRole.TEXT_AREA
                && !(node instanceof TextInputControl);
    }

    private static boolean isNeededBy(@Nullable Node focused, KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE || key.isFunctionKey()) {
            return false;
        }
        if (focused instanceof TextField
                && event.isShortcutDown()
                && Set.of(KeyCode.UP, KeyCode.DOWN).contains(key)) {
            return false;
        }
        if (isCodeEditor(focused)) {
            return !event.isShortcutDown();
        }
        if (focused instanceof TextInputControl || focused instanceof ListView || focused instanceof ComboBoxBase) {
            return !event.isShortcutDown() || !key.isLetterKey() || TEXT_EDITING_KEYS.contains(key);
        }
        // Space plays, even after a click on a button. It presses only a button that was reached with Tab.
        return focused instanceof ButtonBase
                && focused.isFocusVisible()
                && (key == KeyCode.SPACE || key == KeyCode.ENTER);
    }
}
