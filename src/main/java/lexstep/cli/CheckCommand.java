package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.trace.FollowUpResult;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * {@code lexstep check}: says whether each graph of a file is chordal, with a proof. It only runs the search and the
 * test, and records no steps.
 */
@Command(
        name = "check",
        sortOptions = false,
        description = {
            "Tell whether each graph in FILE is chordal, with a proof.",
            "A yes comes with an elimination order, a maximum clique and an optimal colouring, a no with a chordless"
                    + " cycle. The search is partition, or parallel-lexbfs if --device is given."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep check karate.gml",
            "  lexstep check graph.dot --interval --device opencl",
            "  lexstep check network.dot --clique-tree --independent-set --orient",
            "  nauty-geng 7 | lexstep check - --json"
        })
final class CheckCommand implements Runnable {
    private static final long FLUSH_NANOS = 50_000_000;

    @Spec
    private CommandSpec spec;

    @Mixin
    private final GraphInput input;

    @Option(names = "--json", description = "Print one line of JSON for each graph.")
    private boolean json;

    @Mixin
    private RunArguments run;

    private int graphs;

    /** How many of the graphs belong to each class, such as "chordal", in the order in which the summary names them. */
    private final Map<String, Integer> classCounts = new LinkedHashMap<>();

    CheckCommand(Optional<EarlyReading> early) {
        input = new GraphInput(early);
    }

    @Override
    public void run() {
        if (!run.algorithm().map(Algorithm::decidesChordality).orElse(true)) {
            throw new BadInputException(run.algorithm().orElseThrow().id()
                    + " cannot decide chordality: its order can fail the test on a chordal graph."
                    + " Use partition or another LexBFS, or mcs.");
        }
        PrintWriter out = spec.commandLine().getOut();
        long flushed = System.nanoTime();
        for (PrimitiveIterator.OfInt indices = input.indices().iterator(); indices.hasNext(); ) {
            report(indices.nextInt(), out);
            if (System.nanoTime() - flushed > FLUSH_NANOS) {
                if (out.checkError()) {
                    return; // nobody reads any more, as after `| head`
                }
                flushed = System.nanoTime();
            }
        }
        if (!json && graphs > 1) {
            out.print(classCounts.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .collect(Collectors.joining(", ", graphs + " graphs: ", "\n")));
        }
    }

    private void report(int index, PrintWriter out) {
        Lesson lesson = input.lesson(index, new RunArguments());
        PrintWriter err = spec.commandLine().getErr();
        if (lesson.options().kernels().isPresent()) {
            err.print("lexstep: The lesson's edited kernels are not run here; 'lexstep trace' runs them.\n");
        }
        CheckResult checked =
                CheckResult.of(lesson.graph(), options(lesson), sentence -> err.print("lexstep: " + sentence + "\n"));
        if (json) {
            JsonLines.print(out, fields -> write(fields, checked));
        } else {
            CheckText.print(
                    out,
                    input.file().count() > 1
                            ? input.file().title(index)
                            : input.file().name(),
                    checked);
        }
        graphs++;
        count("chordal", checked.verdict() instanceof Verdict.Chordal);
        for (FollowUpResult conclusion : checked.conclusions()) {
            conclusion.memberships().forEach(membership -> count(membership.graphClass(), membership.isMember()));
        }
    }

    private void count(String graphClass, boolean isMember) {
        classCounts.merge(graphClass, isMember ? 1 : 0, Integer::sum);
    }

    /**
     * Returns the options to run with. A lesson runs as it was saved, except with BFS or with kernels that are broken
     * on purpose, because those cannot decide chordality.
     */
    private RunOptions options(Lesson lesson) {
        RunOptions saved = lesson.options();
        Algorithm search =
                input.isLesson() && saved.algorithm().decidesChordality() ? saved.algorithm() : Algorithm.PARTITION;
        if (run.device().isPresent() && !search.isParallel()) {
            search = Algorithm.PARALLEL_LEXBFS;
        }
        RunOptions defaults = saved.withAlgorithm(search).withWhatIf(Optional.empty());
        return run.applyTo(defaults, lesson.graph());
    }

    private void write(JsonGenerator fields, CheckResult checked) throws IOException {
        Graph graph = checked.graph();
        fields.writeNumberField("vertices", graph.vertexCount());
        fields.writeNumberField("edges", graph.edgeCount());
        fields.writeStringField("format", input.file().format().id());
        fields.writeStringField("algorithm", checked.algorithm().id());
        fields.writeStringField(
                "device",
                checked.device()
                        .map(device -> device.kind().name().toLowerCase(Locale.ROOT))
                        .orElse(null));
        fields.writeNumberField("millis", checked.millis());
        ProofJson.names(fields, "order", graph, checked.verdict().order());
        ProofJson.write(fields, graph, checked.verdict());

        for (FollowUpResult conclusion : checked.conclusions()) {
            ProofJson.write(fields, graph, conclusion);
        }
    }
}
