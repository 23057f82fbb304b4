package lexstep.ui.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lexstep.lab.SourceFiles;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.ExerciseFile;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.LabReport;
import lexstep.lab.whatif.PrintedLine;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.TrackedFile;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FileChoosers;
import lexstep.ui.shell.FileSaver;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.ScreenBase;
import lexstep.ui.shell.Workbench;

/** The editor on the left, the answer and the cost on the right, and under them the explanation or the task. */
final class LabScreen extends ScreenBase {
    private static final FileChoosers.Kind SOURCES = new FileChoosers.Kind("Kernel source", List.of("cu"));

    private final LabFeature feature;
    private final LabViewModel model;
    private final SourceEditor editor;
    private final LabAnswer answer;
    private final CostCard cost;
    private final ExerciseMenu menu;
    private final Region root;

    @FXML
    private Button leave;

    @FXML
    private MenuButton exercises;

    @FXML
    private Button open;

    @FXML
    private Button save;

    @FXML
    private Button reset;

    @FXML
    private Button run;

    @FXML
    private Button test;

    @FXML
    private Label fileName;

    @FXML
    private Label fileState;

    @FXML
    private BorderPane editorCard;

    @FXML
    private VBox side;

    @FXML
    private VBox outputCard;

    @FXML
    private Label outputSource;

    @FXML
    private TextArea output;

    @FXML
    private Button guide;

    @FXML
    private Label why;

    @FXML
    private Label explanation;

    @FXML
    private Button hint;

