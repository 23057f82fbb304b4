package lexstep.ui.lecture;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.DragEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import lexstep.figure.parts.Style;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.TextPart;
import lexstep.lecture.file.Markdown;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.FxmlViews;
import lexstep.ui.shell.Screen;
import lexstep.ui.shell.Workbench;

/** The screen on which a lecture is made: the strip of its parts, and the selected part's form beside its preview. */
final class LectureEditor implements Screen {
    private static final String NEW_PAGE = "# A new page\n\n";

    private final LectureDocument document;
    private final BorderPane root;
    private final List<Command> commands = new ArrayList<>();
    private final PartPreview preview;
    private final FigurePane picture = new FigurePane();
    private final TextForm textForm;
    private final RunForm runForm;

    /** While the slider is set from the part, it must not write back into it. */
    private boolean settingSlider;

    @FXML
    private Button leave;

    @FXML
    private TextField lectureTitle;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private Button save;

    @FXML
    private Button export;

    @FXML
    private Button give;

    @FXML
    private Button addPage;

    @FXML
    private Button addRun;

    @FXML
    private Button addFiles;

    @FXML
    private Button moveUp;

    @FXML
    private Button moveDown;

    @FXML
    private Button copy;

    @FXML
    private Button remove;

    @FXML
    private BorderPane stripPane;

    @FXML
    private BorderPane previewPane;

    @FXML
    private StackPane forms;

    @FXML
    private Slider step;

    @FXML
    private Label status;

    LectureEditor(
            Workbench workbench,
            LectureDocument document,
            LectureFiles files,
            LectureActions actions,
            BackgroundRuns runs) {
        this.document = document;
        root = FxmlViews.load("lecture-editor", this, BorderPane.class);
        preview = new PartPreview(workbench.models(), document, runs);
        textForm = new TextForm(document, actions);
        runForm = new RunForm(document, actions, preview);
        forms.getChildren().addAll(textForm.root(), runForm.root());
        stripPane.setCenter(new PartStrip(workbench.models(), document, runs).root());
        previewPane.setCenter(picture);
        picture.prefHeightProperty()
                .bind(picture.widthProperty().multiply((double) PartPreview.HEIGHT / PartPreview.WIDTH));
        addLectureCommands(workbench, actions);
        addPartCommands(files, actions);
        connectPreview();
        // Files that are dropped here join this lecture. Anywhere else in the window they would replace it.
        root.addEventFilter(DragEvent.DRAG_DROPPED, drop -> {
            if (drop.getDragboard().hasFiles()) {
                files.add(drop.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList());
                drop.setDropCompleted(true);
                drop.consume();
            }
        });
        lectureTitle.textProperty().subscribe((before, title) -> document.setTitle(title));
        document.selected().subscribe(index -> preview.step().set(firstStep(document.selectedPart())));
        Stream.of(
                        document.lecture(),
                        document.selected(),
                        preview.step(),
                        workbench.models().settings().theme())
                .forEach(value -> value.subscribe((before, now) -> {
                    if (root.getScene() != null) {
                        refresh();
                    }
                }));
        root.sceneProperty().subscribe((before, scene) -> {
            if (scene != null) {
                refresh();
            }
        });
    }

    static TextPart newPage() {
        return new TextPart(Markdown.parse(NEW_PAGE), Optional.empty(), "");
    }

    /** Selects the title of a new page, so that typing replaces it. */
    void startTyping() {
        textForm.startTyping();
    }

    @Override
    public Node root() {
        return root;
    }

    @Override
    public Optional<String> windowTitle() {
        return Optional.of("Lecture – LexStep");
    }

    @Override
    public List<Command> commands() {
        return commands;
    }

    @Override
    public ObservableValue<String> caption() {
        return document.origin()
                .flatMap(origin -> document.lecture().map(lecture -> {
                    String file = origin.file()
                            .map(open -> open.path().getFileName() + "  ·  ")
                            .orElse("");
                    return file
                            + Style.count(document.parts().size(), "part", "parts")
                            + (lecture.equals(origin.stored()) ? "" : "  ·  not saved");
                }));
    }

    @Override
    public void closed() {
        picture.show(Optional.empty());
    }

