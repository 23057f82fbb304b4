package lexstep.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import lexstep.figure.compare.CompareSlide.Cost;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.runs.Traces;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Quiz;
import lexstep.trace.RunOutline;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.run.RunOptions;

/**
 * Two runs on one graph, stepped through by whole iterations. Any thread may use it, and every method except
 * {@link #progress} can block.
 */
final class Comparison implements AutoCloseable {
    private final Graph graph;
    private final List<RunOptions> options;
    private final List<Trace> traces = new CopyOnWriteArrayList<>();
    private volatile boolean closed;
    private volatile List<Step> verdicts = List.of();
    private volatile Optional<FirstDifference> firstDifference = Optional.empty();

    /** Takes the left run's options and the right one's. Nothing runs yet. */
    Comparison(Graph graph, List<RunOptions> options) {
        this.graph = graph;
        this.options = options;
    }

    /** Runs both to their verdicts, since the first difference and the whole cost are shown from the start. */
    Comparison run() {
        List<Step> ends = new ArrayList<>();
        for (RunOptions each : options) {
            Trace trace = Traces.open(graph, each);
            traces.add(trace);
            if (closed) {
                trace.close();
                throw new CancellationException();
            }
            ends.add(trace.step(trace.outline().verdictStep()));
        }
        verdicts = List.copyOf(ends);
        firstDifference =
                FirstDifference.of(traces, ends.get(0).order(), ends.get(1).order());
        return this;
    }

    /** Returns the fraction of {@link #run} that is done. */
    double progress() {
        return traces.stream()
                        .mapToDouble(trace -> Math.min(
                                1, (double) trace.reached() / trace.outline().prepareStep()))
                        .sum()
                / options.size();
    }

    /** Returns both runs at a {@linkplain StepPair#number number}, once they have been run. */
    StepPair at(int number) {
        int n = graph.vertexCount();
        List<Step> steps = number > n ? verdicts : List.of(afterIteration(0, number), afterIteration(1, number));
        List<Cost> costs = IntStream.range(0, steps.size())
                .mapToObj(side -> new Cost(
                        options.get(side).algorithm(),
                        steps.get(side).cost(),
                        verdicts.get(side).cost()))
                .toList();
        Narration narration =
                new ComparisonNarration(n, traces.get(0).words(), costs, steps).at(number, firstDifference);
        return new StepPair(number, outline(n), firstDifference, steps, costs, narration);
    }

    private static RunOutline outline(int n) {
        return new RunOutline(List.of(
                StageInfo.single("Start", ""),
                new StageInfo("Search", "", n, List.of("iteration"), Quiz.NONE),
                StageInfo.single("Verdict", "PEO")));
    }

    @Override
    public void close() {
        closed = true;
        traces.forEach(Trace::close);
    }

    /**
     * Returns one side's step at the end of an iteration. Only the kernels end an iteration by picking the next vertex.
     * So that equal states look equal, neither side shows its pick, except at the first difference, where both do.
     */
    private Step afterIteration(int side, int iteration) {
        Trace trace = traces.get(side);
        Step step = trace.step(trace.outline().endOfIteration(iteration));
        Diagram.Sets sets = step.diagram().asSets().orElseThrow();
        List<VertexGroup> live = sets.groups().stream()
                .filter(group -> group.status() != VertexGroup.Status.REMOVED)
                .map(Comparison::withoutDetails)
                .toList();
        Optional<ChosenVertex> pick = firstDifference
                .filter(found -> found.agreed() == iteration)
                .map(found -> found.picks().get(side));
        Diagram.Sets shown = sets.with(
                live,
                pick.map(ChosenVertex::contenders).orElse(Ints.EMPTY),
                pick.map(ChosenVertex::taken).orElse(Graph.NONE));
        return step.withDiagram(shown.withCues(new Diagram.Cues(Ints.EMPTY, Ints.EMPTY, true, true)));
    }

    /**
     * Returns the group without its name and counter. Half a window has no space for them, and they would make equal
     * states look different.
     */
    private static VertexGroup withoutDetails(VertexGroup group) {
        return new VertexGroup(
                group.id(),
                "",
                "",
                group.rank(),
                group.members(),
                group.shade(),
                OptionalInt.empty(),
                group.next(),
                VertexGroup.Status.PLAIN,
                List.of());
    }
}
