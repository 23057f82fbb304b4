package lexstep.ui.lab;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import lexstep.lab.SourceFiles;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.ExerciseFile;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.ui.model.Notices;
import lexstep.ui.model.SharedViewModels;

/**
 * The exercises that the window offers, and which of them are solved. A teacher's exercise is copied to the folder
 * {@code exercises} in the settings folder, so that it is still there on another day. A solved exercise has the source
 * that solved it beside it, which is all that a tick needs.
 */
final class OfferedExercises {
    private static final String SOLVED = ".solved" + SourceFiles.EXTENSION;

    /** The shipped exercises, and then the teachers'. One that has an earlier one's title takes its place. */
    final List<Exercise> exercises = new ArrayList<>(ShippedExercises.all());

    /** The titles of the solved exercises. */
    final Set<String> solved = new HashSet<>();

    /** This goes up whenever an exercise is added or solved. */
    final IntegerProperty changes = new SimpleIntegerProperty();

    private final Path folder;
    private final Notices notices;

    OfferedExercises(SharedViewModels models) {
        folder = models.home().resolve("exercises");
        notices = models.notices();
        File[] kept = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
        Arrays.stream(kept)
                .map(File::toPath)
                .filter(ExerciseFile::hasExtension)
                .sorted()
                .forEach(file -> {
                    try {
                        put(ExerciseFile.read(file));
                    } catch (IOException unreadable) {
                        notices.error("An exercise is missing from the menu: " + unreadable.getMessage() + ".");
                    }
                });
        exercises.stream()
                .filter(exercise -> Files.exists(fileOf(exercise, SOLVED)))
                .forEach(exercise -> solved.add(exercise.title()));
    }

    /** Returns the exercise that the first line of a source names. */
    Optional<Exercise> namedIn(String source) {
        return Exercise.titleIn(source).flatMap(this::titled);
    }

    void add(Exercise exercise) {
        put(exercise);
        keep(ExerciseFile.text(exercise), fileOf(exercise, ExerciseFile.EXTENSION));
    }

    void tick(Exercise exercise, String answer) {
        solved.add(exercise.title());
        keep(answer, fileOf(exercise, SOLVED));
    }

    private Optional<Exercise> titled(String title) {
        return exercises.stream()
                .filter(exercise -> exercise.title().equals(title))
                .findFirst();
    }

    private void put(Exercise exercise) {
        titled(exercise.title())
                .ifPresentOrElse(
                        earlier -> exercises.set(exercises.indexOf(earlier), exercise), () -> exercises.add(exercise));
    }

    /** A title can hold any character and be of any length, so a file is named by a number that is made from it. */
    private Path fileOf(Exercise exercise, String ending) {
        return folder.resolve(UUID.nameUUIDFromBytes(exercise.title().getBytes(StandardCharsets.UTF_8)) + ending);
    }

    private void keep(String text, Path file) {
        changes.set(changes.get() + 1);
        try {
            Files.createDirectories(folder);
            SourceFiles.write(text, file);
        } catch (IOException unwritable) {
            notices.showLasting(
                    Notices.Topic.SESSION,
                    "Exercises and their ticks cannot be kept in " + folder
                            + ", so they last until the window closes.");
        }
    }
}
