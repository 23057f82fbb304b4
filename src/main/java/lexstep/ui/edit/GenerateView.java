package lexstep.ui.edit;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import lexstep.graph.Generators.Kind;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FxmlViews;

/** The dialog that asks for a kind of graph, a size and a seed. */
final class GenerateView {
    private final Node root;

    @FXML
    private ComboBox<String> kind;

    @FXML
    private Label description;

    @FXML
    private TextField size;

    @FXML
    private TextField seed;

    @FXML
    private Label problem;

    @FXML
    private Button generate;

    @FXML
    private Button cancel;

    /** Builds the dialog once, to be shown any number of times. */
    GenerateView(GenerateViewModel model, Dialogs dialogs, Consumer<GenerateViewModel.Request> onGenerate) {
        root = FxmlViews.load("generate", this, Node.class);
        List<Kind> kinds = List.of(Kind.values());
        kind.getItems().setAll(kinds.stream().map(Kind::title).toList());
        kind.setValue(model.kind().get().title());
        model.kind().bind(kind.getSelectionModel().selectedIndexProperty().map(index -> kinds.get(index.intValue())));
        description.textProperty().bind(model.kind().map(GenerateViewModel::describe));
        size.textProperty().bindBidirectional(model.size());
        seed.textProperty().bindBidirectional(model.seed());
        problem.textProperty()
                .bind(Bindings.createStringBinding(() -> model.problem().orElse(""), model.size(), model.seed()));
        generate.disableProperty().bind(problem.textProperty().isNotEmpty());
        generate.setOnAction(event -> {
            dialogs.closeTop();
            onGenerate.accept(model.take());
        });
        cancel.setOnAction(event -> dialogs.closeTop());
    }

    void show(Dialogs dialogs) {
        dialogs.showCustom("Generate a graph", root, () -> {});
        Platform.runLater(kind::requestFocus);
    }
}
