package lexstep.ui.transport;

import java.util.Set;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import lexstep.figure.slide.ViewMode;
import lexstep.trace.RunOutline;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.Playback;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Workbench;

/**
 * The transport: the row under the board with the play buttons, the timeline, the speed and the size of a step. While
 * presenting, only the timeline and the step's number stay.
 */
public final class TransportView {
    private final Workbench workbench;
    private final SharedViewModels models;
    private final Playback playback;
    private final HBox root;

    @FXML
    private HBox pace;

    @FXML
    private Pane timeline;

    @FXML
    private Button position;

    @FXML
    private MenuButton stride;

    @FXML
    private MenuButton speed;

    /** Builds the transport, and adds its commands. */
    public TransportView(Workbench workbench) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.playback = models.playback();
        root = FxmlViews.load("transport", this, HBox.class);
        TransportButtons buttons = new TransportButtons(playback, playback, speed);
        root.getChildren().add(0, buttons.root());
        buttons.commands().forEach(command -> workbench.commands().add(Place.PLAY, command));
        new TimelineView(timeline, models, workbench.verdictHidden());
        addCommands();
        fillStrideMenu();
        speed.textProperty().subscribe((before, now) -> {
            // The speed menu is hidden while presenting, so a notice shows the new speed.
            if (workbench.presenting().get()) {
                models.notices().showBriefly("Speed " + now);
            }
        });
        position.textProperty()
                .bind(models.stepLoader()
                        .showing()
                        .map(showing -> showing.map(
                                        shown -> "step " + shown.step().number())
                                .orElse("")));
        for (Node group : Set.of(buttons.root(), pace)) {
            Controls.showWhile(group, workbench.presenting().not());
        }
    }

    public Node root() {
        return root;
    }

    private void addCommands() {
        Command goTo =
                new Command("Go to step…", () -> models.stepLoader().now().ifPresent(this::askForStep)).keys("G");
        Controls.connect(position, goTo);
        workbench.commands().add(Place.PLAY, goTo);
        workbench
                .commands()
                .add(
                        Place.PLAY,
                        new Command("An iteration forward", () -> playback.stepByIteration(1)).keys("Shift+Right"),
                        new Command("An iteration back", () -> playback.stepByIteration(-1)).keys("Shift+Left"),
                        new Command("Next mark", () -> jumpToMark(true)).keys("N"),
                        new Command("Previous mark", () -> jumpToMark(false)).keys("Shift+N"));
    }

    private void askForStep(ShownStep shown) {
        playback.pause();
        RunOutline outline = shown.trace().outline();
        int last = outline.lastStep();
        String stages = outline.verdictStep() > last
                ? "The run ends at step " + last + "."
                : "The PEO test begins at step " + outline.prepareStep() + ", and the verdict is step "
                        + outline.verdictStep() + ".";
        workbench
                .dialogs()
                .prompt("Go to step", stages, Integer.toString(shown.step().number()), typed -> {
                    String number = typed.strip();
                    if (number.matches("[0-9]{1,9}") && Integer.parseInt(number) <= last) {
                        playback.jumpTo(Integer.parseInt(number));
                    } else {
                        models.notices().showBriefly(Topic.STEP, "This run has no step “" + number + "”.");
                    }
                });
    }

    private void fillStrideMenu() {
        Command byStep = new Command(
                "One kernel or phase at a time", () -> playback.byIteration().set(false));
        Command byIteration = new Command(
                "One iteration at a time", () -> playback.byIteration().set(true));
        stride.getItems()
                .add(Controls.item(byStep.checkedWhen(playback.byIteration().not())));
        stride.getItems().add(Controls.item(byIteration.checkedWhen(playback.byIteration())));
        workbench.commands().add(Place.PLAY, byStep, byIteration);
        Runnable name = () -> {
            boolean kernels = models.document().lesson().options().algorithm().isParallel()
                    && models.settings().viewMode().get() == ViewMode.DEVICE;
            stride.setText(playback.byIteration().get() ? "By iteration" : kernels ? "By kernel" : "By phase");
        };
        playback.byIteration().subscribe(whole -> name.run());
        models.settings().viewMode().subscribe(view -> name.run());
        models.document().lessonVersion().subscribe(lessonVersion -> name.run());
    }

    private void jumpToMark(boolean onwards) {
        int here = models.stepLoader().wanted().getValue().intValue();
        Set<Integer> bookmarks = models.document().lesson().notes().keySet();
        models.stepLoader()
                .ask(
                        "Looking for the next mark",
                        trace -> onwards
                                ? TimelineMarks.after(trace, bookmarks, here)
                                : TimelineMarks.before(trace, bookmarks, here),
                        playback::jumpTo);
    }
}
