package lexstep.ui.order;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.figure.PointerSubject;
import lexstep.figure.order.OrderAssessment;
import lexstep.figure.order.OrderSlide;
import lexstep.figure.order.PropertyAnswer;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.ui.board.FramePane;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.ScreenBase;
import lexstep.ui.shell.Workbench;

/**
 * The screen "Is my order right?": a field to type an order in, the graph to click it on, and a card for each property.
 */
final class OrderScreen extends ScreenBase {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    /** The cards with the answers stand beside the slide, and get this share of the width. */
    private static final double ANSWERS_SHARE = 0.4;

    private final OrderViewModel model;
    private final Region root;
    private final Map<Property, AnswerCard> cards = new EnumMap<>(Property.class);
    private final AnswerCard gameCard;
    private final IntegerProperty pointedAt = new SimpleIntegerProperty(Graph.NONE);
    private OrderSlide slide;

    @FXML
    private Button leave;

    @FXML
    private TextField orderField;

    @FXML
    private Button takeBack;

    @FXML
    private Button clear;

    @FXML
    private Button useTheRun;

    @FXML
    private Button reverse;

    @FXML
    private ToggleButton play;

    @FXML
    private Button run;

    @FXML
    private Label remark;

    @FXML
    private FramePane frames;

    @FXML
    private ScrollPane scrolled;

    @FXML
    private VBox answers;

    OrderScreen(Workbench workbench, OrderViewModel model) {
        super(workbench);
        this.model = model;
        root = FxmlViews.load("order", this, Region.class);
        slide = new OrderSlide(model.graph(), model.notation(), spaceIn(frames));
        Stream.of(Property.values())
                .forEach(property -> cards.put(property, new AnswerCard(() -> model.draw(property))));
        gameCard = new AnswerCard(() -> model.play(true));
        cards.values().forEach(card -> answers.getChildren().add(card.root()));
        answers.getChildren().add(model.notation().either(cards.size(), 0), gameCard.root());
        scrolled.prefWidthProperty().bind(root.widthProperty().multiply(ANSWERS_SHARE));
        orderField.setText(model.text().get());
        orderField.textProperty().subscribe(model.text()::set);
        onChange(model.text(), this::showText);
        addCommands();
        followTheMouse();
        leaveWhenTheRunChanges();
        onResize(frames, this::resize);
        onChange(model.assessment(), this::show);
        onChange(model.drawn(), this::show);
        onChange(model.playing(), this::show);
        onChange(model.lexM(), this::show);
        Platform.runLater(this::focusOrderField);
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    protected void release() {
        // The view model holds no trace, and keeps the order for the next visit.
    }

    private void addCommands() {
        leaveBy(leave);
        ObservableValue<Boolean> typed = model.text().isNotEmpty();
        offer(
                takeBack,
                new Command("Take the last vertex back", model::takeBack)
                        .keys("Shortcut+Z")
                        .enabledWhen(typed));
        offer(
                clear,
                new Command("Clear the order", () -> model.text().set(""))
                        .keys("Shortcut+L")
                        .enabledWhen(typed));
        offer(useTheRun, new Command("Fill in the order of the run", model::useTheRun).keys("Shortcut+R"));
        offer(
                reverse,
                new Command("Reverse the order", model::reverse)
                        .keys("Shortcut+B")
                        .enabledWhen(typed));
        offer(
                play,
                new Command(
                                "Play the elimination game",
                                () -> model.play(!model.playing().getValue()))
                        .keys("Shortcut+G")
                        .checkedWhen(model.playing())
                        .enabledWhen(model.playing().map(any -> model.canPlay())));
        offer(
                run,
                new Command("Run this order", model::runOrder)
                        .keys("Shortcut+Enter")
                        .enabledWhen(model.assessment().map(OrderAssessment::isReadable)));
        offer(new Command("Draw the next mistake", () -> model.drawAnother(1)).keys("Down"));
        offer(new Command("Draw the previous mistake", () -> model.drawAnother(-1)).keys("Up"));
        // A text field gets arrow keys and Enter before any command does. A single line has no use for Up and Down, so
        // they are
        // handled here.
        orderField.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.UP) {
                model.drawAnother(key.getCode() == KeyCode.DOWN ? 1 : -1);
                key.consume();
            } else if (key.getCode() == KeyCode.ENTER && key.isShortcutDown()) {
                model.runOrder();
                key.consume();
            }
        });
    }

    private void followTheMouse() {
        frames.setOnMouseMoved(mouse -> pointedAt.set(vertexUnder(mouse)));
        frames.setOnMouseExited(mouse -> pointedAt.set(Graph.NONE));
        frames.setOnMouseClicked(mouse -> {
            int v = vertexUnder(mouse);
            if (v != Graph.NONE) {
                model.toggle(v);
            }
        });
        pointedAt.subscribe((before, now) -> {
            boolean none = now.intValue() == Graph.NONE;
            frames.pointAt(none ? Set.of() : Set.of(new PointerSubject.Vertex(now.intValue())));
            frames.setCursor(none ? Cursor.DEFAULT : Cursor.HAND);
            show();
        });
    }

    private int vertexUnder(MouseEvent mouse) {
        Optional<PointerSubject> subject = frames.subjectAt(new Point(mouse.getX(), mouse.getY()));
        return subject.orElse(null) instanceof PointerSubject.Vertex vertex ? vertex.number() : Graph.NONE;
    }

    /** Copies the view model's text into the field, after a click or a button has changed it. */
    private void showText() {
        if (!orderField.getText().equals(model.text().get())) {
            orderField.setText(model.text().get());
            focusOrderField();
        }
    }

    private void focusOrderField() {
        orderField.requestFocus();
        orderField.end();
    }

    private void resize() {
        slide = new OrderSlide(model.graph(), model.notation(), spaceIn(frames));
        answers.setStyle("-fx-font-size: " + (int) (15 * slide.scale()) + "px;");
        show();
    }

    private void show() {
        OrderAssessment assessment = model.assessment().getValue();
        boolean wrong = assessment.state() == OrderAssessment.State.UNREADABLE;
        remark.setText((wrong ? "✗ " : "") + assessment.remark());
        remark.pseudoClassStateChanged(WRONG, wrong);
        orderField.setAccessibleHelp(assessment.remark());
        boolean playing = model.playing().getValue();
        Optional<OrderSlide.Mistake> drawn = model.drawn().getValue().filter(any -> !playing);
        cards.forEach((property, card) -> {
            Optional<OrderSlide.Mistake> mistake = assessment.mistake(property);
            card.setQuiet(playing);
            card.show(
                    playing
                            ? PropertyAnswer.putAside(property, model.notation())
                            : PropertyAnswer.about(property, assessment, model.notation()),
                    mistake.isPresent() && mistake.equals(drawn),
                    playing ? "click to check" : mistake.isPresent() ? "click to draw" : "");
        });
        scrolled.setFitToHeight(!playing);
        OptionalInt lexM = model.lexM().getValue();
        gameCard.show(
                playing
                        ? PropertyAnswer.aboutGame(assessment, model.notation(), lexM)
                        : PropertyAnswer.aboutElimination(assessment, model.notation(), lexM),
                playing,
                model.canPlay() ? "click to play" : "");
        Keyframe keyframe = assessment
                .elimination()
                .filter(any -> playing)
                .map(game -> slide.frame(game, lexM, pointedAt.get()))
                .orElseGet(() -> slide.frame(assessment.order(), drawn, pointedAt.get()));
        frames.show(keyframe, slide.graphArea(), spaceIn(frames).theme());
    }
}
