package lexstep.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lexstep.io.Format;
import lexstep.io.GraphWriter;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;
import lexstep.ui.model.TrackedFile;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.FileSaver;
import lexstep.ui.shell.Workbench;

/** Saves the lesson, or its graph in another format, and asks before unsaved work would be lost. */
final class LessonSaver {
    private static final Kind LESSON =
            new Kind("LexStep lesson", List.of(LessonFile.EXTENSION.replaceFirst("^\\.", "")));

    private final Workbench workbench;
    private final SharedViewModels models;
    private final SaveQuestion question;

    LessonSaver(Workbench workbench) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.question = new SaveQuestion(workbench.dialogs());
    }

    /** Runs the action at once if nothing is unsaved, and otherwise once the user has saved or let it go. */
    void whenWorkIsSafe(Runnable action) {
        if (!models.document().unsaved().getValue()) {
            action.run();
            return;
        }
        question.ask(
                "The changes to “" + origin().title() + "” are lost unless you save them as a lesson.",
                this::save,
                action);
    }

    /** Saves to the lesson's file, asking for one if there is none, and then runs the action. */
    void save(Runnable afterwards) {
        origin().lessonFile()
                .or(() -> workbench
                        .choosers()
                        .fileToSave("Save the lesson", suggestedName(), List.of(LESSON))
                        .map(TrackedFile::chosenForSaving))
                .ifPresent(file -> saveLesson(file, afterwards));
    }

    /** Saves a lesson or a plain graph, as the chosen filter says. */
    void saveAs() {
        Stream<Kind> formats = Stream.of(Format.values())
                .filter(Format::isWritable)
                .map(format -> new Kind(format.title(), format.extensions()));
        List<Kind> kinds = Stream.concat(Stream.of(LESSON), formats).toList();
        workbench.choosers().fileToSave("Save as", suggestedName(), kinds).ifPresent(file -> {
            if (LessonFile.isLessonName(file)) {
                saveLesson(FileSaver.target(file, origin().lessonFile()), () -> {});
            } else {
                saveGraph(file);
            }
        });
    }

    private void saveLesson(TrackedFile file, Runnable afterwards) {
        Lesson edited = models.document().lesson();
        BooleanSupplier stillOpen = models.document().stillOpen();
        Optional<ShownStep> shown = models.stepLoader().upToDate();
        TrackedFile.Contents contents = path -> LessonFile.write(
                shown.map(ShownStep::lessonWithEveryRaceDecided).orElse(edited), path);
        new FileSaver(workbench, LessonFile.EXTENSION).save(file, contents, written -> {
            String name = written.path().getFileName().toString();
            models.settings().remember(written.path());
            models.notices().end(Topic.ACTION);
            models.notices().showBriefly("Saved " + name + ".");
            if (stillOpen.getAsBoolean()) {
                models.document().saved(new LessonOrigin(name, Optional.of(written), Optional.of(edited)));
                afterwards.run();
            }
        });
    }

    private void saveGraph(Path file) {
        Lesson lesson = models.document().lesson();
        BooleanSupplier stillOpen = models.document().stillOpen();
        models.jobs().run("Saving", () -> GraphWriter.write(lesson.graph(), file), losses -> {
            models.settings().remember(file);
            String saved = "Saved the graph as " + file.getFileName() + ". ";
            boolean lessonIsOnlyAGraph = !lesson.hasNotes()
                    && lesson.labSource().isEmpty()
                    && lesson.options().kernels().isEmpty()
                    && origin().lessonFile().isEmpty();
            if (losses.isEmpty() && lessonIsOnlyAGraph) {
                if (stillOpen.getAsBoolean()) {
                    models.document().saved(LessonOrigin.of(file.getFileName().toString(), lesson));
                }
                models.notices().showBriefly(saved);
            } else {
                models.notices()
                        .showLasting(
                                Topic.ACTION,
                                saved + String.join(" ", losses) + " Only a lesson file keeps everything.");
            }
        });
    }

    private String suggestedName() {
        return origin().title().replaceFirst("(\\.lexstep)?\\.\\w+$", "") + "."
                + LESSON.extensions().get(0);
    }

    private LessonOrigin origin() {
        return models.document().origin().getValue();
    }
}
