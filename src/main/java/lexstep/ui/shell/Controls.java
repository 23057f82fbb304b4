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

    /**
     * Returns a button for the action. It first runs {@code before}, which usually closes the dialog or notice that the
     * button is on.
     */
    public static Button button(ButtonAction buttonAction, Runnable before) {
        Button button = new Button(buttonAction.title());
        button.setMnemonicParsing(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.setOnAction(event -> {
            before.run();
            buttonAction.action().run();
        });
        return button;
    }

    /** Makes a button from an FXML file run the command, and gives it a tooltip with the command's title and keys. */
    public static void connect(ButtonBase button, Command command) {
        String keys = String.join(" or ", command.keyNames());
        addTooltip(button, keys.isEmpty() ? command.title() : command.title() + " (" + keys + ")");
        button.setAccessibleText(command.title());
        button.setMnemonicParsing(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        Runnable showState =
                button instanceof ToggleButton toggle && command.checked().isPresent()
                        ? keepInSync(command.checked().get(), toggle::setSelected)
                        : () -> {};
        button.setOnAction(event -> {
            command.run();
            showState.run();
        });
    }

    /** Makes a node visible, and gives it space in the layout, only while the condition holds. */
    public static void showWhile(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
    }

    /**
     * Gives a node a tooltip. A tooltip is a window of its own and costly to make, so it is made only when the mouse
     * first comes over the node.
     */
    public static void addTooltip(Node node, String text) {

        node.hoverProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable hover) {
                hover.removeListener(this);
                Tooltip.install(node, new Tooltip(text));
            }
        });
    }

    /** Returns a button that also shows the command's key, for places where the user may have no mouse. */
    public static ButtonBase buttonWithKey(String text, Command command) {
        ButtonBase button = button(command);
        button.setText(text);
        command.keyNames().stream().findFirst().ifPresent(name -> {
            Label key = new Label(name);
            key.getStyleClass().add("key");
            button.setGraphic(key);
            button.setContentDisplay(ContentDisplay.RIGHT);
        });
        // The button never takes the focus, so that Space goes on playing and pausing, even after the button has gone.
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
                ? keepInSync(command.checked().orElseThrow(), ticked::setSelected)
                : () -> {};
        item.setOnAction(event -> {
            command.run();
            showState.run();
        });
        return item;
    }

    /**
     * Makes a toggle show the state, and returns an action that shows the state again. A toggle flips by itself when it
     * is clicked, so it cannot be bound; the returned action corrects it after each click.
     */
    private static Runnable keepInSync(ObservableValue<Boolean> state, Consumer<Boolean> view) {
        state.subscribe(view);
        return () -> view.accept(state.getValue());
    }
}
