package lexstep.ui.order;

import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import lexstep.figure.order.PropertyAnswer;
import lexstep.ui.shell.FxmlViews;

/** The card that says whether the typed order has one property, such as being a LexBFS order, and why. */
final class AnswerCard {
    private static final PseudoClass YES = PseudoClass.getPseudoClass("yes");
    private static final PseudoClass NO = PseudoClass.getPseudoClass("no");
    private static final PseudoClass DRAWN = PseudoClass.getPseudoClass("drawn");

    private static final PseudoClass QUIET = PseudoClass.getPseudoClass("quiet");

    private final Node root;

    @FXML
    private Label answer;

    @FXML
    private Label pointer;

    @FXML
    private Label reason;

    /** Builds the card. Clicking or focusing it runs {@code draw}, which shows its answer on the graph. */
    AnswerCard(Runnable draw) {
        root = FxmlViews.load("order-answer", this, Node.class);
        root.setOnMouseClicked(click -> draw.run());
        root.focusedProperty().subscribe((before, focused) -> {
            if (focused) {
                draw.run();
            }
        });
    }

    Node root() {
        return root;
    }

    /** Shows an answer. The invitation is the hint to click, and is empty if there is nothing to draw. */
    void show(PropertyAnswer shown, boolean isDrawn, String invitation) {
        answer.setText(shown.heading());
        reason.setText(shown.reason());
        pointer.setText(isDrawn ? "◂ drawn" : invitation);
        root.pseudoClassStateChanged(YES, shown.isGood());
        root.pseudoClassStateChanged(NO, shown.outcome() == PropertyAnswer.Outcome.NO);
        root.pseudoClassStateChanged(DRAWN, isDrawn);
        root.setAccessibleText(answer.getText() + ". " + reason.getText());
    }

    /** Shrinks the card to its heading and removes its colour, while the screen shows something else. */
    void setQuiet(boolean quiet) {
        reason.setVisible(!quiet);
        reason.setManaged(!quiet);
        root.pseudoClassStateChanged(QUIET, quiet);
    }
}
