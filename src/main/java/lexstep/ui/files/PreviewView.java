package lexstep.ui.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import lexstep.figure.Rect;
import lexstep.figure.editor.PlainDrawing;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.io.EdgeColumns;
import lexstep.io.Format;
import lexstep.io.LineRange;
import lexstep.ui.board.ShapeLayer;
import lexstep.ui.files.PreviewViewModel.Option;
import lexstep.ui.files.ReadOutcome.Refused;
import lexstep.ui.files.ReadOutcome.Understood;
import lexstep.ui.model.Settings;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FxmlViews;

/** The dialog that shows a text beside the graph that was understood from it, before that replaces the open one. */
final class PreviewView {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final PseudoClass DOUBT = PseudoClass.getPseudoClass("doubt");

    private final PreviewViewModel model;
    private final Settings settings;
    private final Dialogs dialogs;
    private final Consumer<ReadOutcome> accepted;
    private final VBox root;
    private final ShapeLayer shapes = new ShapeLayer();
    private List<Option<Optional<Format>>> offered = List.of();

    /** Whether the controls are being set from the model, which is no choice of the user's. */
    private boolean filling;

    /** The line at fault, which is selected for the user to type over it, and not to be read alone. */
    private IndexRange blamed = new IndexRange(0, 0);

    @FXML
    private TextArea previewText;

    @FXML
    private Pane drawing;

    @FXML
    private Label placeholder;

    @FXML
    private Label heading;

    @FXML
    private Label remarks;

    @FXML
    private Label hint;

    @FXML
    private Label linesRead;

    @FXML
    private Button readSelection;

    @FXML
    private Button readAll;

    @FXML
    private Node readingsRow;

    @FXML
    private FlowPane readings;

    @FXML
    private Node columnsRow;

    @FXML
    private ComboBox<Option<Integer>> headerRow;

    @FXML
    private ComboBox<Option<Integer>> sourceColumn;

    @FXML
    private ComboBox<Option<Integer>> targetColumn;

    @FXML
    private Node encodingRow;

    @FXML
    private ComboBox<Option<Optional<Charset>>> encoding;

    @FXML
    private Button cancel;

    @FXML
    private Button accept;

    PreviewView(PreviewViewModel model, Settings settings, Dialogs dialogs, Consumer<ReadOutcome> accepted) {
        this.model = model;
        this.settings = settings;
        this.dialogs = dialogs;
        this.accepted = accepted;
        root = FxmlViews.load("preview", this, VBox.class);
        shapes.setManaged(false);
        drawing.getChildren().add(shapes);
        drawing.layoutBoundsProperty().subscribe(bounds -> draw());
        previewText.setEditable(model.isEditable());
        previewText.setText(excerpt());
        previewText.textProperty().subscribe((before, typed) -> unlessFilling(() -> model.type(typed)));
        hint.textProperty()
                .bind(previewText
                        .focusedProperty()
                        .map(typing -> !previewText.isEditable()
                                ? ""
                                : typing
                                        ? "Enter starts a new line. Tab, then Enter, opens."
                                        : "The text can be corrected here."));
        onChoice(headerRow, model::chooseHeader);
        onChoice(sourceColumn, model::chooseSource);
        onChoice(targetColumn, model::chooseTarget);
        onChoice(encoding, model::chooseEncoding);
        previewText.selectionProperty().subscribe(selection -> fillLines());
        readSelection.setOnAction(event -> chooseLines(selectedLines()));
        readAll.setOnAction(event -> chooseLines(Optional.empty()));
        accept.setOnAction(event -> accept());
        cancel.setOnAction(event -> close());
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        model.shown().subscribe(shown -> fill());
    }

    void show() {
        GraphSource source = model.shown().getValue().request().source();
        dialogs.showCustom(
                source instanceof GraphSource.Pasted ? "Open this graph?" : "Open " + source.title() + "?",
                root,
                model::close);
        Platform.runLater(() -> {
            if (model.shown().getValue().outcome() instanceof Refused refused) {
                previewText.requestFocus();
                select(refused.fault().line());
            } else {
                accept.requestFocus();
            }
        });
    }

    void close() {
        dialogs.close(root);
    }

    private void accept() {
        model.acceptable().ifPresent(understanding -> {
            close();
            accepted.accept(understanding);
        });
    }

    /** Enter accepts from every control that has no use of its own for it, and Tab leaves the text. */
    private void press(KeyEvent key) {
        boolean typing = previewText.isFocused() && previewText.isEditable();
        boolean choosing =
                Stream.of(headerRow, sourceColumn, targetColumn, encoding).anyMatch(ComboBox::isShowing);
        if (key.getCode() == KeyCode.ENTER && !choosing && (!typing || key.isShortcutDown())) {
            key.consume();
            if (cancel.isFocused()) {
                close();
            } else if (readSelection.isFocused() || readAll.isFocused()) {
                (readAll.isFocused() ? readAll : readSelection).fire();
            } else {
                accept();
            }
        } else if (key.getCode() == KeyCode.TAB && typing && !key.isShiftDown()) {
            key.consume();
            (!readSelection.isDisabled() ? readSelection : accept.isDisabled() ? cancel : accept).requestFocus();
        }
    }

