package lexstep.ui.present;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import lexstep.graph.Point;
import lexstep.ui.shell.Command;

/**
 * What the lecturer has drawn on the picture, and where the pointer is. Points run from 0 to 1 across the picture, so
 * that the projector and the speaker's small copy of it can show the same ink.
 */
public final class Ink {
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.NONE);
    private final ObjectProperty<Optional<Point>> pointer = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Segment> segments = FXCollections.observableArrayList();
    private final List<Command> commands = List.of(
            toggle("Pen", Tool.PEN).keys("Shortcut+P").knownAs("draw ink"),
            toggle("Pointer", Tool.POINTER).keys("Shortcut+L").knownAs("laser"),
            new Command("Erase the ink", this::erase).keys("Delete"));

    /** What the mouse does on the picture. */
    enum Tool {
        NONE,
        PEN,
        POINTER
    }

    /** A short straight piece of a line that was drawn with the pen. */
    record Segment(Point from, Point to) {}

    /** Returns the commands for the pen, the pointer and the eraser, in that order. */
    public List<Command> commands() {
        return commands;
    }

    public void erase() {
        segments.clear();
    }

    /** Puts the pen or the pointer away, and tells whether one was in use. */
    public boolean putAway() {
        boolean inUse = tool.get() != Tool.NONE;
        tool.set(Tool.NONE);
        return inUse;
    }

    ObjectProperty<Tool> tool() {
        return tool;
    }

    ObjectProperty<Optional<Point>> pointer() {
        return pointer;
    }

    ObservableList<Segment> segments() {
        return segments;
    }

    private Command toggle(String title, Tool wanted) {
        return new Command(title, () -> tool.set(tool.get() == wanted ? Tool.NONE : wanted))
                .checkedWhen(tool.isEqualTo(wanted));
    }
}
