package lexstep.ui.edit;

import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import lexstep.ui.shell.FxmlViews;

/** The text area beside the drawing, with a line under it for remarks and errors about the text. */
final class EdgeListView {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");

    private final Node root;
    private final EdgeListViewModel model;

    /**
     * Whether the program is setting the text. The text area may then drop control characters, and that must not count
     * as typing.
     */
    private boolean settingText;

    @FXML
    private TextArea edgeList;

    @FXML
    private Label remark;

    @FXML
    private Button showLine;

    /** Takes the node that gets the focus when Tab leaves the text. */
    EdgeListView(EditorViewModel editor, EdgeListViewModel model, Node drawing) {
        this.model = model;
        root = FxmlViews.load("edge-list", this, Node.class);
        model.text().subscribe(this::show);
        edgeList.textProperty().subscribe((before, typed) -> {
            if (!settingText) {
                model.type(typed);
            }
        });
        edgeList.disableProperty().bind(editor.state().map(state -> !EdgeListViewModel.canList(state.graph())));
        model.remark().subscribe(current -> showRemark());
        edgeList.caretPositionProperty().subscribe(caret -> showRemark());
        edgeList.focusedProperty().subscribe(focused -> showRemark());
        showLine.managedProperty().bind(showLine.visibleProperty());
        showLine.setOnAction(event -> selectBadLine());
        edgeList.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                event.consume();
                (showLine.isVisible() ? showLine : drawing).requestFocus();
            }
        });
    }

    Node root() {
        return root;
    }

    /**
     * Puts the caret at the end of the text. This is done later, so that the key that asked for it is not typed into
     * the text.
     */
    void startTyping() {
        Platform.runLater(() -> {
            edgeList.requestFocus();
            edgeList.end();
        });
    }

    private void show(String text) {
        if (!text.equals(edgeList.getText())) {
            int caret = edgeList.getCaretPosition();
            double scrolled = edgeList.getScrollTop();
            settingText = true;
            edgeList.setText(text);
            settingText = false;
            edgeList.positionCaret(caret);
            edgeList.setScrollTop(scrolled);
        }
    }

    /**
     * Shows the remark. An error in the line that is still being typed is not styled as one, because that line is only
     * unfinished.
     */
    private void showRemark() {
        EdgeListViewModel.Remark current = model.remark().getValue();
        long caretLine = 1
                + edgeList.getText()
                        .chars()
                        .limit(edgeList.getCaretPosition())
                        .filter(c -> c == '\n')
                        .count();
        boolean alarming = current.fault() && !(edgeList.isFocused() && caretLine == current.line());
        remark.setText(
                current.fault()
                        ? current.sentence() + " The drawing follows once that is put right."
                        : current.sentence());
        root.pseudoClassStateChanged(FAULT, alarming);
        showLine.setVisible(alarming && current.line() > 0);
        showLine.setText("Go to line " + current.line());
        edgeList.setAccessibleHelp(remark.getText());
    }

    private void selectBadLine() {
        List<String> lines = List.of(edgeList.getText().split("\n", -1));
        int index = Math.min(lines.size(), model.remark().getValue().line()) - 1;
        int start =
                lines.stream().limit(index).mapToInt(line -> line.length() + 1).sum();
        edgeList.requestFocus();
        edgeList.selectRange(start, start + lines.get(index).length());
    }
}
