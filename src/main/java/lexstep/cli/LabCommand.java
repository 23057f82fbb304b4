package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.device.GraphTooLargeException;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lab.Exercise;
import lexstep.lab.SourceFiles;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.LabReport;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.trace.VertexPhrases;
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
            "  lexstep lab class/*.cu --json"
        })
final class LabCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE.cu", description = "The sources to test.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Save the failing run as a lesson; with no FILE, the starting file.")
    private @Nullable Path output;

    @Option(
            names = "--exercise",
            paramLabel = "NAME",
            converter = OptionValues.LabExercises.class,
            completionCandidates = OptionValues.LabExercises.class,
            description = "Write its starting file, or mark the FILEs against it:  ${COMPLETION-CANDIDATES}.")
    private @Nullable Exercise exercise;

    @Option(names = "--force", description = "Replace OUT even if it holds other work.")
    private boolean force;

    @Override
    public void run() {
        if (files.isEmpty() && exercise == null) {
            throw new BadInputException("lab needs the files to test, or --exercise NAME");
        }
        try {
            if (exercise != null && files.isEmpty()) {
                handOut(exercise.start());
            } else {
                markAll();
            }
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private void handOut(String start) throws IOException {
        if (output == null) {
            spec.commandLine().getOut().print(start);
        } else {
            refuseToReplace(output);
            SourceFiles.write(start, output);
        }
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
            return Arrays.stream(Exercise.values()).map(Exercise::start).anyMatch(SourceFiles.read(file)::equals);
        }
        try {
            // A lesson with positions was saved from the window, because the lab saves none.
            return LessonFile.savedIn(GraphReader.read(file, Optional.empty()))
                    .filter(lesson -> lesson.options().kernels().isPresent()
                            && !lesson.hasNotes()
                            && lesson.graph().positions().isEmpty())
                    .isPresent();
        } catch (BadGraphException other) {
            return false;
        }
    }

    private void markAll() throws IOException {
        if (output != null && files.size() > 1) {
            throw new BadInputException("-o saves the failing run of one file, not of " + files.size());
        }
        if (output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new BadInputException("-o saves a lesson, whose name ends in " + LessonFile.EXTENSION);
        }
        List<String> complaints = new ArrayList<>();
        for (Path file : files) {
            Optional<LabReport> report = mark(file, complaints);
            spec.commandLine().getOut().flush();
            if (output != null && report.isPresent()) {
                save(report.get(), output);
            }
        }
        if (!complaints.isEmpty()) {
            throw new BadInputException(String.join("\nlexstep: ", complaints));
        }
    }

    private Optional<LabReport> mark(Path file, List<String> complaints) {
        try {
            String source = SourceFiles.read(file);
            LabReport report =
                    LabReport.of(source, Optional.ofNullable(exercise).or(() -> Exercise.of(source)));
            print(file, text(report), fields -> write(fields, report));
            return Optional.of(report);
        } catch (SourceError error) {
            complaints.add(file + ": " + error.located());
            print(file, "does not compile", fields -> writeError(fields, error));
        } catch (IOException | GraphTooLargeException failure) {
            complaints.add(
                    failure instanceof IOException
                            ? String.valueOf(failure.getMessage())
                            : file + ": " + failure.getMessage());
            print(file, "cannot be tested", fields -> writeError(fields, failure));
        }
        return Optional.empty();
    }

    private void save(LabReport report, Path lesson) throws IOException {
        if (report.diagnosis().isPresent()) {
            refuseToReplace(lesson);
            LessonFile.write(Lesson.of(report.graph()).withOptions(report.failingRun()), lesson);
        } else {
            spec.commandLine().getErr().print("lexstep: no run failed, so " + lesson + " was not written\n");
        }
    }

    private void print(Path file, String text, JsonLines.Fields rest) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLines.print(out, fields -> {
                fields.writeStringField("file", file.toString());
                rest.writeTo(fields);
            });
        } else {
            out.print(file + ": " + text + "\n");
        }
    }

    private static String text(LabReport report) {
        return report.diagnosis()
                .map(fault -> {
                    Graph graph = report.graph();
                    String edges = edges(graph).stream()
                            .map(ends -> String.join("–", ends))
                            .collect(Collectors.joining(" "));
                    return "wrong. " + fault.outcome()
                            + "\n  Smallest graph: " + VertexPhrases.count(graph.vertexCount(), "vertex", "vertices")
                            + ", "
                            + (edges.isEmpty() ? "no edges" : edges) + ", from " + start(report)
                            + "\n  First damage: " + fault.place() + "\n  " + fault.story() + "\n  "
                            + fault.scheduleInWords();
                })
                .orElseGet(() -> "passes\n  " + report.judgement().tried()
                        + report.stillToDo().map(more -> "\n  " + more).orElse(""));
    }

    private static void write(JsonGenerator fields, LabReport report) throws IOException {
        fields.writeBooleanField("correct", report.diagnosis().isEmpty());
        fields.writeNumberField("graphs", report.judgement().graphs());
        fields.writeNumberField("schedules", report.judgement().schedules());
        fields.writeNumberField("launches", report.launches());
        fields.writeFieldName("replaced");
        writeAll(fields, report.replaced());
        if (report.exercise().isPresent()) {
            fields.writeStringField("exercise", report.exercise().get().id());
            fields.writeBooleanField("solved", report.isSolved());
        }
        if (report.diagnosis().isEmpty()) {
            fields.writeBooleanField("complete", report.judgement().isComplete());
            fields.writeStringField(
                    "message",
                    report.judgement().tried()
                            + report.stillToDo().map(more -> " " + more).orElse(""));
            return;
        }
        Diagnosis fault = report.diagnosis().get();
        Graph graph = report.graph();
        fields.writeObjectFieldStart("fault");
        fields.writeStringField("kind", fault.kind().id());
        fields.writeStringField("message", fault.message());
        ProofJson.names(fields, "vertices", graph, Ints.from(IntStream.range(0, graph.vertexCount())));
        fields.writeArrayFieldStart("edges");
        for (List<String> ends : edges(graph)) {
            writeAll(fields, ends);
        }
        fields.writeEndArray();
        fields.writeStringField("start", start(report));
        fields.writeStringField("kernel", fault.kernel());
        fields.writeFieldName("lines");
        fields.writeArray(
                fault.threads().keySet().stream().mapToInt(line -> line).toArray(),
                0,
                fault.threads().size());
        fields.writeFieldName("threads");
        writeAll(
                fields,
                fault.threads().values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
        fields.writeFieldName("schedule");
        writeAll(fields, fault.schedule());
        fields.writeEndObject();
    }

    private static void writeError(JsonGenerator fields, Exception error) throws IOException {
        fields.writeNullField("correct");
        fields.writeObjectFieldStart("error");
        if (error instanceof SourceError located) {
            fields.writeNumberField("line", located.line());
            fields.writeNumberField("column", located.column());
        }
        fields.writeStringField("message", error.getMessage());
        fields.writeEndObject();
    }

    private static void writeAll(JsonGenerator fields, List<String> texts) throws IOException {
        fields.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static String start(LabReport report) {
        return report.graph().name(report.failingRun().ties().start().orElse(0));
    }

    private static List<List<String>> edges(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .boxed()
                .flatMap(u -> graph.neighbours(u).stream().filter(v -> u < v).mapToObj(v -> graph.names(Ints.of(u, v))))
                .toList();
    }
}
