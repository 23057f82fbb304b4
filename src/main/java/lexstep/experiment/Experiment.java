package lexstep.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceException;
import lexstep.device.DeviceReport;
import lexstep.device.GraphTooLargeException;
import lexstep.experiment.ExperimentPlan.Case;
import lexstep.experiment.Implementation.Run;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Timing;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import lexstep.io.BadGraphException;
import lexstep.io.Format;
import lexstep.io.GraphReader;
import lexstep.io.GraphWriter;

/** Times partition refinement and the kernels on the paper's classes of graphs. */
public final class Experiment {
    private static final int WARM_UP_VERTICES = 500;

    private final ExperimentPlan plan;
    private final List<Implementation> implementations;
    private final Consumer<Progress> listener;
    private final Path file;
    private final List<String> notes;

    /**
     * How far the experiment has come.
     *
     * @param fraction from 0 to 1, by estimated time
     * @param task what it is about to do
     * @param soFar the graphs that are done
     */
    public record Progress(double fraction, String task, Results soFar) {}

    private Experiment(
            ExperimentPlan plan,
            List<Implementation> implementations,
            List<String> notes,
            Consumer<Progress> listener,
            Path file) {
        this.plan = plan;
        this.implementations = implementations;
        this.notes = new ArrayList<>(notes);
        this.listener = listener;
        this.file = file;
    }

    /**
     * Runs the experiment on the calling thread, which also calls the listener.
     *
     * @throws IOException if the temporary file that the graphs are read from cannot be written
     * @throws DeviceException if a device fails or disagrees, or if the plan names one that is not usable
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Results run(ExperimentPlan plan, Consumer<Progress> listener) throws IOException {
        List<Implementation> implementations = new ArrayList<>(List.of(Implementation.PARTITION));
        List<String> notes = new ArrayList<>();
        for (DeviceReport device : Devices.survey()) {
            boolean named = device.kind() == plan.device();
            if (named && !device.usable()) {
                throw new DeviceException(device.detail());
            }
            if (named || plan.device() == DeviceChoice.AUTO) {
                if (device.usable()) {
                    implementations.addAll(Implementation.on(device));
                } else {
                    notes.add(device.detail());
                }
            }
        }
        return run(plan, implementations, notes, listener);
    }

    static Results run(
            ExperimentPlan plan, List<Implementation> implementations, List<String> notes, Consumer<Progress> listener)
            throws IOException {
        Path file = Files.createTempFile("lexstep-bench-", ".g6");
        file.toFile().deleteOnExit(); // for Ctrl+C
        try {
            return new Experiment(plan, implementations, notes, listener, file).measureAll();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private Results measureAll() throws IOException {
        List<Row> rows = new ArrayList<>();
        listener.accept(new Progress(0, "Warming up", results(rows)));
        warmUp();
        double all = plan.cases().stream().mapToDouble(Experiment::cost).sum();
        double done = 0;
        for (Case next : plan.cases()) {
            listener.accept(new Progress(done / all, title(next), results(rows)));
            try {
                rows.add(measure(next));
            } catch (OutOfMemoryError | GraphTooLargeException full) {
                // The graph is garbage by now, so smaller ones can still be measured.
                notes.add(title(next) + " is left out: it needs more memory than Java may use (-Xmx).");
            }
            done += cost(next);
        }
        return results(rows);
    }

    /** Lets the JIT compiler see every class of graph first, and the devices build their kernels. */
    private void warmUp() throws IOException {
        int n = Math.min(
                WARM_UP_VERTICES,
                plan.cases().stream().mapToInt(Case::vertices).min().orElse(0));
        for (Generators.Kind kind :
                plan.cases().stream().map(Case::kind).distinct().toList()) {
            GraphWriter.write(Generators.generate(kind, n, plan.seed()), Format.GRAPH6, file);
            Graph graph = read();
            implementations.forEach(implementation -> Stopwatch.repeat(
                    plan.repeatFor(), () -> implementation.test().apply(graph)));
        }
    }

    private Row measure(Case graphCase) throws IOException {
        GraphWriter.write(
                Generators.generate(graphCase.kind(), graphCase.vertices(), plan.seed()), Format.GRAPH6, file);
        // Only the last copy is kept, since a large clique fills much of the heap.
        List<Graph> copy = new ArrayList<>();
        List<Long> reads = Stopwatch.repeat(plan.repeatFor(), () -> {
            copy.clear();
            long start = System.nanoTime();
            copy.add(read());
            return System.nanoTime() - start;
        });
        double input = Stopwatch.medianMillis(reads, Long::longValue);
        Graph graph = copy.get(0);
        Run expected = implementations.get(0).test().apply(graph);
        List<Timing> timings = new ArrayList<>();
        for (Implementation implementation : implementations) {
            if (graph.vertexCount() > implementation.largestN()) {
                notes.add(title(graphCase) + " is too large for " + implementation.id() + " on " + implementation.name()
                        + ".");
                continue;
            }
            List<Run> runs = Stopwatch.repeat(
                    plan.repeatFor(), () -> implementation.test().apply(graph));
            if (!runs.stream().allMatch(expected::agreesWith)) {
                throw new DeviceException(title(graphCase) + ": " + implementation.id() + " on " + implementation.name()
                        + " disagrees with partition refinement.");
            }
            double alone = Stopwatch.medianMillis(runs, Run::aloneNanos);
            double whole = input + Stopwatch.medianMillis(runs, Run::allocatingNanos);
            timings.add(new Timing(
                    implementation.id(),
                    implementation.name(),
                    implementation.gpu(),
                    alone,
                    whole,
                    runs.size(),
                    runs.get(0).traffic()));
        }
        return new Row(
                graphCase.kind(),
                graph.vertexCount(),
                graph.edgeCount(),
                expected.chordal(),
                input,
                List.copyOf(timings));
    }

    private Graph read() {
        try {
            return GraphReader.read(file, Optional.of(Format.GRAPH6)).graph(0);
        } catch (BadGraphException unreadable) {
            throw new UncheckedIOException(unreadable.getMessage(), new IOException(unreadable));
        }
    }

    private Results results(List<Row> rows) {
        String machine = System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " processors, Java "
                + Runtime.version().feature();
        return new Results(machine, List.copyOf(rows), List.copyOf(notes));
    }

    /**
     * Estimates the time of a graph for the progress bar. Reading a matrix and the kernels both take O(N²), and the
     * constant stands for the repetitions that even a small graph gets.
     */
    private static double cost(Case graphCase) {
        return 1e7 + Math.pow(graphCase.vertices(), 2);
    }

    private static String title(Case graphCase) {
        return graphCase.kind().title() + ", N = " + SignificantDigits.whole(graphCase.vertices());
    }
}
