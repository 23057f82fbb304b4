package lexstep.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** An activity that takes the whole window for a while, such as editing. Escape leaves it. */
public interface Screen {
    Node root();

    /** Returns the commands whose keys work here, beside those of {@link Workbench#onEveryScreen}. */
    List<Command> commands();

    /** Returns what the status line says while there is no notice. */
    default ObservableValue<String> caption() {
        return new SimpleStringProperty("");
    }

    /** Is called when the screen has been left: the moment to stop listening and to free traces. */
    void closed();

    /** Returns what a number that is typed into the list of commands means here, if it is not a step of the main run. */
    default Optional<Command> commandForNumber(int number) {
        return Optional.empty();
    }

    /** Returns the window's title while this screen is shown, if the screen is not about the open lesson. */
    default Optional<String> windowTitle() {
        return Optional.empty();
    }
}
