package lexstep.ui.shell;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The frame of a dialog: a title, a body and a row of buttons. */
final class DialogView {
    private final Node root;

    @FXML
    private VBox card;

    @FXML
    private Label title;

    @FXML
    private HBox buttons;

    DialogView(String heading, Node body) {
        root = FxmlViews.load("dialog", this, Node.class);
        title.setText(heading);
        card.setAccessibleText(heading);
        card.getChildren().add(1, body);
        VBox.setVgrow(body, Priority.ALWAYS);
        buttons.managedProperty().bind(Bindings.isNotEmpty(buttons.getChildren()));
    }

    Node root() {
        return root;
    }

    List<Node> buttons() {
        return buttons.getChildren();
    }
}
