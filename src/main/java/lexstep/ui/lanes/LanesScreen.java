package lexstep.ui.lanes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import lexstep.figure.Rect;
import lexstep.figure.Theme;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Point;
import lexstep.lab.figure.lanes.LanesSlide;
import lexstep.lab.figure.lanes.LanesSlide.Instant;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.Narration;
import lexstep.ui.board.FramePane;
import lexstep.ui.lanes.LanesViewModel.Place;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.ScreenBase;
import lexstep.ui.shell.Workbench;
import lexstep.ui.transport.TransportButtons;

/** The screen inside a kernel: a lane for each thread, and play buttons that have the main screen's keys. */
final class LanesScreen extends ScreenBase {
    private static final Rect NO_GRAPH = new Rect(0, 0, 0, 0);

    /** A memory access is a smaller event than a step, so its animation is this many times faster. */
    private static final double ACCESS_SPEED_FACTOR = 2;

    private final SharedViewModels models;
    private final LanesViewModel model;
    private final BorderPane root;

    /** Whether the scrubber is being moved by the model, and not by the user. */
    private boolean updatingScrubber;

    @FXML
    private Button leave;

    @FXML
    private Label title;

    @FXML
    private Button previousKernel;

    @FXML
    private Button nextKernel;

    @FXML
    private Button reshuffle;

    @FXML
    private ToggleButton steer;

    @FXML
    private Button takeBack;

    @FXML
    private FramePane frames;

    @FXML
    private HBox transport;

    @FXML
    private Slider scrubber;

    @FXML
    private Button nextMeeting;

    @FXML
    private MenuButton speed;

    LanesScreen(Workbench workbench, int step, boolean steered) {
        super(workbench);
        models = workbench.models();
        model = new LanesViewModel(models, step, steered, Platform::runLater);
        root = FxmlViews.load("lanes", this, BorderPane.class);
        root.getStylesheets().add(FxmlViews.styleSheet("lanes"));
        TransportButtons buttons = new TransportButtons(model, models.playback(), speed);
        transport.getChildren().add(0, buttons.root());
        buttons.commands().forEach(this::offer);
        addCommands();
        addSteering();

        model.place().subscribe((before, now) -> show(before, now.orElseThrow()));
        onChange(scrubber.valueProperty(), this::scrub);
        onResize(frames, () -> model.place().getValue().ifPresent(now -> draw(Optional.empty(), now.moment())));
        frames.setOnMouseClicked(this::click);
        leaveWhenTheRunChanges();
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    protected void release() {
        model.close();
    }

    private void addCommands() {
        offer(leave, new Command("Step out of the kernel", workbench::leaveScreen).keys("Up", "I"));
        offer(
                reshuffle,
                new Command("Reshuffle: try another schedule", model::reshuffle)
                        .keys("R")
                        .enabledWhen(when(now -> now.kernel().lanes().shuffled())));
        offer(nextKernel, kernelCommand("Next kernel", 1).keys("Shift+Right"));
        offer(previousKernel, kernelCommand("Previous kernel", -1).keys("Shift+Left"));
        offer(
                nextMeeting,
                new Command("Next meeting of two threads in one cell", () -> model.jumpToMeeting(1))
                        .keys("N")
                        .enabledWhen(when(now -> !now.isEnd())));
        offer(new Command("Previous meeting", () -> model.jumpToMeeting(-1)).keys("Shift+N"));
    }

    private void addSteering() {
        ObservableValue<Boolean> steering = when(now -> now.kernel().picks().isPresent());
        offer(
                steer,
                new Command("You schedule", model::toggleSteering)
                        .keys("Y")
                        .checkedWhen(steering)
                        .enabledWhen(when(now -> !now.kernel().lanes().threads().isEmpty())));
        offer(
                takeBack,
                new Command("Take the last turn back", model::takeBack)
                        .keys("Backspace")
                        .enabledWhen(when(now -> now.kernel()
                                .picks()
                                .filter(turns -> !turns.isEmpty())
                                .isPresent())));
        offer(new Command("Undo", () -> {
                    if (steering.getValue()) {
                        model.takeBack();
                    } else {
                        models.document().undo();
                    }
                })
                .keys("Shortcut+Z"));
        Controls.showWhile(takeBack, steering);
        Controls.showWhile(reshuffle, steering.map(on -> !on));
        IntStream.range(0, ThreadLanes.MOST_THREADS)
                .forEach(lane -> offer(new Command("Give lane " + (lane + 1) + " a turn", () -> model.pick(lane))
                        .keys(Integer.toString(lane + 1), "Numpad " + (lane + 1))
                        .listedAs("Give a lane a turn")
                        .enabledWhen(steering)));
    }

    private Command kernelCommand(String name, int direction) {
        return new Command(name, () -> model.changeKernel(direction))
                .enabledWhen(when(now -> model.hasKernel(direction)));
    }

    private ObservableValue<Boolean> when(Predicate<Place> condition) {
        return model.place().map(place -> place.filter(condition).isPresent());
    }

    private void click(MouseEvent event) {
        model.place().getValue().ifPresent(now -> {
            Point pixel = new Point(event.getX(), event.getY());
            if (now.kernel().picks().isPresent()) {
                slide().laneAt(now.moment(), pixel).ifPresent(model::pick);
            } else {
                slide().momentAt(now.moment(), pixel).ifPresent(model::jumpTo);
            }
        });
    }

    private void scrub() {
        if (!updatingScrubber) {
            model.jumpTo((int) Math.round(scrubber.getValue()));
        }
    }

    private void show(Optional<Place> before, Place now) {
        Instant moment = now.moment();
        updatingScrubber = true;
        scrubber.setMax(Math.max(1, now.kernel().latest()));
        if (!scrubber.isValueChanging()) {
            scrubber.setValue(moment.number());
        }
        updatingScrubber = false;
        title.setText(now.kernel().title());
        Narration narration = moment.narration();
        frames.setAccessibleText(narration.heading() + ". " + narration.text());
        boolean still = frames.isMoving() || models.settings().reducedMotion().get();
        draw(before.filter(old -> !still && now.isAdjacentTo(old)).map(Place::moment), moment);
    }

    private void draw(Optional<Instant> from, Instant to) {
        Theme theme = models.settings().theme().get();
        LanesSlide slide = slide();
        Keyframe frame = slide.frame(to);
        if (from.isPresent()) {
            double pace = ACCESS_SPEED_FACTOR * models.playback().speed().get();
            frames.play(List.of(slide.frame(from.get()), frame), false, pace, NO_GRAPH, theme);
        } else {
            frames.show(frame, NO_GRAPH, theme);
        }
    }

    private LanesSlide slide() {
        return new LanesSlide(
                model.trace().graph(),
                spaceIn(frames),
                model.trace().caveat(),
                model.trace().words().notation());
    }
}
