package lexstep.ui.homework;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import lexstep.export.PictureSize.Paper;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.HomeworkFile;
import lexstep.homework.HomeworkOptions;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;

/** What the teacher has entered in the dialog that sets a homework. */
final class SetHomeworkViewModel {
    final StringProperty roster = new SimpleStringProperty("");
    final StringProperty folder = new SimpleStringProperty("");
    final StringProperty vertices = new SimpleStringProperty("");
    final StringProperty seed = new SimpleStringProperty("");
    final ObjectProperty<Notation> notation = new SimpleObjectProperty<>(Notation.PAPER);
    final ObjectProperty<Paper> paper = new SimpleObjectProperty<>(Paper.A4);
    final ObservableSet<FollowUp> followUps = FXCollections.observableSet();

    /** Whether the folder holds a homework already, whose options can then no longer be changed. */
    final BooleanProperty addsToHomework = new SimpleBooleanProperty();

    /** Why the homework cannot be set as entered, or the empty string. */
    final ObservableValue<String> problem =
            Bindings.createStringBinding(this::findProblem, roster, folder, vertices, seed);

    record Request(Path roster, Path folder, HomeworkOptions options, Paper paper) {}

    SetHomeworkViewModel() {
        show(HomeworkOptions.DEFAULT);
        folder.subscribe(this::reloadFolder);
    }

    /** Takes over the options of the homework in the folder, if there is one. */
    void reloadFolder() {
        Optional<HomeworkOptions> stored = path(folder).flatMap(SetHomeworkViewModel::optionsIn);
        stored.ifPresent(this::show);
        addsToHomework.set(stored.isPresent());
    }

    void ask(FollowUp followUp, boolean wanted) {
        if (wanted) {
            followUps.add(followUp);
        } else {
            followUps.remove(followUp);
        }
    }

    /** Returns what was entered. There must be no {@link #problem}. */
    Request request() {
        HomeworkOptions options = new HomeworkOptions(
                number(vertices).orElseThrow().intValue(), number(seed).orElseThrow(), notation.get(), followUps);
        return new Request(path(roster).orElseThrow(), path(folder).orElseThrow(), options, paper.get());
    }

    private static Optional<HomeworkOptions> optionsIn(Path folder) {
        try {
            return Optional.of(new HomeworkFile(folder).read().options());
        } catch (BadHomeworkException noneOrDamaged) {
            // A damaged file is reported when the homework is set.
            return Optional.empty();
        }
    }

    private void show(HomeworkOptions options) {
        vertices.set(Integer.toString(options.vertices()));
        seed.set(Long.toString(options.seed()));
        notation.set(options.notation());
        followUps.retainAll(options.followUps());
        followUps.addAll(options.followUps());
    }

    private String findProblem() {
        if (number(vertices)
                .filter(n -> n >= HomeworkOptions.MIN_VERTICES && n <= HomeworkOptions.MAX_VERTICES)
                .isEmpty()) {
            return "The number of vertices must be from " + HomeworkOptions.MIN_VERTICES + " to "
                    + HomeworkOptions.MAX_VERTICES + ".";
        }
        if (number(seed).isEmpty()) {
            return "The seed must be a whole number.";
        }
        if (path(roster).isEmpty()) {
            return "Choose the roster.";
        }
        return path(folder).isEmpty() ? "Choose the folder." : "";
    }

    private static Optional<Long> number(StringProperty text) {
        try {
            return Optional.of(Long.parseLong(text.get().strip()));
        } catch (NumberFormatException noNumber) {
            return Optional.empty();
        }
    }

    private static Optional<Path> path(StringProperty text) {
        try {
            return text.get().isBlank()
                    ? Optional.empty()
                    : Optional.of(Path.of(text.get().strip()).toAbsolutePath());
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }
}
