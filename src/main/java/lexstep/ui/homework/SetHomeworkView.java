package lexstep.ui.homework;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import lexstep.export.PictureSize.Paper;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FileQuestions;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/** The dialog that asks for a roster, a folder and the options of a homework. Build it once, and show it as needed. */
final class SetHomeworkView {
    private final Node root;
    private final Dialogs dialogs;

    @FXML
    private TextField roster;

    @FXML
    private Button chooseRoster;

    @FXML
    private TextField folder;

    @FXML
    private Button chooseFolder;

    @FXML
    private Label folderHint;

    @FXML
    private TextField vertices;

    @FXML
    private TextField seed;

    @FXML
    private ComboBox<String> notation;

    @FXML
    private ComboBox<String> paper;

    @FXML
    private Pane followUps;

    @FXML
    private Label problem;

    @FXML
    private Button set;

    @FXML
    private Button cancel;

    SetHomeworkView(SetHomeworkViewModel model, Workbench workbench, Consumer<SetHomeworkViewModel.Request> onSet) {
        root = FxmlViews.load("homework", this, Node.class);
        dialogs = workbench.dialogs();
        roster.textProperty().bindBidirectional(model.roster);
        folder.textProperty().bindBidirectional(model.folder);
        vertices.textProperty().bindBidirectional(model.vertices);
        seed.textProperty().bindBidirectional(model.seed);
        bind(notation, List.of(Notation.values()), Notation::title, model.notation);
        bind(paper, List.of(Paper.values()), Paper::title, model.paper);
        for (FollowUp followUp : FollowUp.values()) {
            CheckBox box = new CheckBox(followUp.title());
            model.followUps.subscribe(() -> box.setSelected(model.followUps.contains(followUp)));
            box.setSelected(model.followUps.contains(followUp));
            box.setOnAction(event -> model.ask(followUp, box.isSelected()));
            followUps.getChildren().add(box);
        }
        Stream.of(vertices, seed, notation, followUps)
                .forEach(option -> option.disableProperty().bind(model.addsToHomework));
        folderHint
                .textProperty()
                .bind(model.addsToHomework.map(adds -> adds
                        ? "This folder holds a homework. Only new students will get new graphs."
                        : "The sheets, the keys and a table for the answers are written here."));
        FileQuestions files = workbench.exportChoosers();
        chooseRoster.setOnAction(event -> fill(roster, files.fileToOpen("Choose the roster", HomeworkFeature.TABLES)));
        chooseFolder.setOnAction(event -> fill(folder, files.folder("Choose a folder for the homework")));
        problem.textProperty().bind(model.problem);
        set.disableProperty().bind(problem.textProperty().isNotEmpty());
        set.setOnAction(event -> {
            dialogs.closeTop();
            onSet.accept(model.request());
        });
        cancel.setOnAction(event -> dialogs.closeTop());
    }

    void show() {
        dialogs.showCustom("Set homework for a class", root, () -> {});
        Platform.runLater(chooseRoster::requestFocus);
    }

    private static void fill(TextField field, Optional<Path> chosen) {
        chosen.ifPresent(path -> {
            field.setText(path.toString());
            // The end of a long path is the part that tells it from others.
            field.end();
        });
    }

    private static <T> void bind(
            ComboBox<String> box, List<T> values, Function<T, String> title, ObjectProperty<T> chosen) {
        box.getItems().setAll(values.stream().map(title).toList());
        chosen.subscribe(value -> box.setValue(title.apply(value)));
        box.valueProperty()
                .subscribe(text -> chosen.set(values.get(box.getItems().indexOf(text))));
    }
}
