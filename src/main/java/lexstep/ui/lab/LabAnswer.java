package lexstep.ui.lab;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import lexstep.device.SizeText;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Rect;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.figure.CounterexampleSlide;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.LabReport;
import lexstep.ui.board.FramePane;
import lexstep.ui.shell.FxmlViews;

/** The card with the judge's answer. */
final class LabAnswer {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");

    private final LabViewModel model;
    private final VBox root;

    @FXML
    private Label heading;

    @FXML
    private Label body;

    @FXML
    private Label detail;

    @FXML
    private FramePane drawing;

    @FXML
    private HBox actions;

    @FXML
    Button watch;

    @FXML
    Button schedule;

    LabAnswer(LabViewModel model) {
        this.model = model;
        root = FxmlViews.load("lab-answer", this, VBox.class);
        Stream.of(drawing, actions, detail)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    }

    VBox root() {
        return root;
    }

    FramePane drawing() {
        return drawing;
    }

    void show(AvailableSpace room) {
        Optional<LabReport> report = model.report
                .get()
                .filter(any ->
                        model.error.get().isEmpty() && !model.testing.busy().get());
        boolean wrong = report.flatMap(LabReport::diagnosis).isPresent();
        boolean fresh = report.filter(answer -> answer.source().equals(model.source.get()))
                .isPresent();
        drawing.setVisible(wrong);
        actions.setVisible(wrong);
        root.pseudoClassStateChanged(
                WRONG, (wrong && fresh) || model.error.get().isPresent());
        root.pseudoClassStateChanged(
                RIGHT,
                fresh
                        && report.filter(answer -> !wrong && !answer.missesItsGoal())
                                .isPresent());
        if (report.isEmpty()) {
            showNoAnswer();
        } else if (wrong) {
            LabReport answer = report.get();
            Diagnosis fault = answer.diagnosis().orElseThrow();
            int n = answer.graph().vertexCount();
            // The vertices of a large graph cannot be counted in the drawing, and their number is the clue to its
            // fault.
            String size = n > CounterexampleSlide.MAX_NAMED ? " This graph has " + SizeText.ofGraph(n) + "." : "";
            say(
                    fresh
                            ? "✗ Wrong. The smallest graph found to show it:"
                            : "Before your last edit, it failed on this graph:",
                    fault.outcome() + size,
                    "First damage: " + fault.place() + ".");
            drawing.show(
                    CounterexampleSlide.frame(
                            answer.graph(), answer.failingRun().ties().start().orElse(0), room),
                    new Rect(0, 0, 0, 0),
                    room.theme());
        } else if (report.get().missesItsGoal()) {
            say(
                    fresh ? "Not solved" : "Before your last edit, it was not solved",
                    report.get().reason(),
                    "The kernels are right as far as they were tested, but the exercise asks for more.");
        } else {
            say(
                    fresh ? "✓ No fault found" : "Before your last edit, no fault was found",
                    report.get().judgement().tried(),
                    "");
        }
    }

    private void showNoAnswer() {
        if (model.error.get().isPresent()) {
            SourceError error = model.error.get().get();
            say(
                    "✗ It does not compile: line " + error.line() + ", column " + error.column(),
                    String.valueOf(error.getMessage()),
                    "");
        } else {
            say(
                    model.testing.busy().get() ? "Testing…" : "Not tested yet",
                    "Test runs the kernels on every labelled graph of up to 5 vertices and on some of up to 260, with the threads in many different orders and one thread too many.",
                    "");
        }
    }

    private void say(String title, String text, String more) {
        heading.setText(title);
        body.setText(text);
        detail.setText(more);
        detail.setVisible(!more.isEmpty());
    }
}
