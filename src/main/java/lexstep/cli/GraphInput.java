package lexstep.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.BadGraphException;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphText;
import lexstep.lecture.file.LectureFile;
import lexstep.lecture.file.PartReader;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * A command's FILE argument, as a picocli mixin. It reads the file once, prints the reader's notes on standard error,
 * and throws {@link BadInputException} if the file cannot be read.
 */
final class GraphInput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "A graph or a lesson; - is standard input.")
    private String path;

    @Mixin
    private ReadingArguments reading;

    @Option(names = "--graph", paramLabel = "K", description = "Of a file with several graphs, the Kth (from 1).")
    private @Nullable Integer chosen;

    private final Optional<EarlyReading> early;
    private @Nullable GraphFile file;
    private Optional<Lesson> saved = Optional.empty();

    GraphInput() {
        this(Optional.empty());
    }

    /** Takes a reading that may have begun before the arguments were parsed. */
    GraphInput(Optional<EarlyReading> early) {
        this.early = early;
    }

    /** Returns the file, which is read at the first call. */
    GraphFile file() {
        if (file == null) {
            if (lectureFile().isPresent()) {
                throw new BadInputException(
                        path
                                + " is a lecture, and this command takes a graph or a lesson; a lecture can be opened in the window, or exported");
            }
            try {
                file = read();
                saved = LessonFile.savedIn(file);
            } catch (BadGraphException | InvalidPathException bad) {
                throw new BadInputException(bad.getMessage() + adviceOnMarkdown(path), bad);
            }
            boolean hasColumns = file.format() == Format.CSV;
            file.ambiguity()
                    .ifPresent(ambiguity -> note(ambiguity.sentence() + " Otherwise use "
                            + ambiguity.others().stream()
                                    .map(other -> "--from " + other.id())
                                    .collect(Collectors.joining(" or "))
                            + (hasColumns ? " or --columns I,J." : ".")));
        }
        return file;
    }

    private GraphFile read() throws BadGraphException {
        if (path.equals("-")) {
            return reading.read(GraphText.of(System.in, "standard input", reading.encoding()));
        }
        return early.isPresent() && early.get().isOf(path)
                ? early.get().await()
                : reading.read(GraphText.of(Path.of(path), reading.encoding()));
    }

    /** Tells whether the file is a lesson, which brings its own run. */
    boolean isLesson() {
        return file().lessonJson().isPresent();
    }

    /** Returns the indices of the graphs to work on: all of them, unless --graph picks one. */
    IntStream indices() {
        int count = file().count();
        if (chosen == null) {
            return IntStream.range(0, count);
        }
        if (chosen < 1 || chosen > count) {
            throw new BadInputException(
                    "--graph " + chosen + ": the graphs of " + file().name() + " run from 1 to " + count);
        }
        return IntStream.of(chosen - 1);
    }

    /** Returns a graph, and prints its notes. */
    Graph graph(int index) {
        String which = file().count() > 1 ? "graph " + (index + 1) + ": " : "";
        file().notes(index).forEach(sentence -> note(which + sentence));
        return saved.map(Lesson::graph).orElseGet(() -> file().graph(index));
    }

    /** Returns a graph with its saved or default run, overridden by the options that were given. */
    Lesson lesson(int index, RunArguments run) {
        Graph graph = graph(index);
        Lesson lesson = saved.orElseGet(() -> Lesson.of(graph));
        return lesson.withOptions(run.applyTo(lesson.options(), graph));
    }

    /** Returns the one lesson of a command that works on one graph: the first, unless --graph picks another. */
    Lesson lesson(RunArguments run) {
        if (chosen == null && file().count() > 1) {
            note("This is the first of " + file().count() + " graphs; --graph picks another.");
        }
        return lesson(indices().findFirst().orElseThrow(), run);
    }

    private void note(String sentence) {
        PrintWriter err = spec.commandLine().getErr();
        err.print("lexstep: " + file().name() + ": " + sentence + "\n");
        err.flush();
    }

    /** Returns what to add to the refusal of a file as a graph. Markdown that holds no graph is probably a lecture's text. */
    static String adviceOnMarkdown(String path) {
        return PartReader.isMarkdown(path)
                ? ". If this is the text of a lecture, first run: lexstep lecture " + path + " -o NAME.lecture.json"
                : "";
    }

    /** Returns the file if it is a lecture, which is not read as a graph. */
    Optional<Path> lectureFile() {
        try {
            return Optional.of(Path.of(path)).filter(LectureFile::isLecture);
        } catch (InvalidPathException noFile) {
            return Optional.empty();
        }
    }
}
