package lexstep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lexstep.graph.Graph;
import lexstep.io.Format;
import lexstep.io.GraphWriter;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * A command's {@code -o OUT} option for a graph, as a picocli mixin. It says on standard error what the chosen format
 * cannot store, and throws {@link BadInputException} if the file cannot be written.
 */
final class GraphOutput {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .graphml, .dot, .gml, .g6, .col, .txt or .json, each also with .gz, or a"
                    + " lesson, .lexstep.json; - is standard output.")
    private Path path;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = OptionValues.Formats.class,
            description = "The format, whatever the extension: graphml, dot, gml, graph6, dimacs, edgelist, json.")
    private @Nullable Format forced;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    private boolean force;

    boolean isLesson() {
        return forced == null && LessonFile.isLessonName(path);
    }

    /** Refuses what is sure to fail, before any work is done. */
    void check() {
        if (!isLesson()) {
            format();
        }
        if (!force && !isStandardOutput() && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(path + " exists; add --force to overwrite it");
        }
    }

    /** Writes a graph. If OUT is a lesson, it gets the default run. */
    void write(Graph graph) {
        write(Lesson.of(graph));
    }

    /**
     * Writes the lesson if OUT is one, laying its graph out if it has no positions. Otherwise it writes only the graph.
     */
    void write(Lesson lesson) {
        check();
        try {
            if (isLesson()) {
                LessonFile.write(lesson.withGraph(Layouts.placed(lesson.graph())), path);
                return;
            }
            List<String> losses = isStandardOutput()
                    ? GraphWriter.write(
                            lesson.graph(), format(), spec.commandLine().getOut())
                    : GraphWriter.write(lesson.graph(), format(), path);
            losses.forEach(this::note);
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    void note(String sentence) {
        spec.commandLine().getErr().print("lexstep: " + (isStandardOutput() ? "" : path + ": ") + sentence + "\n");
    }

    private boolean isStandardOutput() {
        return path.toString().equals("-");
    }

    private Format format() {
        Optional<Format> usual = isStandardOutput() ? Optional.of(Format.EDGE_LIST) : GraphWriter.formatOf(path);
        return Optional.ofNullable(forced)
                .or(() -> usual)
                .filter(Format::isWritable)
                .orElseThrow(() -> new BadInputException("cannot write " + path + " in that format; use one of "
                        + Arrays.stream(Format.values())
                                .filter(Format::isWritable)
                                .map(format -> "." + format.extensions().get(0))
                                .collect(Collectors.joining(" "))
                        + " " + LessonFile.EXTENSION));
    }
}
