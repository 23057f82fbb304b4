package lexstep.ui.present;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import lexstep.ui.shell.Command;

/** Makes the whole window black, so that the room looks at the speaker. Any key or click brings the picture back. */
public final class BlackScreen {
    private final BooleanProperty blank = new SimpleBooleanProperty();

    /** Whether the key that is down has ended the blanking, so that its character must not start it again. */
    private boolean waking;

    BlackScreen(Stage stage) {
        Scene scene = stage.getScene();
        Rectangle cover = new Rectangle(0, 0, Color.BLACK);
        cover.setId("blank");
        cover.setManaged(false);
        cover.setCursor(Cursor.NONE);
        cover.widthProperty().bind(scene.widthProperty());
        cover.heightProperty().bind(scene.heightProperty());
        cover.visibleProperty().bind(blank);
        cover.setOnMouseClicked(click -> blank.set(false));
        ((Pane) scene.getRoot()).getChildren().add(cover);
        // The stage hears of a key before the scene does, which would run the key's command.
        stage.addEventFilter(KeyEvent.ANY, this::wakeUp);
    }

    /** Returns a command with the two keys that clickers send for this. */
    public Command newCommand() {
        return new Command("Blank the screen", () -> blank.set(true))
                .keys("B", "Period")
                .typed(".")
                .knownAs("black");
    }

    public ObservableValue<Boolean> blank() {
        return blank;
    }

    private void wakeUp(KeyEvent key) {
        if (key.getEventType() == KeyEvent.KEY_PRESSED) {
            waking = blank.get();
            blank.set(waking && key.getCode().isModifierKey());
        }
        if (waking && key.getEventType() != KeyEvent.KEY_RELEASED) {
            key.consume();
        }
    }
}
