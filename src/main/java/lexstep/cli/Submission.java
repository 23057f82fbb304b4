package lexstep.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import lexstep.device.GraphTooLargeException;
import lexstep.lab.SourceFiles;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.Mark;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.whatif.LabReport;

/**
 * One file that {@code lexstep lab} has marked.
 *
 * @param report absent if the file could not be tested
 * @param error present if it could not be tested
 */
record Submission(
        Path file, Optional<Exercise> exercise, Mark mark, Optional<LabReport> report, Optional<Exception> error) {
    static final String UNTOUCHED = "The code is still that of the starting file.";

    /** Tests a file as an answer to the given exercise, or else to the shipped one that its first line names. */
    static Submission of(Path file, Optional<Exercise> given) {
        Optional<Exercise> exercise = given;
        boolean untouched = false;
        try {
            String source = SourceFiles.read(file);
            exercise = given.or(() -> ShippedExercises.namedIn(source));
            untouched = exercise.filter(task -> task.isUntouched(source)).isPresent();
            LabReport report = LabReport.of(source, exercise);
            return new Submission(
                    file, exercise, untouched ? Mark.UNTOUCHED : report.mark(), Optional.of(report), Optional.empty());
        } catch (SourceError | IOException | GraphTooLargeException failure) {
            Mark mark = failure instanceof GraphTooLargeException ? Mark.NOT_SOLVED : Mark.DOES_NOT_COMPILE;
            return new Submission(
                    file, exercise, untouched ? Mark.UNTOUCHED : mark, Optional.empty(), Optional.of(failure));
        }
    }

    /** Returns the sources among some files and in some folders. Those of a folder are in the order of their names. */
    static List<Path> sourcesIn(List<Path> filesAndFolders) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path given : filesAndFolders) {
            sources.addAll(Files.isDirectory(given) ? sourcesUnder(given) : List.of(given));
        }
        return sources;
    }

    private static List<Path> sourcesUnder(Path folder) throws IOException {
        List<Path> found;
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            found = all.filter(Files::isRegularFile)
                    .map(folder.resolve(".")::relativize)
                    .filter(Submission::isSource)
                    .sorted(Comparator.comparing(Path::toString))
                    .map(folder::resolve)
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw new IOException("cannot read the folder " + folder + ": " + unreadable.getMessage(), unreadable);
        }
        if (found.isEmpty()) {
            throw new IOException("there is no " + SourceFiles.EXTENSION + " file in " + folder);
        }
        return found;
    }

    /** Hidden files are left out, since an archive from a Mac holds a "._" twin of each file. */
    private static boolean isSource(Path relative) {
        return relative.toString().toLowerCase(Locale.ROOT).endsWith(SourceFiles.EXTENSION)
                && StreamSupport.stream(relative.spliterator(), false)
                        .noneMatch(part -> part.toString().startsWith("."));
    }

    /** Returns why the file has its mark, in one line. */
    String reason() {
        return mark == Mark.UNTOUCHED
                ? UNTOUCHED
                : report.map(LabReport::reason).orElseGet(this::errorText);
    }

    /** Returns the line for standard error, if the file could not be tested. */
    Optional<String> complaint() {
        // The message of a file that cannot be read names the file already.
        return error.map(failure -> (failure instanceof IOException ? "" : file + ": ") + errorText());
    }

    private String errorText() {
        Exception failure = error.orElseThrow();
        return failure instanceof SourceError mistake ? mistake.located() : String.valueOf(failure.getMessage());
    }
}
