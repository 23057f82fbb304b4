package lexstep.ui.lecture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import lexstep.figure.parts.Panel;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.lecture.file.Markdown;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;

/** The fields of a text page: its Markdown, the graph beside it and the speaker's notes. */
final class TextForm extends PartForm<TextPart> {
    private static final List<String> PICTURES =
            List.of("The graph alone", "The graph at a step", "Graph and list at a step");
    private static final StepView GRAPH_AND_LIST = new StepView(Set.of(Panel.GRAPH, Panel.LIST), false);

    private final Node root;

    /** Is present until a finished comment has left the text field, so that keys typed meanwhile do not add it twice. */
    private Optional<String> notesBeforeComment = Optional.empty();

    @FXML
    private TextArea markdown;

    @FXML
    private TextArea pageNotes;

    @FXML
    private Button takeGraph;

    @FXML
    private Button removeGraph;

    @FXML
    private ComboBox<String> picture;

    TextForm(LectureDocument document, LectureActions actions) {
        super(document, TextPart.class);
        root = FxmlViews.load("lecture-text", this, Node.class);
        connect(markdown, (page, text) -> {
            TextPart typed = Markdown.page(text, page.illustration(), notesBeforeComment.orElse(page.speakerNotes()));
            if (notesBeforeComment.isEmpty() && !typed.text().markdown().equals(text)) {
                // A comment has been finished, and moves to the field of the speaker's notes.
                notesBeforeComment = Optional.of(page.speakerNotes());
                Platform.runLater(() -> {
                    notesBeforeComment = Optional.empty();
                    refresh();
                });
            }
            return typed;
        });
        connect(pageNotes, TextPart::withSpeakerNotes);
        Controls.connect(
                takeGraph,
                new Command(
                        "Put the main window's graph beside the text, as it is at the step shown there",
                        () -> actions.takeFromMainWindow(shown -> change(
                                page -> page.withIllustration(Optional.of(new GraphBesideText(
                                        shown.part().lesson(),
                                        shown.step() == 0 ? OptionalInt.empty() : OptionalInt.of(shown.step()),
                                        StepView.GRAPH_ALONE))),
                                ""))));
        removeGraph.setOnAction(click -> change(page -> page.withIllustration(Optional.empty()), ""));
        picture.getItems().setAll(PICTURES);
        picture.getSelectionModel()
                .selectedIndexProperty()
                .subscribe((before, index) -> change(
                        page -> page.withIllustration(page.illustration().map(old -> drawnAs(index.intValue(), old))),
                        ""));
    }

    @Override
    Node root() {
        return root;
    }

    @Override
    void fill(TextPart page) {
        setText(markdown, page.text().markdown());
        setText(pageNotes, page.speakerNotes());
        removeGraph.setDisable(page.illustration().isEmpty());
        picture.setDisable(page.illustration().isEmpty());
        picture.getSelectionModel()
                .select(page.illustration().map(TextForm::pictureIndex).orElse(0));
    }

    /** Has the graph beside the text drawn at another step, if it is drawn at a step. */
    void showStep(int step) {
        change(
                page -> page.withIllustration(page.illustration()
                        .map(old -> old.step().isEmpty()
                                ? old
                                : new GraphBesideText(old.lesson(), OptionalInt.of(step), old.view()))),
                "step");
    }

    void startTyping() {
        markdown.requestFocus();
        markdown.selectRange("# ".length(), markdown.getText().indexOf('\n'));
    }

    private static int pictureIndex(GraphBesideText graph) {
        if (graph.step().isEmpty()) {
            return 0;
        }
        return graph.view().equals(StepView.GRAPH_ALONE) ? 1 : 2;
    }

    private static GraphBesideText drawnAs(int index, GraphBesideText old) {
        return new GraphBesideText(
                old.lesson(),
                index == 0 ? OptionalInt.empty() : OptionalInt.of(old.step().orElse(0)),
                index == 2 ? GRAPH_AND_LIST : StepView.GRAPH_ALONE);
    }
}
