package lexstep.ui.predict;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import lexstep.figure.PointerSubject;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.parts.Panel;
import lexstep.figure.predict.OpenQuestion;
import lexstep.figure.predict.OpenQuestion.State;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Narration;
import lexstep.trace.Question;
import lexstep.trace.Question.Kind;
import lexstep.trace.Question.Target;
import lexstep.trace.quiz.Score;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** The bar under the board in Predict: what has been picked, the buttons that answer, and the score. */
final class PredictBar {
    /** With more vertices than this, a vertex may be hard to find on the board, so a button offers a list of names. */
    private static final int MAX_VERTICES_WITHOUT_LIST = 20;

    private final Workbench workbench;
    private final BoardViewModel board;
    private final PredictViewModel model;
    private final Command confirm;
    private final Command affirm;
    private final Command deny;
    private final Command jumpPast;
    private final Command list;
    private @Nullable HBox root;

    @FXML
    private Label message;

    @FXML
    private Button byName;

    @FXML
    private Button yes;

    @FXML
    private Button none;

    @FXML
    private Button check;

    @FXML
    private Button skip;

    @FXML
    private Button skipAhead;

    @FXML
    private Button again;

    @FXML
    private Button score;

    /** Adds the keys. The bar itself is loaded when it is first shown. */
    PredictBar(Workbench workbench, BoardViewModel board, PredictViewModel model) {
        this.workbench = workbench;
        this.board = board;
        this.model = model;
        confirm = new Command("Predict: check, or go on", this::confirm)
                .keys("Enter")
                .enabledWhen(
                        when(current -> !current.isOpen() || !current.picked().isEmpty()));
        affirm = new Command("Predict: yes", () -> model.answer(Question.YES))
                .keys("Y")
                .enabledWhen(asking(kind -> kind.target() == Target.YES_OR_NO));
        deny = new Command("Predict: no, or none", () -> model.answer(isYesOrNo() ? Question.NO : Ints.EMPTY))
                .keys("O")
                .enabledWhen(asking(kind -> kind.target() == Target.YES_OR_NO || kind.offersNone()));
        jumpPast = new Command("Predict: jump past the questions", model::skipAhead)
                .keys("Shift+Enter")
                .enabledWhen(model.heldBack().map(OptionalInt::isPresent));
        list = new Command("Predict: pick from a list of names", this::pickByName)
                .keys("L")
                .enabledWhen(asking(kind -> kind.target() != Target.YES_OR_NO));
        workbench.commands().add(Place.KEYS, confirm, affirm, deny, list, jumpPast);
    }

    void setShown(boolean shown) {
        if (root == null) {
            root = load();
        }
        if (shown) {
            workbench.bars().add(root);
        } else {
            workbench.bars().remove(root);
        }
    }

