package lexstep.ui.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import lexstep.lecture.StepView;
import lexstep.lesson.Lesson;
import lexstep.ui.board.BoardViewModel;
import lexstep.ui.files.FilesFeature;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Document;
import lexstep.ui.model.Notices;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.Workbench;

/**
 * Opens the graphs of a lecture in the main window. During a talk the room would see a question about saving, so what
 * the lecturer changed on one detour from the path is put aside when the next begins, and can be brought back.
 */
final class Detours {
    private final Workbench workbench;
    private final Document document;
    private final BoardViewModel board;
    private final FilesFeature lessonFiles;
    private final List<Edit> putAside = new ArrayList<>();

    /** Tells whether the main window still holds the lesson of the latest detour. */
    private BooleanSupplier onDetour = () -> false;

    /** A lesson as the lecture has it, and as the lecturer left it at some step. */
    private record Edit(String title, Lesson original, Lesson changed, int step) {}

    Detours(Workbench workbench, BoardViewModel board, FilesFeature lessonFiles) {
        this.workbench = workbench;
        this.document = workbench.models().document();
        this.board = board;
        this.lessonFiles = lessonFiles;
    }

    /** Shows a lesson in the main window. It is a detour if a talk is going on. */
    void open(String title, Lesson lesson, int step, StepView view, boolean duringTalk) {
        Lesson here = lesson.withOptions(
                lesson.options().withDevice(document.lesson().options().device()));
        replaceMainLesson(duringTalk, () -> {
            lessonFiles.replaceLesson(here, title, step);
            board.showPanels(view.panels());
        });
    }

    /** Returns a command for each edit that was put aside, the latest first. */
    List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (Edit edit : putAside) {
            commands.add(
                    0,
                    new Command("Bring back my changes to “" + edit.title() + "”", () -> bringBack(edit))
                            .under("Lecture"));
        }
        return commands;
    }

    /**
     * Shows each edit that was put aside and asks whether to save it, and then runs the action. The main window's own
     * lesson must have been saved or let go already.
     */
    void whenWorkIsSafe(Runnable action) {
        if (putAside.isEmpty()) {
            action.run();
            return;
        }
        restore(putAside.get(0));
        showMainWindow(true);
        lessonFiles.whenWorkIsSafe(() -> whenWorkIsSafe(action));
    }

    private void bringBack(Edit edit) {
        replaceMainLesson(true, () -> restore(edit));
    }

    /** The changes become one step of the history, so that the lesson counts as unsaved and Undo gives the original. */
    private void restore(Edit edit) {
        putAside.remove(edit);
        lessonFiles.replaceLesson(edit.original(), edit.title(), 0);
        document.rerun(edit.changed(), edit.step());
    }

    private void replaceMainLesson(boolean detour, Runnable replace) {
        Runnable show = () -> {
            replace.run();
            showMainWindow(detour);
        };
        boolean scratch = detour
                && onDetour.getAsBoolean()
                && document.origin().getValue().lessonFile().isEmpty();
        if (!scratch || !document.unsaved().getValue()) {
            lessonFiles.whenWorkIsSafe(show);
            return;
        }
        Edit edit = currentEdit();
        putAside.add(edit);
        show.run();
        workbench
                .models()
                .notices()
                .showBriefly(
                        Notices.Topic.LESSON,
                        "Your changes to “" + edit.title() + "” are put aside.",
                        new ButtonAction("Bring them back", () -> bringBack(edit)));
    }

    private void showMainWindow(boolean detour) {
        onDetour = detour ? document.stillOpen() : () -> false;
        workbench.leaveScreen();
    }

    private Edit currentEdit() {
        Lesson changed = document.lesson();
        return new Edit(
                document.origin().getValue().title(),
                document.origin().getValue().stored().orElse(changed),
                changed,
                workbench
                        .models()
                        .stepLoader()
                        .upToDate()
                        .map(shown -> shown.step().number())
                        .orElse(0));
    }
}