    LabScreen(Workbench workbench, LabFeature feature, LabViewModel model, SourceEditor editor) {
        super(workbench);
        this.feature = feature;
        this.model = model;
        this.editor = editor;
        root = FxmlViews.load("lab", this, Region.class);
        root.getStylesheets().add(FxmlViews.styleSheet("lab"));
        editorCard.setCenter(editor.root());
        answer = new LabAnswer(model);
        side.getChildren().add(0, answer.root());
        cost = new CostCard(model);
        side.getChildren().add(cost.root());
        menu = new ExerciseMenu(workbench, model, exercises, this::replace);
        addFileCommands();
        addCommands();
        fillMenus();
        Stream.<ObservableValue<?>>of(
                        model.source,
                        model.kept,
                        model.file,
                        model.error,
                        model.report,
                        model.hintsShown,
                        model.testing.busy())
                .forEach(value -> onChange(value, this::show));
        // The editor cannot be restyled while it is still notifying its listeners of a change.
        Stream.<ObservableValue<?>>of(model.source, model.error, model.report)
                .forEach(value -> onChange(value, () -> Platform.runLater(this::mark)));
        onChange(model.report, () -> model.diagnosis().ifPresent(this::reveal));

        onChange(model.counted, this::showCost);
        onChange(model.unfolded, this::showCost);
        onChange(model.printed, this::show);
        onChange(model.shelf.changes, menu::fill);
        onChange(model.shelf.changes, this::show);
        outputCard.managedProperty().bind(outputCard.visibleProperty());
        onResize(answer.drawing(), this::show);
        onResize(cost.costScroll, this::showCost);
        show();
        mark();
        Platform.runLater(() -> {
            // A split pane puts its parts on the screen only once it has its skin.
            root.applyCss();
            editor.focus();
        });
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    protected void release() {
        feature.left();
    }

    private void addFileCommands() {
        offer(
                open,
                new Command(
                                "Open a source…",
                                () -> whenSafe(() -> workbench
                                        .choosers()
                                        .fileToOpen("Open a kernel source", SOURCES)
                                        .ifPresent(model::open)))
                        .keys("Shortcut+O"));
        offer(save, new Command("Save the source", () -> save(() -> {})).keys("Shortcut+S"));
        offer(new Command("Save the source as…", () -> saveAs(() -> {})).keys("Shortcut+Shift+S"));
        offer(reset, new Command("Go back to the starting file", () -> replace(model.start())));
        offer(new Command("Undo", editor::undo).keys("Shortcut+Z"));
        offer(new Command("Redo", editor::redo).keys("Shortcut+Shift+Z", "Shortcut+Y"));
    }

    private void addCommands() {
        leaveBy(leave);
        offer(guide, new Command("How the kernel lab works", new LabGuide(workbench, model)::show).keys("F1"));
        offer(
                cost.unfold,
                new Command(
                        "Show or hide the cost of the untouched kernels",
                        () -> model.unfolded.set(!model.unfolded.get())));
        offer(test, new Command("Test my kernels", () -> whenCompiled(model::test)).keys("Shortcut+Enter"));
        offer(
                run,
                new Command("Run these kernels on the open graph", () -> whenCompiled(feature::runOnOpenGraph))
                        .keys("Shortcut+R"));
        ObservableValue<Boolean> failed =
                model.report.map(report -> report.flatMap(LabReport::diagnosis).isPresent());
        offer(
                answer.watch,
                new Command("Watch it fail", () -> feature.watch(false))
                        .keys("F7")
                        .enabledWhen(failed));
        offer(
                answer.schedule,
                new Command("You schedule", () -> feature.watch(true))
                        .keys("F8")
                        .enabledWhen(failed));
        offer(
                hint,
                new Command("Show a hint", this::nextHint)
                        .keys("F2")
                        .enabledWhen(Bindings.createBooleanBinding(
                                this::hasMoreHelp, model.source, model.hintsShown, model.shelf.changes)));
    }

    private void fillMenus() {
        menu.commands().forEach(this::offer);
        for (int lanes : LabViewModel.WARPS) {
            Command choose = new Command("Count for a warp of " + lanes, () -> model.warp.set(lanes));
            offer(choose);
            cost.warp.getItems().add(Controls.item(choose));
        }
    }

    private void replace(String source) {
        whenSafe(() -> {
            model.load(source, Optional.empty());
            editor.focus();
        });
    }

    private void whenSafe(Runnable action) {
        if (model.isEdited()) {
            workbench
                    .dialogs()
                    .ask(
                            "Save your source?",
                            "Another text is about to take its place in the editor.",
                            new ButtonAction("Save", () -> save(action)),
                            new ButtonAction("Don't save", action),
                            Dialogs.CANCEL);
        } else {
            action.run();
        }
    }

    private void whenCompiled(Runnable action) {
        editor.focus();
        if (model.compiled().isPresent()) {
            action.run();
        } else {
            model.error.get().ifPresent(error -> editor.goTo(error.line(), error.column()));
        }
    }

    private void save(Runnable afterwards) {
        model.file.get().ifPresentOrElse(file -> save(file, afterwards), () -> saveAs(afterwards));
    }

    private void saveAs(Runnable afterwards) {
        workbench
                .choosers()
                .fileToSave("Save the source", name(), List.of(SOURCES))
                .ifPresent(file -> save(TrackedFile.chosenForSaving(file), afterwards));
    }

    /** Students often have the same file open in another editor, so its changes are not overwritten unasked. */
    private void save(TrackedFile file, Runnable afterwards) {
        String text = model.source.get();
        new FileSaver(workbench, SourceFiles.EXTENSION).save(file, path -> SourceFiles.write(text, path), written -> {
            model.saved(text, written);
            afterwards.run();
        });
    }

    private String name() {
        return model.file
                .get()
                .map(file -> String.valueOf(file.path().getFileName()))
                .orElseGet(() -> model.exercise()
                                .map(Exercise::id)
                                .map(ExerciseFile::idFor)
                                .orElse("kernels")
                        + SourceFiles.EXTENSION);
    }

    /** Tells whether there is another hint to show, or a solution. A copy for students has none. */
    private boolean hasMoreHelp() {
        return model.exercise()
                .filter(exercise -> model.hintsShown.get() < exercise.hints().size()
                        || exercise.solution().isPresent())
                .isPresent();
    }

    /** After the last hint comes the solution. */
    private void nextHint() {
        Exercise exercise = model.exercise().orElseThrow();
        if (model.hintsShown.get() < exercise.hints().size()) {
            model.hintsShown.set(model.hintsShown.get() + 1);
            editor.focus();
        } else {
            workbench
                    .dialogs()
                    .ask(
                            "Show the solution?",
                            "It takes the place of your source. Undo brings yours back.",
                            new ButtonAction("Show it", () -> {
                                model.showSolution(exercise);
                                editor.focus();
                            }),
                            Dialogs.CANCEL);
        }
    }

    /** The explanation takes room from the editor, so that must be laid out first. */
    private void reveal(Diagnosis fault) {
        Platform.runLater(() -> {
            root.layout();
            fault.threads().keySet().stream().findFirst().ifPresent(line -> editor.goTo(line, 1));
        });
    }

    private void mark() {
        editor.mark(model.error.get(), model.diagnosis().map(Diagnosis::threads).orElse(Map.of()));
    }

    private void show() {
        Optional<Exercise> exercise = model.exercise();
        exercises.setText(
                exercise.map(one -> (model.shelf.solved.contains(one.title()) ? "✓ " : "") + "Exercise: " + one.title())
                        .orElse("Exercises"));
        fileName.setText(name());
        fileState.setText(model.isEdited() ? "edited" : "");
        answer.show(spaceIn(answer.drawing()));
        List<String> hints = exercise.map(Exercise::hints).orElse(List.of());
        int shown = Math.min(hints.size(), model.hintsShown.get());
        hint.setVisible(hasMoreHelp());
        hint.setText(shown < hints.size() ? "Hint " + (shown + 1) + " of " + hints.size() : "Solution…");
        explain(hints.subList(0, shown));
        showOutput();
    }

    private void explain(List<String> hints) {
        Optional<Diagnosis> fault = model.diagnosis();
        Optional<Exercise> exercise = model.exercise();
        String text;
        if (fault.isPresent()) {
            why.setText("Why it fails");
            text = fault.get().story()
                    + fault.get()
                            .scheduleInWords()
                            .map(schedule -> " " + schedule)
                            .orElse("");
        } else if (exercise.isPresent()) {
            why.setText(model.isSolved() ? "✓ Solved" : "Your task");
            text = model.isSolved()
                    ? "The judge found no fault. Look at Cost, or take another exercise."
                    : exercise.get().task();
        } else {
            why.setText("Kernel lab");
            text =
                    "Change the kernels and press Test, or choose an exercise. Your source runs only in LexStep's interpreter. F1 explains the lab.";
        }
        explanation.setText(text + hints.stream().map(one -> "\n• " + one).collect(Collectors.joining()));
    }

    /** Shows what the threads print in the failing run, or else in a run on the open graph. */
    private void showOutput() {
        Optional<Diagnosis> fault = model.diagnosis();
        List<PrintedLine> lines = fault.map(Diagnosis::output).orElse(model.printed.get());
        outputCard.setVisible(!lines.isEmpty());
        outputSource.setText("by thread, " + (fault.isPresent() ? "in the failing run" : "on the open graph")
                + (lines.size() < PrintedLine.MOST_LINES ? "" : "; the last lines"));
        String text = String.join("\n", PrintedLine.listing(lines));
        if (!text.equals(output.getText())) {
            output.setText(text);
        }
    }

    private void showCost() {
        cost.show(spaceIn(cost.costScroll));
    }
}
