package lexstep.ui.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Rect;
import lexstep.lab.Exercise;
import lexstep.lab.KernelEdits;
import lexstep.lab.SourceFiles;
import lexstep.lab.cost.WarpCost;
import lexstep.lab.figure.WarpCostSlide;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.LabReport;
import lexstep.trace.WhatIf;
import lexstep.ui.board.FramePane;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Dialogs;
import lexstep.ui.shell.FileChoosers;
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
    private MenuButton warp;

    @FXML
    private Label costSummary;

    @FXML
    private ScrollPane costScroll;

    @FXML
    private FramePane costRows;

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
        // The editor cannot be restyled while it is still telling of a change.
        Stream.<ObservableValue<?>>of(model.source, model.error, model.report)
                .forEach(value -> onChange(value, () -> Platform.runLater(this::mark)));
        onChange(model.report, () -> model.diagnosis().ifPresent(this::reveal));
        Controls.addTooltip(
                costRows,
                "A lane is filled as far as it was at work when its warp ran that line.\nBeside it: the 32-byte sectors that the warp touches in one access, on average.");
        onChange(model.counted, this::showCost);
        onResize(answer.drawing(), this::show);
        onResize(costScroll, this::showCost);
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
                                () -> model.exercise().isPresent(), model.source)));
    }

    private void fillMenus() {
        List<MenuItem> items = exercises.getItems();
        for (Exercise exercise : Exercise.values()) {
            items.add(starter("Exercise: " + exercise.title(), exercise::start));
        }
        items.add(new SeparatorMenuItem());
        items.add(starter("The paper's kernels", () -> LabViewModel.SHIPPED));
        for (WhatIf fault : WhatIf.values()) {
            items.add(starter("What if: " + fault.title(), () -> KernelEdits.of(fault)));
        }
        for (int lanes : LabViewModel.WARPS) {
            Command choose = new Command("Count for a warp of " + lanes, () -> model.warp.set(lanes));
            offer(choose);
            warp.getItems().add(Controls.item(choose));
        }
    }

    private MenuItem starter(String title, Supplier<String> source) {
        Command command = new Command(title, () -> replace(source.get()));
        offer(command);
        return Controls.item(command);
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
        model.file.get().ifPresentOrElse(file -> model.save(file, afterwards), () -> saveAs(afterwards));
    }

    private void saveAs(Runnable afterwards) {
        workbench
                .choosers()
                .fileToSave("Save the source", name(), List.of(SOURCES))
                .ifPresent(file -> model.save(file, afterwards));
    }

    private String name() {
        return model.file
                .get()
                .map(file -> String.valueOf(file.getFileName()))
                .orElseGet(() -> model.exercise().map(Exercise::id).orElse("kernels") + SourceFiles.EXTENSION);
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
                                model.load(exercise.solution(), Optional.empty());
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
        exercises.setText(exercise.map(one -> "Exercise: " + one.title()).orElse("Exercises"));
        fileName.setText(name());
        fileState.setText(model.isEdited() ? "edited" : "");
        answer.show(spaceIn(answer.drawing()));
        List<String> hints = exercise.map(Exercise::hints).orElse(List.of());
        int shown = Math.min(hints.size(), model.hintsShown.get());
        hint.setVisible(exercise.isPresent());
        hint.setText(shown < hints.size() ? "Hint " + (shown + 1) + " of " + hints.size() : "Solution…");
        Optional<Diagnosis> fault = model.diagnosis();
        why.setText(
                fault.isPresent()
                        ? "Why it fails"
                        : exercise.isPresent() ? (model.isSolved() ? "✓ Solved" : "Your task") : "Kernel lab");
        String lead = fault.map(found -> found.story() + " " + found.scheduleInWords())
                .or(() -> exercise.map(one -> model.isSolved()
                        ? "The judge found no fault. Look at Cost, or take another exercise."
                        : one.task()))
                .orElse(
                        "Change the kernels and press Test, or choose an exercise. A kernel may take any of the arrays by name, and may be empty. Your source runs only in LexStep's interpreter.");
        explanation.setText(lead
                + hints.subList(0, shown).stream().map(text -> "\n• " + text).collect(Collectors.joining()));
    }

    private void showCost() {
        LabViewModel.Counted counted = model.counted.get();
        warp.setText("warp of " + model.warp.get());
        costSummary.setText(counted.summary());
        AvailableSpace pane = spaceIn(costScroll);
        AvailableSpace room = new AvailableSpace(pane.width() - 16, pane.height(), pane.theme(), pane.textScale());
        WarpCostSlide slide =
                new WarpCostSlide(counted.program(), counted.cost().orElse(new WarpCost(1, 0, List.of(), true)), room);
        costRows.setPrefSize(room.width(), slide.height());
        costRows.show(slide.frame(), new Rect(0, 0, 0, 0), room.theme());
    }
}
