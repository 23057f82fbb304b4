package lexstep.ui.homework;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.marking.Marker;
import lexstep.homework.marking.Marks;
import lexstep.homework.setting.HomeworkSetter;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;

/** The homework and the answers that are being marked, and their marks. */
final class MarksViewModel {
    final ObjectProperty<Optional<Path>> folder = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Path>> answers = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Marks>> marks = new SimpleObjectProperty<>(Optional.empty());

    /** Why there are no marks although a folder was chosen, or the empty string. */
    final StringProperty problem = new SimpleStringProperty("");

    private final SharedViewModels models;
    private final JobSlot marking;

    /** The marks, or else the reason why there are none. */
    private record Outcome(Optional<Marks> marks, String problem) {}

    MarksViewModel(SharedViewModels models) {
        this.models = models;
        marking = new JobSlot(models.jobs());
    }

    /** Chooses a homework, together with the table of answers in its folder. */
    void chooseFolder(Path chosen) {
        folder.set(Optional.of(chosen));
        answers.set(Optional.of(chosen.resolve(HomeworkSetter.ANSWERS)));
        mark();
    }

    void chooseAnswers(Path chosen) {
        answers.set(Optional.of(chosen));
        mark();
    }

    /** Reads the files again, since the teacher may have corrected an answer in a spreadsheet. */
    void mark() {
        marks.set(Optional.empty());
        problem.set("");
        if (folder.get().isPresent()) {
            Path homework = folder.get().get();
            Path table = answers.get().orElseThrow();
            marking.run("Marking", () -> attempt(homework, table), outcome -> {
                problem.set(outcome.problem());
                marks.set(outcome.marks());
            });
        }
    }

    void save(Path file) {
        Marks saved = marks.get().orElseThrow();
        Path homework = folder.get().orElseThrow();
        Path table = answers.get().orElseThrow();
        models.jobs()
                .run(
                        "Saving the marks",
                        () -> {
                            Marks.refuseToReplaceInput(file, homework, table);
                            saved.write(file);
                            return file;
                        },
                        written -> models.notices().showBriefly("Saved the marks as " + written + "."));
    }

    private static Outcome attempt(Path homework, Path table) {
        try {
            return new Outcome(Optional.of(Marker.mark(homework, table)), "");
        } catch (BadHomeworkException refused) {
            return new Outcome(Optional.empty(), String.valueOf(refused.getMessage()));
        }
    }
}
