package lexstep.lab.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import lexstep.lab.SourceFiles;
import lexstep.support.BundledFiles;

/** The six exercises that come with LexStep. The tests hold that each starting file fails and each solution passes. */
public final class ShippedExercises {
    /** Their ids, from the easiest exercise to the hardest. */
    public static final List<String> IDS =
            List.of("write-kernel3", "mend-kernel4", "mend-testing", "remove-a-barrier", "three-launches", "coalesce");

    private static final String FOLDER = "/lexstep/lab/exercises/";

    private ShippedExercises() {}

    public static List<Exercise> all() {
        return IDS.stream().map(ShippedExercises::get).toList();
    }

    /** Returns the exercise with one of the {@link #IDS}. */
    public static Exercise get(String id) {
        try {
            return ExerciseFile.parse(read(id + ExerciseFile.EXTENSION), id);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** Returns the exercise that the first line of a source names, if it is one of these. */
    public static Optional<Exercise> namedIn(String source) {
        return Exercise.titleIn(source)
                .flatMap(title -> all().stream()
                        .filter(exercise -> exercise.title().equals(title))
                        .findFirst());
    }

    /** Returns the starting file that earlier releases handed out for an exercise, which students may still have. */
    public static Optional<String> earlierStart(Exercise exercise) {
        return Optional.of(exercise.id())
                .filter(IDS::contains)
                .map(id -> read("earlier/" + id + SourceFiles.EXTENSION));
    }

    private static String read(String name) {
        return BundledFiles.text(FOLDER + name);
    }
}
