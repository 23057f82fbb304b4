package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.exercise.Mark;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.LabReport;
import lexstep.lab.whatif.PrintedLine;
import lexstep.trace.VertexPhrases;

/** Words what {@code lexstep lab} has found in one file, for people and as JSON. */
final class LabOutput {
    /** The text lists at most so many edges of a counterexample. The JSON and the saved lesson have all. */
    private static final int MOST_EDGES = 60;

    /** The text shows at most so many lines from the end of what the threads printed. */
    private static final int MOST_PRINTED_LINES = 40;

    private static final String NEXT_LINE = "\n  ";

    private LabOutput() {}

    static String text(Submission submission) {
        String verdict = submission
                .report()
                .map(LabOutput::text)
                .orElse(
                        submission.error().filter(SourceError.class::isInstance).isPresent()
                                ? "does not compile"
                                : "cannot be tested");
        return submission.file() + ": " + verdict
                + (submission.mark() == Mark.UNTOUCHED ? NEXT_LINE + Submission.UNTOUCHED : "") + "\n";
    }

    static void write(JsonGenerator fields, Submission submission) throws IOException {
        fields.writeStringField("file", submission.file().toString());
        if (submission.report().isPresent()) {
            write(fields, submission.report().get());
        } else {
            writeError(fields, submission.error().orElseThrow());
        }
        fields.writeStringField("mark", submission.mark().words());
    }

    private static String text(LabReport report) {
        List<String> lines = new ArrayList<>();
        if (report.diagnosis().isEmpty()) {
            lines.add(report.missesItsGoal() ? "not solved" : "passes");
            report.stillToDo().ifPresent(lines::add);
            lines.add(report.judgement().tried());
            return String.join(NEXT_LINE, lines);
        }
        Diagnosis fault = report.diagnosis().get();
        lines.add("wrong. " + fault.outcome());
        lines.add("Smallest graph: " + VertexPhrases.count(report.graph().vertexCount(), "vertex", "vertices") + ", "
                + edgesInWords(report.graph()) + ", from " + start(report));
        lines.add("First damage: " + fault.place());
        lines.add(fault.story());
        fault.scheduleInWords().ifPresent(lines::add);
        List<PrintedLine> printed = fault.output();
        if (!printed.isEmpty()) {
            int first = Math.max(0, printed.size() - MOST_PRINTED_LINES);
            lines.add((first == 0 ? "Printed" : "The last lines printed") + " in this run, by thread:");
            PrintedLine.listing(printed.subList(first, printed.size())).forEach(line -> lines.add("  " + line));
        }
        return String.join(NEXT_LINE, lines);
    }

    private static String edgesInWords(Graph graph) {
        int unlisted = graph.edgeCount() - MOST_EDGES;
        String listed = edges(graph).stream()
                .limit(MOST_EDGES)
                .map(ends -> String.join("–", ends))
                .collect(Collectors.joining(" "));
        return listed.isEmpty()
                ? "no edges"
                : listed + (unlisted > 0 ? " and " + VertexPhrases.count(unlisted, "more edge", "more edges") : "");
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
        fields.writeBooleanField("race", fault.race());
        writePrinted(fields, fault.output());
        fields.writeEndObject();
    }

    private static void writePrinted(JsonGenerator fields, List<PrintedLine> lines) throws IOException {
        fields.writeArrayFieldStart("output");
        for (PrintedLine line : lines) {
            fields.writeStartObject();
            fields.writeStringField("launch", line.launch());
            fields.writeStringField("thread", line.thread());
            fields.writeStringField("text", line.text());
            fields.writeEndObject();
        }
        fields.writeEndArray();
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
