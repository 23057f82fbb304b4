package lexstep.ui.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import lexstep.figure.predict.OpenQuestion;
import lexstep.graph.Ints;
import lexstep.lecture.LecturePath.Moment;
import lexstep.lecture.RunPart;
import lexstep.trace.Question;
import lexstep.trace.Question.Target;
import lexstep.ui.lecture.Talk.Shown;
import lexstep.ui.model.Notices;
import lexstep.ui.present.PresentFeature;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Screen;
import lexstep.ui.shell.Workbench;

/** The screen on which a lecture is given. The room may be looking at it, so it never shows a speaker's note. */
final class TalkScreen implements Screen {
    private final Workbench workbench;
    private final PresentFeature present;
    private final LectureActions actions;
    private final BorderPane root;
    private final RoomPicture picture;
    private final List<Command> commands = new ArrayList<>();
    private final ObjectProperty<Optional<Talk>> talk = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Shown>> shown =
            talk.flatMap(given -> given.map(Talk::shown).orElse(null)).orElse(Optional.empty());

    @FXML
    private Node bar;

    @FXML
    private Label title;

    @FXML
    private Button leave;

    @FXML
    private Button previous;

    @FXML
    private Button next;

    @FXML
    private Button yes;

    @FXML
    private Button no;

    @FXML
    private ToggleButton pen;

    @FXML
    private ToggleButton pointer;

    @FXML
    private Button explore;

    @FXML
    private Button edit;

    @FXML
    private Button startPresenting;

    @FXML
    private ProgressBar progress;

    /** Creates the screen. The commands in {@code more} work on it in addition to its own. */
    TalkScreen(Workbench workbench, PresentFeature present, LectureActions actions, List<Command> more) {
        this.workbench = workbench;
        this.present = present;
        this.actions = actions;
        root = FxmlViews.load("lecture-talk", this, BorderPane.class);
        picture = new RoomPicture(
                workbench, present.ink(), clicked -> talk.get().ifPresent(given -> given.pick(clicked)));
        root.setCenter(picture.root());
        Controls.showWhile(bar, workbench.presenting().not());
        addMoves();
        addAnswers();
        addTools();
        commands.addAll(more);
        shown.subscribe((before, now) -> {
            if (!before.map(Shown::moment).equals(now.map(Shown::moment))) {
                present.ink().erase();
                workbench.models().notices().end(Notices.Topic.STEP);
            }
            picture.show(now);
            now.map(Shown::moment)
                    .ifPresent(moment -> progress.setProgress(
                            (moment.position().part() + (moment.position().cue() + 1.0) / moment.cueCount())
                                    / partCount()));
        });
    }

    /** Returns the talk that is shown. It goes on where it was when the screen is shown again. */
    ObjectProperty<Optional<Talk>> talk() {
        return talk;
    }

    ObservableValue<Optional<Shown>> shown() {
        return shown;
    }

    RoomPicture picture() {
        return picture;
    }

    @Override
    public Node root() {
        title.setText(talk.get().map(given -> given.lecture().name()).orElse(""));
        return root;
    }

    @Override
    public Optional<String> windowTitle() {
        return talk.get().map(given -> given.lecture().name() + " – LexStep");
    }

    @Override
    public List<Command> commands() {
        return Stream.concat(partCommands().stream(), commands.stream()).toList();
    }

    @Override
    public Optional<Command> commandForNumber(int number) {
        return number >= 1 && number <= partCount() ? Optional.of(partCommands().get(number - 1)) : Optional.empty();
    }

    @Override
    public ObservableValue<String> caption() {
        return shown.map(now -> now.map(this::caption).orElse(""));
    }

    @Override
    public void closed() {
        // The talk goes on, so that it is where it was when the lecturer comes back.
    }

    /** Returns words such as "3 / 20 · The PEO test · step 37". */
    String place(Moment moment) {
        return (moment.position().part() + 1) + " / " + partCount()
                + (moment.part() instanceof RunPart run
                        ? "  ·  " + run.title() + "  ·  step " + moment.cue().step()
                        : "");
    }

