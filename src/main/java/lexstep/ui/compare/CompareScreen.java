package lexstep.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import lexstep.figure.ColourRole;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Theme;
import lexstep.figure.compare.CompareSlide;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.slide.Slide;
import lexstep.graph.Point;
import lexstep.trace.Step;
import lexstep.ui.board.FramePane;
import lexstep.ui.board.ShapeLayer;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.ScreenBase;
import lexstep.ui.shell.Workbench;
import lexstep.ui.transport.TransportButtons;

/** Shows two runs side by side, each under its own menus, with one set of play buttons for both. */
final class CompareScreen extends ScreenBase {
    private final SharedViewModels models;
    private final CompareViewModel model;
    private final Node root;
    private final List<FramePane> sides = List.of(new FramePane(), new FramePane());
    private final ShapeLayer foot = new ShapeLayer();
    private final CompareTimeline timeline;
    private CompareSlide slide;

    @FXML
    private Button leave;

    @FXML
    private MenuButton leftAlgorithm;

    @FXML
    private MenuButton leftTies;

    @FXML
    private MenuButton rightAlgorithm;

    @FXML
    private MenuButton rightTies;

    @FXML
    private Button difference;

    @FXML
    private Pane board;

    @FXML
    private Label stopped;

    @FXML
    private HBox transport;

    @FXML
    private Pane iterations;

    @FXML
    private MenuButton pace;

    CompareScreen(Workbench workbench) {
        super(workbench);
        models = workbench.models();
        model = new CompareViewModel(models, Platform::runLater);
        root = FxmlViews.load("compare", this, Node.class);
        timeline = new CompareTimeline(iterations, model);
        slide = new CompareSlide(
                model.graph(), spaceIn(board), models.settings().labels().get());
        new SideMenus(model, 0).fill(leftAlgorithm, leftTies);
        new SideMenus(model, 1).fill(rightAlgorithm, rightTies);
        buildBoard();
        addCommands();
        leaveWhenTheRunChanges();
        onResize(board, this::resize);
        onChange(model.wanted(), this::paintTimeline);
        onChange(iterations.layoutBoundsProperty(), this::paintTimeline);
        model.shown().subscribe((before, now) -> show(before, now.orElseThrow()));
        model.stopped().subscribe(none -> {
            stopped.setVisible(none);
            board.setOpacity(none ? 0 : 1);
        });
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    protected void release() {
        model.close();
    }

    private void buildBoard() {
        board.getChildren().addAll(sides);
        board.getChildren().add(foot);
        for (FramePane side : sides) {
            side.setManaged(false);
            side.setOnMouseMoved(mouse -> pointAt(side.subjectAt(new Point(mouse.getX(), mouse.getY()))));
            side.setOnMouseExited(mouse -> pointAt(Optional.empty()));
        }
    }

    private void addCommands() {
        leaveBy(leave);
        TransportButtons buttons = new TransportButtons(model, models.playback(), pace);
        transport.getChildren().add(0, buttons.root());
        buttons.commands().forEach(this::offer);
        offer(new Command("Step forward", () -> model.step(1)).keys("Shift+Right"));
        offer(new Command("Step back", () -> model.step(-1)).keys("Shift+Left"));
        ObservableValue<Boolean> differ = model.shown()
                .map(shown ->
                        shown.filter(now -> now.firstDifference().isPresent()).isPresent());
        offer(
                difference,
                new Command("Go to the first difference", model::jumpToFirstDifference)
                        .keys("D", "N")
                        .enabledWhen(differ));
    }

    /** Highlights a vertex on both sides. A set is not highlighted, because it has no counterpart on the other side. */
    private void pointAt(Optional<PointerSubject> subject) {
        Set<PointerSubject> vertices =
                subject.stream().filter(PointerSubject.Vertex.class::isInstance).collect(Collectors.toSet());
        sides.forEach(side -> side.pointAt(vertices));
    }

    private void resize() {
        slide = new CompareSlide(
                model.graph(), spaceIn(board), models.settings().labels().get());
        model.shown().getValue().ifPresent(now -> show(Optional.empty(), now));
    }

    private void show(Optional<StepPair> before, StepPair now) {
        boolean animated = !models.settings().reducedMotion().get()
                && GraphPainter.isDrawable(model.graph())
                && sides.stream().noneMatch(FramePane::isMoving);
        Optional<StepPair> from = before.filter(old -> animated && Math.abs(old.number() - now.number()) == 1);
        for (int side = 0; side < sides.size(); side++) {
            show(side, from, now);
        }
        foot.show(slide.foot(now.costs(), now.narration()));
        board.setAccessibleText(
                now.narration().heading() + ". " + now.narration().text());
        paintTimeline();
    }

    private void show(int side, Optional<StepPair> from, StepPair now) {
        FramePane pane = sides.get(side);
        Rect place = slide.place(side);
        pane.resizeRelocate(place.x(), place.y(), place.width(), place.height());
        Slide half = slide.side();
        Step step = now.steps().get(side);
        Rect area = half.graphArea().orElse(new Rect(0, 0, 0, 0));
        Theme theme = models.settings().theme().get();
        if (from.isPresent()) {
            Step old = from.get().steps().get(side);
            boolean backwards = from.get().number() > now.number();
            pane.play(
                    backwards ? half.keyframes(step, old) : half.keyframes(old, step),
                    backwards,
                    models.playback().speed().get(),
                    area,
                    theme);
        } else {
            pane.show(half.frame(step), area, theme);
        }
        pane.select(now.pick(side)
                .map(pick ->
                        Map.<PointerSubject, ColourRole>of(new PointerSubject.Vertex(pick.rival()), ColourRole.DANGER))
                .orElse(Map.of()));
    }

    private void paintTimeline() {
        model.shown()
                .getValue()
                .ifPresent(now -> timeline.paint(now, models.settings().theme().get()));
    }
}
