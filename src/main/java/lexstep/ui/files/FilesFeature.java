package lexstep.ui.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.WindowEvent;
import lexstep.io.GraphReader;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.ui.model.Document;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Commands;
import lexstep.ui.shell.Commands.Place;
import lexstep.ui.shell.Controls;
import lexstep.ui.shell.Screen;
import lexstep.ui.shell.Workbench;

/** Every way in and out for a lesson: the File and Samples menus, drop, paste, closing, and recovery after a crash. */
public final class FilesFeature implements AutoCloseable {
    private final Workbench workbench;
    private final SharedViewModels models;
    private final LessonSaver saver;
    private final FileOpener opener;
    private final Recovery<Lesson> recovery;
    private final RecoveryOffer recoveryOffer;
    private final JobSlot lookingAtFile;
    private Optional<LectureOpener> lectures = Optional.empty();

    /** Adds the commands, and starts keeping a copy of unsaved work. */
    public FilesFeature(Workbench workbench) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.saver = new LessonSaver(workbench);
        this.opener = new FileOpener(models, workbench.dialogs(), saver::whenWorkIsSafe);
        this.lookingAtFile = new JobSlot(models.jobs());
        this.recoveryOffer = new RecoveryOffer(models);
        this.recovery = new Recovery<>(
                models.home(), LessonFile.EXTENSION, LessonFile::write, recoveryOffer::warnThatNoCopyIsKept);
        opener.onChooseAnother(this::chooseGraph);
        addCommands();
        SampleMenu.fill(workbench, opener);
        acceptDrops(workbench.stage().getScene());
        workbench.stage().setOnCloseRequest(request -> {
            request.consume();
            Runnable close = workbench.stage()::close;
            saver.whenWorkIsSafe(() -> lectures.ifPresentOrElse(lecture -> lecture.beforeClosing(close), close));
        });
        Document document = models.document();
        Runnable updateTitleAndRecovery = () -> {
            boolean unsaved = document.unsaved().getValue();
            // A name such as not-chordal.dot gives the verdict away, so it is hidden while the verdict is.
            String name = workbench.verdictHidden().getValue()
                    ? ""
                    : document.origin().getValue().title() + " – ";
            workbench
                    .stage()
                    .setTitle(workbench
                            .screen()
                            .getValue()
                            .flatMap(Screen::windowTitle)
                            .orElse((unsaved ? "• " : "") + name + "LexStep"));
            Lesson lesson =
                    models.stepLoader().upToDate().map(ShownStep::lessonAsRun).orElse(document.lesson());
            recovery.keep(Optional.of(lesson).filter(any -> unsaved));
        };
        document.lessonVersion().subscribe(lessonVersion -> updateTitleAndRecovery.run());
        document.origin().subscribe(origin -> updateTitleAndRecovery.run());
        workbench.verdictHidden().subscribe(hidden -> updateTitleAndRecovery.run());
        workbench
                .screen()
                .subscribe((before, now) -> Platform.runLater(() -> {
                    // A screen is also left while the window closes, when JavaFX can no longer set a title.
                    if (workbench.stage().isShowing()) {
                        updateTitleAndRecovery.run();
                    }
                }));
    }

    public FileOpener opener() {
        return opener;
    }

    /** Has lectures, and several files at once, opened by the given opener, which is also asked before the window closes. */
    public void setLectureOpener(LectureOpener lectureOpener) {
        lectures = Optional.of(lectureOpener);
    }

    /** Returns the command Open. A screen that offers it stays in front if the file dialog is cancelled. */
    public Command newOpenCommand() {
        return new Command("Open…", this::chooseFile).keys("Shortcut+O");
    }

    /** Runs the action once the open lesson has been saved or let go. */
    public void whenWorkIsSafe(Runnable action) {
        saver.whenWorkIsSafe(action);
    }

    /** Opens a lesson that is stored elsewhere, such as in a lecture, at a step. It asks nothing about unsaved work. */
    public void replaceLesson(Lesson lesson, String title, int step) {
        opener.replace(lesson, LessonOrigin.of(title, lesson));
        models.document().rerunInSameUndoStep(lesson, step);
    }

    /** Opens a lesson that is stored nowhere, such as a new drawing, once unsaved work is dealt with. */
    public void openNew(Lesson lesson, String title, Runnable afterwards) {
        saver.whenWorkIsSafe(() -> {
            opener.replace(lesson, LessonOrigin.of(title, lesson));
            afterwards.run();
        });
    }

    /** Offers back whatever a LexStep that crashed had not saved. */
    public void offerRecoveredWork() {
        recoveryOffer.offer(
                recovery,
                "LexStep stopped before some work was saved.",
                copy -> saver.whenWorkIsSafe(() -> restore(copy)));
    }

    @Override
    public void close() {
        recovery.close();
    }

    private void addCommands() {
        Commands commands = workbench.commands();
        Document document = models.document();
        Command save = new Command("Save the lesson", () -> saver.save(() -> {})).keys("Shortcut+S");
        Command saveAs = new Command("Save as…", saver::saveAs).keys("Shortcut+Shift+S");
        Command undo = new Command("Undo", document::undo).keys("Shortcut+Z").enabledWhen(document.canUndo());
        Command redo = new Command("Redo", document::redo)
                .keys("Shortcut+Shift+Z", "Shortcut+Y")
                .enabledWhen(document.canRedo());
        Command quit = new Command(
                        "Quit",
                        () -> workbench
                                .stage()
                                .fireEvent(new WindowEvent(workbench.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)))
                .keys("Shortcut+Q");
        commands.add(Place.FILE_MENU, newOpenCommand());
        commands.addItem(Place.FILE_MENU, this::recentMenu);
        // The room would see the names of the lecturer's files.
        commands.addDynamic(() -> workbench.presenting().get() ? List.of() : recentFiles());
        commands.add(
                Place.FILE_MENU,
                new Command("Paste a graph", () -> open(Clipboard.getSystemClipboard())).keys("Shortcut+V"),
                new Command("Another graph of this file…", this::chooseGraph)
                        .enabledWhen(opener.fileOfSeveral().map(Optional::isPresent)));
        commands.addItem(
                Place.FILE_MENU,
                () -> new Menu(
                        "Lecture", null, commands.menu(Place.LECTURE_MENU).toArray(MenuItem[]::new)));
        for (List<Command> group : List.of(List.of(save, saveAs), List.of(undo, redo), List.of(quit))) {
            commands.addSeparator(Place.FILE_MENU);
            group.forEach(command -> commands.add(Place.FILE_MENU, command));
        }
        workbench.onEveryScreen(save, saveAs, undo, redo, quit);
    }

    private Menu recentMenu() {
        Menu menu = new Menu("Open recent");
        models.settings().recent().subscribe(files -> {
            menu.setDisable(files.isEmpty());
            menu.getItems().setAll(recentFiles().stream().map(Controls::item).toList());
        });
        return menu;
    }

    private List<Command> recentFiles() {
        return models.settings().recent().getValue().stream()
                .map(file -> new Command(file.getFileName().toString(), () -> open(List.of(file))).under("Open recent"))
                .toList();
    }

    private void chooseFile() {
        List<Path> files = workbench.choosers().filesToOpen("Open a graph, a lesson or a lecture");
        if (!files.isEmpty()) {
            workbench.leaveScreen();
            open(files);
        }
    }

    /** Several files become a lecture, and one file is opened as whatever it is. */
    private void open(List<Path> files) {
        if (files.size() > 1) {
            lectures.ifPresent(lecture -> lecture.open(files));
        } else if (files.size() == 1) {
            Optional<LectureOpener> installed = lectures;
            lookingAtFile.run(
                    "Reading the file",
                    () -> installed.filter(lecture -> lecture.takes(files.get(0))),
                    taker -> taker.ifPresentOrElse(
                            lecture -> lecture.open(files), () -> opener.open(new GraphSource.OnDisk(files.get(0)))));
        }
    }

    private void chooseGraph() {
        opener.fileOfSeveral()
                .getValue()
                .ifPresent(opened -> workbench
                        .dialogs()
                        .pick(
                                "Choose a graph",
                                opened.file().count(),
                                index -> opened.file().title(index) + ": "
                                        + opened.file().graph(index).vertexCount() + " vertices, "
                                        + opened.file().graph(index).edgeCount() + " edges",
                                index -> opener.open(opened, index, UnaryOperator.identity())));
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getGestureSource() == null
                    && (drag.getDragboard().hasFiles() || drag.getDragboard().hasString())) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            workbench.leaveScreen();
            open(drop.getDragboard());
            drop.setDropCompleted(true);
        });
    }

    private void open(Clipboard content) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            open(content.getFiles().stream().map(File::toPath).toList());
        } else if (content.hasString()) {
            opener.open(new GraphSource.Pasted(content.getString()));
        } else {
            models.notices().showBriefly("There is no text or file to paste. Copy a graph first, such as: a-b, b-c");
        }
    }

    private void restore(Path copy) {
        models.jobs()
                .run(
                        "Restoring",
                        () -> {
                            Lesson lesson = LessonFile.savedIn(GraphReader.read(copy, Optional.empty()))
                                    .orElseThrow();
                            recovery.adopt(copy);
                            return lesson.withGraph(Layouts.placed(lesson.graph()));
                        },
                        lesson -> opener.replace(
                                lesson, new LessonOrigin("Recovered lesson", Optional.empty(), Optional.empty())));
    }
}
