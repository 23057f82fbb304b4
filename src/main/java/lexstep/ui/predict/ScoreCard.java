package lexstep.ui.predict;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import lexstep.trace.quiz.Score;
import lexstep.trace.quiz.Score.Tally;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FxmlViews;

/** The dialog that shows the score by kind of question, large enough for a class to read. */
final class ScoreCard {
    /** These keys close the card too, because a presenter's remote control has no others. */
    private static final List<KeyCode> CLOSING_KEYS =
            List.of(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN, KeyCode.LEFT, KeyCode.RIGHT);

    @FXML
    private Label total;

    @FXML
    private GridPane kinds;

    @FXML
    private Button again;

    @FXML
    private Button close;

    private ScoreCard() {}

    static void show(Dialogs dialogs, PredictViewModel model) {
        ScoreCard card = new ScoreCard();
        VBox body = FxmlViews.load("score", card, VBox.class);
        body.getStylesheets().add(FxmlViews.styleSheet("predict"));
        card.fill(model.score().getValue());
        card.close.setOnAction(pressed -> dialogs.closeTop());
        card.again.setOnAction(pressed -> {
            dialogs.closeTop();
            model.startAgain();
        });
        body.setOnKeyPressed(key -> {
            if (CLOSING_KEYS.contains(key.getCode())) {
                key.consume();
                dialogs.closeTop();
            }
        });
        dialogs.showCustom("Your predictions", body, () -> model.scoreShown().set(false));
    }

    private void fill(Score score) {
        total.setText(score.headline());
        for (Tally tally : score.byKind()) {
            ProgressBar share = new ProgressBar((double) tally.right() / tally.asked());
            share.setAccessibleText(tally.title());
            kinds.addRow(kinds.getRowCount(), new Label(tally.title()), share, new Label(tally.fraction()));
        }
    }
}
