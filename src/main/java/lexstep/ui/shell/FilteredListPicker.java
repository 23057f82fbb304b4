package lexstep.ui.shell;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * A list with a text field above it that filters it. The focus stays in the field: the arrow keys select a row, and
 * Enter chooses it.
 */
public final class FilteredListPicker<T> {
    private static final int ROWS_PER_PAGE = 8;
    /** The pixels by which a row's content is narrower than its cell, besides the cell's padding. */
    private static final int ROW_MARGIN = 16;

    private static final Map<KeyCode, Integer> MOVES =
            Map.of(KeyCode.UP, -1, KeyCode.DOWN, 1, KeyCode.PAGE_UP, -ROWS_PER_PAGE, KeyCode.PAGE_DOWN, ROWS_PER_PAGE);

    private final TextField field = new TextField();
    private final ListView<T> list = new ListView<>();
    private final VBox root = new VBox(10, field, list);
    private final Consumer<T> chosen;

    /**
     * Starts with an empty field.
     *
     * @param matches returns the items that match a text, the best first
     * @param row makes the node that shows one item
     */
    public FilteredListPicker(
            String prompt, Function<String, List<T>> matches, Function<T, Region> row, Consumer<T> chosen) {
        this.chosen = chosen;
        root.getStyleClass().add("picker");
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        list.setAccessibleText("What fits");
        list.setFocusTraversable(false);
        list.setPlaceholder(new Label("Nothing fits these words."));
        list.setCellFactory(view -> new Row(row));
        field.textProperty().subscribe(text -> {
            list.getItems().setAll(matches.apply(text));
            select(0);
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    public Node root() {
        return root;
    }

    /** Shrinks the list if it has less than a page of rows. */
    void fitTo(int rows) {
        if (rows < ROWS_PER_PAGE) {
            list.setStyle("-fx-pref-height: " + (2 * Math.max(2, rows) + 1) + "em;");
        }
    }

    private void press(KeyEvent key) {
        Integer move = MOVES.get(key.getCode());
        if (move != null) {
            key.consume();
            select(list.getSelectionModel().getSelectedIndex() + move);
        } else if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            list.getSelectionModel().getSelectedItems().stream().findFirst().ifPresent(chosen);
        }
    }

    private void select(int wanted) {
        int index = Math.max(0, Math.min(list.getItems().size() - 1, wanted));
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - ROWS_PER_PAGE / 2));
    }

    private final class Row extends ListCell<T> {
        private final Function<T, Region> painter;

        Row(Function<T, Region> painter) {
            this.painter = painter;
            // A long row is cut short, and does not scroll the list sideways.
            setPrefWidth(0);
            setOnMouseClicked(click -> {
                if (!isEmpty()) {
                    chosen.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(T item, boolean empty) {
            super.updateItem(item, empty);
            Region row = empty ? null : painter.apply(item);
            if (row != null) {
                row.prefWidthProperty()
                        .bind(widthProperty().subtract(snappedLeftInset() + snappedRightInset() + ROW_MARGIN));
            }
            setGraphic(row);
        }
    }
}