    private String caption(Shown now) {
        Moment moment = now.moment();
        boolean last =
                moment.position().part() == partCount() - 1 && moment.position().cue() == moment.cueCount() - 1;
        return place(moment)
                + now.openQuestion().map(open -> "  ·  " + invitation(open)).orElse(last ? "  ·  The end" : "");
    }

    private static String invitation(OpenQuestion open) {
        if (!open.picked().isEmpty()) {
            return "Picked: " + open.spell(open.picked()) + ". Page Down checks it.";
        }
        return (open.question().kind().target() == Target.YES_OR_NO ? "Y is yes, and N is no." : "Click your answer.")
                + " Page Down shows the answer.";
    }

    private List<Command> partCommands() {
        return talk.get()
                .map(given -> LectureFeature.partCommands(given.lecture(), given::goTo))
                .orElse(List.of());
    }

    private int partCount() {
        return talk.get().map(given -> given.lecture().parts().size()).orElse(0);
    }

    private void addMoves() {
        offer(next, onTalk("Next", Talk::next).keys("Page Down", "Right", "Down", "Space", "Enter"));
        offer(previous, onTalk("Previous", Talk::previous).keys("Page Up", "Left", "Up", "Backspace"));
        commands.add(onTalk("First page", given -> given.goTo(0)).keys("Home"));
        commands.add(onTalk("Last page", Talk::goToEnd).keys("End"));
        offer(
                explore,
                new Command("Leave the path, to step freely", this::leavePath)
                        .keys(LectureFeature.PATH_KEY)
                        .knownAs("explore"));
        offer(edit, new Command("Edit the lecture", actions::edit));
        Controls.connect(leave, new Command("Back to the main window", workbench::leaveScreen));
        commands.add(new Command("Put the pen away, end the presentation, or leave", this::escape).keys("Esc"));
    }

    private void addAnswers() {
        ObservableValue<Boolean> yesOrNo = asking(kind -> kind.target() == Target.YES_OR_NO);
        ObservableValue<Boolean> deniable = asking(kind -> kind.target() == Target.YES_OR_NO || kind.offersNone());
        offer(
                yes,
                onTalk("Answer yes", given -> given.answer(Question.YES))
                        .keys("Y")
                        .enabledWhen(yesOrNo));
        offer(
                no,
                onTalk("Answer no, or none", given -> given.answer(yesOrNo.getValue() ? Question.NO : Ints.EMPTY))
                        .keys("N", "O")
                        .enabledWhen(deniable));
        no.textProperty().bind(yesOrNo.map(either -> either ? "No" : "None"));
        Controls.showWhile(yes, yesOrNo);
        Controls.showWhile(no, deniable);
    }

    private void addTools() {
        List<Command> ink = present.ink().commands();
        Controls.connect(pen, ink.get(0));
        Controls.connect(pointer, ink.get(1));
        Controls.connect(startPresenting, present.command());
        commands.addAll(ink);
        commands.add(present.blanking().newCommand());
        commands.addAll(actions.fileCommands());
    }

    /** A question's step would give its answer away, so the main window gets the step before it. */
    private void leavePath() {
        shown.getValue()
                .map(Shown::moment)
                .ifPresent(moment -> actions.openInMainWindow(
                        moment.part(),
                        Math.max(
                                0,
                                moment.cue().step() - (moment.cue().question().isPresent() ? 1 : 0))));
    }

    /** A clicker's play button sends F5 and Escape in turn, so Escape ends the presentation before it leaves the lecture. */
    private void escape() {
        if (present.ink().putAway()) {
            return;
        }
        if (workbench.presenting().get()) {
            workbench.presenting().set(false);
        } else {
            workbench.leaveScreen();
        }
    }

    private ObservableValue<Boolean> asking(Predicate<Question.Kind> kinds) {
        return shown.map(now -> now.flatMap(Shown::openQuestion)
                .filter(open -> kinds.test(open.question().kind()))
                .isPresent());
    }

    private Command onTalk(String name, Consumer<Talk> action) {
        return new Command(name, () -> talk.get().ifPresent(action));
    }

    private void offer(ButtonBase button, Command command) {
        Controls.connect(button, command);
        commands.add(command);
    }
}