    private void fill() {
        filling = true;
        ReadOutcome now = model.shown().getValue();
        if (!previewText.isEditable() && !previewText.getText().equals(excerpt())) {
            previewText.setText(excerpt());
        }
        root.pseudoClassStateChanged(FAULT, now.understood().isEmpty());
        root.pseudoClassStateChanged(DOUBT, model.isDoubtful());
        heading.setText(model.heading());
        remarks.setText(model.remarks());
        accept.setDisable(now.understood().isEmpty());
        fillLines();
        fillReadings(now.request());
        reveal(columnsRow, model.offersColumns());
        Optional<EdgeColumns> columns = model.columns();
        offer(headerRow, model.headerRows(), columns.map(EdgeColumns::headerLine));
        offer(sourceColumn, model.columnTitles(), columns.map(EdgeColumns::source));
        offer(targetColumn, model.columnTitles(), columns.map(EdgeColumns::target));
        reveal(encodingRow, !model.encodings().isEmpty());
        offer(encoding, model.encodings(), Optional.of(now.request().encoding()));
        draw();
        filling = false;
    }

    private void fillLines() {
        Optional<LineRange> chosen = model.shown().getValue().request().lines();
        Optional<LineRange> selected = selectedLines().filter(lines -> !chosen.equals(Optional.of(lines)));
        readSelection.setText(
                selected.map(lines -> "Read only " + inWords(lines)).orElse("Read only the selected lines"));
        readSelection.setDisable(selected.isEmpty());
        reveal(readAll, chosen.isPresent());
        linesRead.setText(chosen.map(lines -> "Now reading only " + inWords(lines) + ".")
                .orElse(selected.isPresent() ? "" : "To read a part of the text, select it."));
    }

    /** The text gets the focus back, so that its selection stays in sight and the button may be disabled. */
    private void chooseLines(Optional<LineRange> lines) {
        previewText.requestFocus();
        model.chooseLines(lines);
    }

    /** Returns the lines that the selection touches. A line break at its end does not reach into the next line. */
    private Optional<LineRange> selectedLines() {
        IndexRange selection = previewText.getSelection();
        if (selection.getLength() == 0 || selection.equals(blamed) || selection.getEnd() > previewText.getLength()) {
            return Optional.empty();
        }
        return Optional.of(new LineRange(lineAt(selection.getStart()), lineAt(selection.getEnd() - 1)));
    }

    private int lineAt(int offset) {
        return 1
                + (int) previewText
                        .getText(0, offset)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String inWords(LineRange lines) {
        if (lines.last() == Integer.MAX_VALUE) {
            return "from line " + lines.first() + " on";
        }
        return lines.first() == lines.last() ? "line " + lines.first() : "lines " + lines.first() + "–" + lines.last();
    }

    /** The buttons stay while the choice does, so that the arrow keys keep their place among them. */
    private void fillReadings(ReadRequest request) {
        if (!offered.equals(model.readings())) {
            offered = model.readings();
            ToggleGroup group = new ToggleGroup();
            readings.getChildren().clear();
            for (Option<Optional<Format>> reading : offered) {
                RadioButton button = new RadioButton(reading.title());
                button.setToggleGroup(group);
                button.selectedProperty().subscribe((before, selected) -> {
                    if (selected) {
                        unlessFilling(() -> model.readAs(reading.value()));
                    }
                });
                readings.getChildren().add(button);
            }
        }
        for (int i = 0; i < offered.size(); i++) {
            ((RadioButton) readings.getChildren().get(i))
                    .setSelected(request.columns().isEmpty()
                            && offered.get(i).value().equals(request.format()));
        }
        reveal(readingsRow, !offered.isEmpty());
    }

    private void draw() {
        Optional<Graph> graph = model.shown().getValue().understood().map(Understood::graph);
        boolean drawable = graph.filter(GraphPainter::isDrawable).isPresent();
        placeholder.setText(graph.isEmpty() ? "No graph" : drawable ? "" : "This graph is too large to draw here.");
        Rect area = new Rect(0, 0, drawing.getWidth(), drawing.getHeight());
        shapes.show(
                drawable && area.width() > 0 && area.height() > 0
                        ? PlainDrawing.of(
                                graph.orElseThrow(), area, settings.theme().get())
                        : List.of());
        drawing.setAccessibleText(model.heading());
    }

    /** A text area drops a carriage return, even one that ends a line by itself. */
    private String excerpt() {
        return model.shown().getValue().excerpt().replaceAll("\\r\\n?", "\n");
    }

    private void select(int line) {
        List<String> lines = previewText.getText().lines().limit(line).toList();
        if (line > 0 && lines.size() == line) {
            int end = lines.stream().mapToInt(text -> text.length() + 1).sum() - 1;
            blamed = new IndexRange(end - lines.get(line - 1).length(), end);
            previewText.selectRange(blamed.getEnd(), blamed.getStart());
        }
    }

    private <T> void onChoice(ComboBox<Option<T>> box, Consumer<T> chosen) {
        box.valueProperty().subscribe((before, option) -> {
            if (option != null) {
                unlessFilling(() -> chosen.accept(option.value()));
            }
        });
    }

    private void unlessFilling(Runnable choice) {
        if (!filling) {
            choice.run();
        }
    }

    private static <T> void offer(ComboBox<Option<T>> box, List<Option<T>> options, Optional<T> chosen) {
        if (!box.getItems().equals(options)) {
            box.getItems().setAll(options);
        }
        box.setValue(options.stream()
                .filter(option -> chosen.equals(Optional.of(option.value())))
                .findFirst()
                .orElse(null));
    }

    private static void reveal(Node row, boolean shown) {
        row.setVisible(shown);
        row.setManaged(shown);
    }
}
