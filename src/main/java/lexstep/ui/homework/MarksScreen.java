package lexstep.ui.homework;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Pane;
import lexstep.homework.marking.Marks;
import lexstep.homework.marking.StudentMark;
import lexstep.homework.marking.StudentMark.Status;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.ScreenBase;
import lexstep.ui.shell.Workbench;

/** Shows a class's marks in a table, with the commonest mistakes beside it and the chosen row's comment below. */
final class MarksScreen extends ScreenBase {
    private static final List<Kind> CSV = List.of(new Kind("CSV table", List.of("csv")));
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    private static final double COMMENT_WIDTH = 900;
    private static final double EMS_PER_LETTER = 0.75;
    private static final double TITLE_MARGIN_EMS = 2.5;

    private final MarksViewModel model;
    private final Node root;

    @FXML
    private Button leave;

    @FXML
    private Button chooseFolder;

    @FXML
    private Button chooseAnswers;

    @FXML
    private Button markAgain;

    @FXML
    private Button save;

    @FXML
    private Node invitation;

    @FXML
    private Label problem;

    @FXML
    private Node results;

    @FXML
    private TableView<StudentMark> table;

    @FXML
    private Pane overview;

    @FXML
    private Label comment;

    MarksScreen(Workbench workbench, MarksViewModel model) {
        super(workbench);
        this.model = model;
        root = FxmlViews.load("marks", this, Node.class);
        ObservableValue<Boolean> hasFolder = model.folder.map(Optional::isPresent);
        leaveBy(leave);
        offer(chooseFolder, new Command("Choose the homework's folder", this::askForFolder).keys("F"));
        offer(
                chooseAnswers,
                new Command("Choose the answers", this::askForAnswers).keys("A").enabledWhen(hasFolder));
        offer(markAgain, new Command("Mark again", model::mark).keys("M").enabledWhen(hasFolder));
        offer(
                save,
                new Command("Save the marks", this::askWhereToSave)
                        .keys("Shortcut+S")
                        .enabledWhen(model.marks.map(Optional::isPresent)));
        problem.textProperty().bind(model.problem);
        Controls.showWhile(problem, model.problem.isNotEmpty());
        comment.textProperty()
                .bind(table.getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> row.id() + " · " + (row.comment().isEmpty() ? "All is right." : row.comment()))
                        .orElse("Choose a row to read its whole comment."));
        onChange(model.marks, this::showMarks);
        model.mark();
        showMarks();
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public ObservableValue<String> caption() {
        return model.answers.map(answers -> answers.map(file -> "The answers in " + file + ", for the homework in "
                        + model.folder
                                .get()
                                .map(Path::getFileName)
                                .map(Path::toString)
                                .orElse(""))
                .orElse(""));
    }

    @Override
    public Optional<String> windowTitle() {
        return Optional.of("Mark homework – LexStep");
    }

    @Override
    protected void release() {
        problem.textProperty().unbind();
    }

    private void askForFolder() {
        workbench.exportChoosers().folder("Choose the homework's folder").ifPresent(model::chooseFolder);
    }

    private void askForAnswers() {
        workbench
                .exportChoosers()
                .fileToOpen("Choose the answers", HomeworkFeature.TABLES)
                .ifPresent(model::chooseAnswers);
    }

    private void askWhereToSave() {
        workbench
                .exportChoosers()
                .fileToSave("Save the marks", "marks.csv", CSV)
                .ifPresent(model::save);
    }

    private void showMarks() {
        Optional<Marks> marks = model.marks.get();
        invitation.setVisible(marks.isEmpty());
        results.setVisible(marks.isPresent());
        marks.ifPresent(this::fillTable);
        marks.ifPresent(this::fillOverview);
    }

    /** The rows that need the teacher come first, and missing students last. */
    private void fillTable(Marks marks) {
        table.getColumns().clear();
        addColumn("id", StudentMark::id);
        addColumn("points", StudentMark::pointsText);
        addColumn("status", row -> row.status().id().replace('_', ' '));
        for (String question : marks.columns()) {
            addColumn(question, row -> row.verdictText(question)).setCellFactory(column -> new VerdictCell());
        }
        addColumn("comment", StudentMark::comment).setPrefWidth(COMMENT_WIDTH);
        List<Status> urgency = List.of(Status.UNKNOWN_ID, Status.CHECK, Status.MARKED, Status.MISSING);
        table.getItems()
                .setAll(marks.rows().stream()
                        .sorted(Comparator.comparingInt(row -> urgency.indexOf(row.status())))
                        .toList());
    }

    private TableColumn<StudentMark, String> addColumn(String title, Function<StudentMark, String> text) {
        TableColumn<StudentMark, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        // Left alone, a column is as wide as its cells, and cuts its own bold title short.
        column.setMinWidth(comment.getFont().getSize() * (TITLE_MARGIN_EMS + EMS_PER_LETTER * title.length()));
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }

    private void fillOverview(Marks marks) {
        List<Node> lines = overview.getChildren();
        lines.clear();
        lines.add(heading("The class"));
        lines.add(Dialogs.paragraph(marks.summary()));
        if (!marks.commonestMistakes().isEmpty()) {
            lines.add(heading("The commonest mistakes"));
        }
        marks.commonestMistakes()
                .forEach(mistake -> lines.add(Dialogs.paragraph(mistake.students() + " × " + mistake.kind())));
        if (!marks.notes().isEmpty()) {
            lines.add(heading("Notes"));
        }
        marks.notes().forEach(note -> lines.add(Dialogs.paragraph(note)));
    }

    private static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("card-title");
        return label;
    }

    /** A cell that colours the words "right" and "wrong". */
    private static final class VerdictCell extends TableCell<StudentMark, String> {
        @Override
        protected void updateItem(String verdict, boolean empty) {
            super.updateItem(verdict, empty);
            setText(empty ? "" : verdict);
            pseudoClassStateChanged(RIGHT, "right".equals(getText()));
            pseudoClassStateChanged(WRONG, "wrong".equals(getText()));
        }
    }
}
