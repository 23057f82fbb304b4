package lexstep.ui.shell;

import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import lexstep.ui.model.ButtonAction;

/** Makes buttons and menu items out of commands. */
public final class Controls {
    private Controls() {}

    /** Returns a button, or a toggle if the command can be checked. */
    public static ButtonBase button(Command command) {
        ButtonBase button =
                command.checked().isPresent() ? new ToggleButton(command.title()) : new Button(command.title());
        connect(button, command);
        return button;
    }

    /** Returns a button that first runs {@code before}, such as closing what it is on. */
    public static Button button(ButtonAction choice, Runnable before) {
        Button button = new Button(choice.title());
        button.setMnemonicParsing(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.setOnAction(event -> {
            before.run();
            choice.action().run();
        });
        return button;
    }

    /** Has a button from an FXML file run the command, and name it and its keys. */
    public static void connect(ButtonBase button, Command command) {
        String keys = String.join(" or ", command.keyNames());
        explain(button, keys.isEmpty() ? command.title() : command.title() + " (" + keys + ")");
        button.setAccessibleText(command.title());
        button.setMnemonicParsing(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        Runnable showState =
                button instanceof ToggleButton toggle && command.checked().isPresent()
                        ? follow(command.checked().get(), toggle::setSelected)
                        : () -> {};
        button.setOnAction(event -> {
            command.run();
            showState.run();
        });
    }

    /** Has a node show, and take room, only while the condition holds. */
    public static void showWhile(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
    }

    /** Gives a node a tooltip. Each is a window of its own, so it is made only when the mouse first comes by. */
    public static void explain(Node node, String text) {

        node.hoverProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable hover) {
                hover.removeListener(this);
                Tooltip.install(node, new Tooltip(text));
            }
        });
    }

    /** Returns a button that shows its key too, for where there may be no mouse. */
    public static ButtonBase buttonWithKey(String text, Command command) {
        ButtonBase button = button(command);
        button.setText(text);
        command.keyNames().stream().findFirst().ifPresent(name -> {
            Label key = new Label(name);
            key.getStyleClass().add("key");
            button.setGraphic(key);
            button.setContentDisplay(ContentDisplay.RIGHT);
        });
        // Space must go on playing, also when the button has gone.
        button.setFocusTraversable(false);
        return button;
    }

    /** Returns a menu item, with a tick if the command can be checked. */
    public static MenuItem item(Command command) {
        MenuItem item =
                command.checked().isPresent() ? new CheckMenuItem(command.title()) : new MenuItem(command.title());
        item.setMnemonicParsing(false);
        item.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        command.accelerator().ifPresent(item::setAccelerator);
        Runnable showState = item instanceof CheckMenuItem ticked
                ? follow(command.checked().orElseThrow(), ticked::setSelected)
                : () -> {};
        item.setOnAction(event -> {
            command.run();
            showState.run();
        });
        return item;
    }

    /** A toggle flips by itself when clicked, so it cannot be bound; the result puts it right afterwards. */
    private static Runnable follow(ObservableValue<Boolean> state, Consumer<Boolean> view) {
        state.subscribe(view);
        return () -> view.accept(state.getValue());
    }
}