    private void addLectureCommands(Workbench workbench, LectureActions actions) {
        Controls.connect(leave, new Command("Back to the main window", workbench::leaveScreen).keys("Esc"));
        offer(undo, new Command("Undo", document::undo).keys("Shortcut+Z").enabledWhen(document.canUndo()));
        offer(
                redo,
                new Command("Redo", document::redo)
                        .keys("Shortcut+Shift+Z", "Shortcut+Y")
                        .enabledWhen(document.canRedo()));
        List<Command> fileCommands = actions.fileCommands();
        commands.addAll(fileCommands);
        Controls.connect(save, fileCommands.get(0));
        Controls.connect(export, fileCommands.get(fileCommands.size() - 1));
        offer(
                give,
                new Command(
                        "Give the lecture from this part",
                        () -> actions.give(document.selected().get())));
        IntConsumer presentFrom = part -> {
            actions.give(part);
            workbench.presenting().set(true);
        };
        commands.add(new Command("Present", () -> presentFrom.accept(0)).keys("F5"));
        commands.add(new Command(
                        "Present from this part",
                        () -> presentFrom.accept(document.selected().get()))
                .keys("Shift+F5"));
    }

    private void addPartCommands(LectureFiles files, LectureActions actions) {
        offer(
                addPage,
                new Command("Add a text page", () -> {
                            document.insert(List.of(newPage()));
                            startTyping();
                        })
                        .keys("Shortcut+T"));
        offer(
                addRun,
                new Command(
                        "Add the main window's run",
                        () -> actions.takeFromMainWindow(shown -> document.insert(List.of(shown.part())))));
        offer(addFiles, new Command("Add graphs, lessons or Markdown from files…", files::addFiles).keys("Shortcut+O"));
        IntegerProperty selected = document.selected();
        ObservableValue<Boolean> notLast = document.lecture()
                .flatMap(lecture -> selected.map(
                        index -> index.intValue() < document.parts().size() - 1));
        offer(
                moveUp,
                new Command("Move the part up", () -> document.move(selected.get(), selected.get() - 1))
                        .keys("Alt+Up")
                        .enabledWhen(selected.greaterThan(0)));
        offer(
                moveDown,
                new Command("Move the part down", () -> document.move(selected.get(), selected.get() + 1))
                        .keys("Alt+Down")
                        .enabledWhen(notLast));
        offer(
                copy,
                new Command("Copy the part", () -> document.insert(List.of(document.selectedPart())))
                        .keys("Shortcut+D")
                        .knownAs("duplicate"));
        offer(
                remove,
                new Command("Remove the part", document::remove)
                        .keys("Delete")
                        .enabledWhen(
                                document.lecture().map(any -> document.parts().size() > 1)));
    }

    private void connectPreview() {
        step.valueProperty().subscribe((before, value) -> {
            if (!settingSlider) {
                preview.step().set(Math.round(value.floatValue()));
                textForm.showStep(Math.round(value.floatValue()));
            }
        });
        preview.drawn()
                .subscribe(finished -> finished.ifPresent(drawn -> {
                    picture.show(Optional.of(drawn.figure()));
                    status.setText(drawn.status());
                    status.pseudoClassStateChanged(PseudoClass.getPseudoClass("faulty"), drawn.faulty());
                    preview.step().set(Math.min(preview.step().get(), drawn.lastStep()));
                    settingSlider = true;
                    step.setMax(drawn.lastStep());
                    if (!step.isValueChanging()) {
                        step.setValue(
                                drawn.part() instanceof RunPart ? preview.step().get() : firstStep(drawn.part()));
                    }
                    step.setVisible(drawn.lastStep() > 0);
                    settingSlider = false;
                }));
    }

    private void refresh() {
        PartForm.setText(lectureTitle, document.now().orElseThrow().title());
        textForm.refresh();
        runForm.refresh();
        preview.redraw();
    }

    private static int firstStep(Part part) {
        if (part instanceof RunPart run) {
            return run.steps().chosen().stream().findFirst().orElse(0);
        }
        return ((TextPart) part)
                .illustration()
                .map(graph -> graph.step().orElse(0))
                .orElse(0);
    }

    private void offer(ButtonBase button, Command command) {
        Controls.connect(button, command);
        commands.add(command);
    }
}
