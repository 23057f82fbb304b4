package lexstep.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.device.backend.KernelFiles;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lab.SourceFiles;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.ExerciseFile;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.whatif.LabReport;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lexstep lab}: tests a student's edited kernels in the interpreter, or writes an exercise's starting file. */
@Command(
        name = "lab",
        sortOptions = false,
        description = {
            "Test edited kernels, and name the smallest graph that breaks them.",
            "Each FILE replaces the kernels of the same name, and runs only in LexStep's interpreter. The exit status is 0 for either answer, and 2 if a file does not compile."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep lab --exercise three-launches -o mine.cu",
            "  lexstep lab mine.cu -o failing.lexstep.json",
            "  lexstep lab class -o marks.csv",
            "  lexstep lab --exercise coalesce -o own.exercise",
            "  lexstep lab --exercise own.exercise --for-students -o task.exercise"
        })
final class LabCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.cu", description = "The sources to test, or folders of them.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "Save the marks (.csv), or the failing run as a lesson (.json). With no FILE: the starting file, or the whole exercise (.exercise).")
    private @Nullable Path output;

    @Option(
            names = "--exercise",
            paramLabel = "NAME",
            completionCandidates = ExerciseIds.class,
            description =
                    "Write its starting file, or mark the FILEs against it. It is an .exercise file, or one of: ${COMPLETION-CANDIDATES}.")
    private @Nullable String exerciseName;

    @Option(names = "--for-students", description = "Write a copy of the exercise without its solution.")
    private boolean forStudents;

    @Option(
            names = "--check",
            description = "Check that the exercise's solution solves it, and that its starting file does not.")
    private boolean check;

    @Option(
            names = "--headers",
            paramLabel = "FOLDER",
            description = "Write portable.h and ties.h, with which nvcc compiles the lab's sources.")
    private @Nullable Path headers;

    @Option(names = "--force", description = "Replace OUT even if it holds other work.")
    private boolean force;

    /** The ids of the shipped exercises, for the help text. */
    static final class ExerciseIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ShippedExercises.IDS.iterator();
        }
    }

    @Override
    public void run() {
        checkOptions();
        try {
            Optional<Exercise> exercise = exerciseName == null ? Optional.empty() : Optional.of(exercise(exerciseName));
            if (headers != null) {
                writeHeaders(headers);
            }
            if (!files.isEmpty()) {
                markAll(exercise);
            } else if (check) {
                check(exercise.orElseThrow());
            } else if (exercise.isPresent()) {
                handOut(exercise.get());
            }
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private void checkOptions() {
        if ((forStudents || check) && (exerciseName == null || !files.isEmpty())) {
            throw new BadInputException(
                    (check ? "--check" : "--for-students") + " needs --exercise, and no files to test");
        }
        if (check && (forStudents || output != null)) {
            throw new BadInputException("--check writes no file");
        }
        if (files.isEmpty() && exerciseName == null && headers == null) {
            throw new BadInputException("lab needs the files to test, or --exercise NAME");
        }
    }

    private static Exercise exercise(String name) throws IOException {
        String id = name.toLowerCase(Locale.ROOT);
        if (ShippedExercises.IDS.contains(id)) {
            return ShippedExercises.get(id);
        }
        if (!new File(name).exists()) {
            throw new BadInputException("--exercise: '" + name + "' is not one of "
                    + String.join(", ", ShippedExercises.IDS) + ", and there is no such file");
        }
        return ExerciseFile.read(Path.of(name));
    }

    private void writeHeaders(Path folder) throws IOException {
        if (!folder.toFile().mkdirs() && !Files.isDirectory(folder)) {
            throw new IOException("cannot make the folder " + folder);
        }
        for (String header : KernelProgram.HEADERS) {
            write(KernelFiles.read(header), folder.resolve(header));
        }
    }

    private void handOut(Exercise exercise) throws IOException {
        boolean whole = forStudents || (output != null && ExerciseFile.hasExtension(output));
        String text = whole ? ExerciseFile.text(forStudents ? exercise.forStudents() : exercise) : exercise.start();
        if (output == null) {
            spec.commandLine().getOut().print(text);
        } else if (whole && !ExerciseFile.hasExtension(output)) {
            throw new BadInputException(
                    "--for-students saves an exercise, whose name ends in " + ExerciseFile.EXTENSION);
        } else {
            write(text, output);
        }
    }

    private void write(String text, Path file) throws IOException {
        if (!force && Files.isRegularFile(file) && !SourceFiles.read(file).equals(text)) {
            refuseToReplace(file);
        }
        SourceFiles.write(text, file);
    }

    private void check(Exercise exercise) {
        List<String> flaws = new ArrayList<>();
        if (exercise.solution().isEmpty()) {
            flaws.add("it has no solution");
        }
        try {
            exercise.solution()
                    .map(source -> LabReport.of(source, Optional.of(exercise)))
                    .filter(report -> !report.isSolved())
                    .ifPresent(report ->
                            flaws.add("its solution is " + report.mark().words() + ": " + report.reason()));
        } catch (SourceError mistake) {
            flaws.add("its solution does not compile: " + mistake.getMessage());
        }
        try {
            if (LabReport.of(exercise.start(), Optional.of(exercise)).isSolved()) {
                flaws.add("its starting file solves it already");
            }
        } catch (SourceError mistake) {
            // A starting file may have gaps on purpose.
            spec.commandLine()
                    .getErr()
                    .print("lexstep: the starting file does not compile: " + mistake.located() + "\n");
        }
        if (!flaws.isEmpty()) {
            throw new BadInputException(exerciseName + ": " + String.join("; ", flaws));
        }
        spec.commandLine().getOut().print(exerciseName + ": the solution solves it, and the starting file does not\n");
    }

    private void refuseToReplace(Path file) throws IOException {
        if (!force && Files.isRegularFile(file) && Files.size(file) > 0 && !isAsTheLabWroteIt(file)) {
            throw new BadInputException(file + " exists already; use --force to overwrite");
        }
    }

    /**
     * Returns whether a file may be replaced without --force, because it holds nobody's work: it is an untouched
     * starting file, or the failing run of an earlier attempt.
     */
    private boolean isAsTheLabWroteIt(Path file) throws IOException {
        if (files.isEmpty()) {
            String text = SourceFiles.read(file);
            return ShippedExercises.all().stream()
                    .flatMap(exercise -> Stream.concat(
                            Stream.of(exercise.start()), ShippedExercises.earlierStart(exercise).stream()))
                    .anyMatch(text::equals);
        }
        if (savesMarks()) {
            // A teacher may have changed any cell of it.
            return false;
        }
        try {
            // The lab saves neither notes nor positions. A lesson that has any is the user's own work, saved from the
            // window.
            return LessonFile.savedIn(GraphReader.read(file, Optional.empty()))
                    .filter(lesson -> lesson.options().kernels().isPresent()
                            && !lesson.hasNotes()
                            && lesson.graph().positions().isEmpty())
                    .isPresent();
        } catch (BadGraphException other) {
            return false;
        }
    }

    private void markAll(Optional<Exercise> exercise) throws IOException {
        List<Path> sources = Submission.sourcesIn(files);
        checkOutput(sources.size());
        PrintWriter out = spec.commandLine().getOut();
        List<Submission> marked = new ArrayList<>();
        for (Path source : sources) {
            Submission submission = Submission.of(source, exercise);
            marked.add(submission);
            if (json) {
                JsonLines.print(out, fields -> LabOutput.write(fields, submission));
            } else {
                out.print(LabOutput.text(submission));
            }
            out.flush();
        }
        MarkSheet sheet = new MarkSheet(marked);
        if (!json && (savesMarks() || files.stream().anyMatch(Files::isDirectory))) {
            out.print(sheet.totals() + "\n");
        }
        if (output != null && savesMarks()) {
            sheet.write(output);
        } else if (output != null && marked.get(0).report().isPresent()) {
            save(marked.get(0).report().get(), output);
        }
        List<String> complaints = marked.stream()
                .flatMap(submission -> submission.complaint().stream())
                .toList();
        if (!complaints.isEmpty()) {
            throw new BadInputException(String.join("\nlexstep: ", complaints));
        }
    }

    private boolean savesMarks() {
        return outputEndsIn(".csv");
    }

    private boolean outputEndsIn(String extension) {
        return output != null && output.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Refuses an output that cannot be written before a whole class is marked in vain. */
    private void checkOutput(int sourceCount) throws IOException {
        if (output == null) {
            return;
        }
        if (savesMarks()) {
            refuseToReplace(output);
        } else if (!outputEndsIn(".json")) {
            throw new BadInputException(
                    "-o saves marks, whose name ends in .csv, or a lesson, whose name ends in " + LessonFile.EXTENSION);
        } else if (sourceCount > 1) {
            throw new BadInputException("-o saves the failing run of one file, not of " + sourceCount);
        }
    }

    private void save(LabReport report, Path lesson) throws IOException {
        if (report.diagnosis().isPresent()) {
            refuseToReplace(lesson);
            LessonFile.write(Lesson.of(report.graph()).withOptions(report.failingRun()), lesson);
        } else {
            spec.commandLine().getErr().print("lexstep: no run failed, so " + lesson + " was not written\n");
        }
    }
}
