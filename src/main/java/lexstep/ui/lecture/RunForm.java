package lexstep.ui.lecture;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import lexstep.figure.parts.Panel;
import lexstep.graph.Ints;
import lexstep.lecture.RunPart;
import lexstep.lecture.ShownSteps;
import lexstep.lecture.ShownSteps.Kind;
import lexstep.lecture.StepList;
import lexstep.lecture.StepView;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;

/** The fields of a run: its title and view, the steps to show and to ask at, and the notes. */
final class RunForm extends PartForm<RunPart> {
    private static final List<Kind> KINDS = List.of(Kind.ALL, Kind.ITERATIONS, Kind.CHOSEN);
    private static final List<String> KIND_NAMES = List.of("All", "Each iteration", "Chosen");

    private final Node root;
    private final PartPreview preview;
    private final Map<Panel, CheckBox> panelBoxes = new EnumMap<>(Panel.class);

    @FXML
    private TextField runTitle;

    @FXML
    private Pane panels;

    @FXML
    private ComboBox<String> stepsKind;

    @FXML
    private TextField chosenSteps;

    @FXML
    private TextField askedSteps;

    @FXML
    private Label mistake;

    @FXML
    private Label captionLabel;

    @FXML
    private TextArea stepCaption;

    @FXML
    private Label stepNoteLabel;

    @FXML
    private TextArea stepNote;

    @FXML
    private TextArea runNotes;

    @FXML
    private Button openRun;

    @FXML
    private Button takeRun;

    RunForm(LectureDocument document, LectureActions actions, PartPreview preview) {
        super(document, RunPart.class);
        this.preview = preview;
        root = FxmlViews.load("lecture-run", this, Node.class);
        connect(runTitle, RunPart::withTitle);
        connect(runNotes, RunPart::withSpeakerNotes);
        connect(
                stepCaption,
                (run, text) -> run.withLesson(
                        run.lesson().withNotes(withNote(run.lesson().notes(), text))));
        connect(
                stepNote,
                (run, text) -> run.withLesson(
                        run.lesson().withSpeakerNotes(withNote(run.lesson().speakerNotes(), text))));
        connect(
                chosenSteps,
                (run, text) -> steps(text)
                        .map(steps -> run.withSteps(ShownSteps.of(steps)))
                        .orElse(run));
        connect(
                askedSteps,
                (run, text) -> steps(text.isBlank() ? "0" : text)
                        .map(steps -> run.withAsked(text.isBlank() ? Ints.EMPTY : steps))
                        .orElse(run));
        Controls.showWhile(mistake, mistake.textProperty().isNotEmpty());
        stepsKind.getItems().setAll(KIND_NAMES);
        stepsKind
                .getSelectionModel()
                .selectedIndexProperty()
                .subscribe((before, index) -> change(
                        run -> run.withSteps(
                                switch (KINDS.get(index.intValue())) {
                                    case ALL -> ShownSteps.ALL;
                                    case ITERATIONS -> ShownSteps.ITERATIONS;
                                    case CHOSEN ->
                                        ShownSteps.of(Ints.of(preview.step().get()));
                                }),
                        ""));
        for (Panel panel : Panel.values()) {
            CheckBox box = new CheckBox(panel.title());
            box.setOnAction(click -> choosePanels());
            panelBoxes.put(panel, box);
            panels.getChildren().add(box);
        }
        Controls.connect(
                openRun,
                new Command(
                        "Open this run in the main window, to change its graph or its search",
                        () -> part().ifPresent(run ->
                                actions.openInMainWindow(run, preview.step().get()))));
        Controls.connect(
                takeRun,
                new Command(
                        "Replace this part's graph, search and view by those of the main window",
                        () -> actions.takeFromMainWindow(shown -> change(run -> replaced(run, shown), ""))));
    }

    @Override
    Node root() {
        return root;
    }

    @Override
    void fill(RunPart run) {
        int step = preview.step().get();
        setText(runTitle, run.title());
        setText(runNotes, run.speakerNotes());
        setText(stepCaption, run.lesson().notes().getOrDefault(step, ""));
        setText(stepNote, run.lesson().speakerNotes().getOrDefault(step, ""));
        captionLabel.setText("Caption of step " + step + ", for the room");
        stepNoteLabel.setText("Speaker's note on step " + step);
        stepsKind.getSelectionModel().select(KINDS.indexOf(run.steps().kind()));
        setText(chosenSteps, StepList.format(run.steps().chosen()));
        chosenSteps.setDisable(run.steps().kind() != Kind.CHOSEN);
        setText(askedSteps, StepList.format(run.asked()));
        mistake.setText("");
        panelBoxes.forEach((panel, box) -> box.setSelected(run.view().panels().contains(panel)));
    }

    /** The chosen steps and the questions stay as far as the new run has those steps. */
    private static RunPart replaced(RunPart old, MainWindowRun shown) {
        int lastStep = shown.lastStep();
        Ints kept = Ints.from(old.steps().chosen().stream().filter(step -> step <= lastStep));
        ShownSteps steps = old.steps().kind() == Kind.CHOSEN
                ? (kept.isEmpty() ? ShownSteps.ALL : ShownSteps.of(kept))
                : old.steps();
        return old.withLesson(shown.part().lesson())
                .withView(shown.part().view())
                .withSteps(steps)
                .withAsked(Ints.from(old.asked().stream().filter(step -> step <= lastStep)));
    }

    private void choosePanels() {
        Set<Panel> chosen = panelBoxes.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        if (!chosen.isEmpty()) {
            change(run -> run.withView(new StepView(chosen, run.view().source())), "");
        }
        refresh();
    }

    /** Reads a list of steps. If it is wrong, the form says why, and the part keeps the last list that was right. */
    private Optional<Ints> steps(String list) {
        try {
            Ints steps = StepList.parse(
                    list,
                    "step",
                    0,
                    preview.drawn().getValue().map(PartPreview.Drawn::lastStep).orElse(0));
            mistake.setText("");
            return Optional.of(steps);
        } catch (IllegalArgumentException wrong) {
            mistake.setText("Not taken: " + wrong.getMessage() + ".");
            return Optional.empty();
        }
    }

    private Map<Integer, String> withNote(Map<Integer, String> notes, String text) {
        Map<Integer, String> changed = new HashMap<>(notes);
        changed.compute(preview.step().get(), (step, old) -> text.isBlank() ? null : text);
        return changed;
    }
}