    private HBox load() {
        HBox bar = FxmlViews.load("predict", this, HBox.class);
        bar.getStylesheets().add(FxmlViews.styleSheet("predict"));
        offer(yes, affirm, asking(kind -> kind.target() == Target.YES_OR_NO));
        offer(none, deny, asking(kind -> kind.target() == Target.YES_OR_NO || kind.offersNone()));
        offer(
                check,
                confirm,
                when(current -> !current.isOpen() || current.question().kind().takesSeveral()));
        offer(
                skip,
                new Command("Show the answer, and count it neither way", model::skip).keys("Right"),
                when(OpenQuestion::isOpen));
        offer(skipAhead, jumpPast, model.heldBack().map(OptionalInt::isPresent));
        offer(
                byName,
                list,
                asking(kind -> kind.target() != Target.YES_OR_NO && graph().vertexCount() > MAX_VERTICES_WITHOUT_LIST));
        offer(
                again,
                new Command("Clear the score, and ask every question again", model::startAgain),
                Bindings.createBooleanBinding(model::isRevisiting, board.picture()));
        Controls.connect(
                score, new Command("Show the score", () -> model.scoreShown().set(true)));
        score.textProperty()
                .bind(model.score().map(now -> "Score " + now.total().fraction()));
        score.accessibleTextProperty().bind(score.textProperty());
        none.textProperty().bind(model.currentQuestion().map(current -> isYesOrNo() ? "No" : "None"));
        check.textProperty().bind(when(OpenQuestion::isOpen).map(open -> open ? "Check" : "Continue"));
        message.textProperty()
                .bind(Bindings.createStringBinding(
                        this::message, model.currentQuestion(), model.score(), model.heldBack(), board.picture()));
        // A second line would move the board under the mouse. So the message wraps only when it holds the question
        // itself, because the narration panel is hidden.
        message.wrapTextProperty().bind(board.shownPanels().map(panels -> !isNarrated()));
        model.currentQuestion().subscribe(current -> {
            Optional<State> state = current.map(OpenQuestion::state);
            Stream.of(State.values())
                    .forEach(each -> bar.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass(each.name().toLowerCase(Locale.ROOT)),
                            state.equals(Optional.of(each))));
        });
        return bar;
    }

    private void offer(Button button, Command command, ObservableValue<Boolean> visible) {
        Controls.connect(button, command);
        button.visibleProperty().bind(visible);
        button.managedProperty().bind(visible);
        // The focus goes to the board, so that Space and Enter do not press whichever button inherits it from one that
        // has been hidden.
        button.addEventHandler(
                ActionEvent.ACTION,
                pressed -> button.getScene().lookup("#board").requestFocus());
    }

    private String message() {
        return model.currentQuestion().getValue().map(this::aboutQuestion).orElseGet(this::betweenQuestions);
    }

    private String aboutQuestion(OpenQuestion current) {
        String status = current.status().orElseGet(() -> invitation(current));
        Narration narration = current.step().narration();
        return isNarrated() ? status : narration.heading() + ". " + narration.text();
    }

    private String invitation(OpenQuestion current) {
        if (model.heldBack().getValue().isPresent()) {
            return "A question lies on the way.";
        }
        return current.question().kind().target() == Target.YES_OR_NO
                ? "Your turn: Y is yes, O is no."
                : "Your turn: click. By keyboard, J and K point, X picks, L lists.";
    }

    private String betweenQuestions() {
        Score now = model.score().getValue();
        boolean ended = workbench
                .models()
                .stepLoader()
                .now()
                .filter(shown -> shown.step().number()
                                == shown.trace().outline().lastStep()
                        || (shown.step().number() == shown.trace().outline().verdictStep()
                                && !now.byKind().isEmpty()))
                .isPresent();
        if (model.isRevisiting()) {
            return "A question is asked only once, unless you start again.";
        }
        if (!ended) {
            return GraphPainter.isDrawable(graph())
                    ? "Predict is on: the run stops and asks before it shows what happens."
                    : "Predict is on, but this graph is too large to draw: few answers can be read off the screen.";
        }
        return now.byKind().isEmpty()
                ? "The run is over, and no question was answered."
                : now.byKind().stream()
                        .map(tally -> tally.title() + " " + tally.right() + "/" + tally.asked())
                        .collect(Collectors.joining("  ·  ", "Right: ", ""));
    }

    private void confirm() {
        OpenQuestion current = model.currentQuestion().getValue().orElseThrow();
        if (current.isOpen()) {
            model.answer(current.picked());
        } else {
            model.goOn();
        }
    }

    private void pickByName() {
        OpenQuestion current = model.currentQuestion().getValue().orElseThrow();
        Ints vertices = current.pickableVertices();
        workbench
                .dialogs()
                .pick(
                        current.question().kind().target() == Target.SETS
                                ? "Pick a set by one of its vertices"
                                : "Pick a vertex",
                        vertices.size(),
                        index -> graph().name(vertices.get(index)),
                        index -> model.pick(new PointerSubject.Vertex(vertices.get(index))));
    }

    private boolean isNarrated() {
        return board.shownPanels().getValue().contains(Panel.NARRATION);
    }

    private boolean isYesOrNo() {
        return model.currentQuestion()
                .getValue()
                .filter(current -> current.question().kind().target() == Target.YES_OR_NO)
                .isPresent();
    }

    private Graph graph() {
        return workbench.models().document().lesson().graph();
    }

    private ObservableValue<Boolean> asking(Predicate<Kind> kinds) {
        return when(current -> current.isOpen() && kinds.test(current.question().kind()));
    }

    private ObservableValue<Boolean> when(Predicate<OpenQuestion> condition) {
        return model.currentQuestion().map(current -> current.filter(condition).isPresent());
    }
}
