package lexstep.trace.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.support.Cancellation;
import lexstep.trace.Diagram;
import lexstep.trace.LaunchMemory;
import lexstep.trace.Notation;
import lexstep.trace.RunCost;
import lexstep.trace.SearchState;
import lexstep.trace.SearchSteps;
import lexstep.trace.Stage;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.quiz.SearchQuiz;

/**
 * The stage that shows the search, whichever algorithm it is. It goes through every step once, in order, and stores
 * only what depends on earlier steps: the groups' colours, the cost so far and the highlights.
 */
final class SearchStage implements Stage {
    private final Graph graph;
    private final Notation notation;
    private final SearchSteps search;
    private final GroupColours shades = new GroupColours();
    private final List<Long> workSoFar = new ArrayList<>();

    // Other threads may read the following fields while one thread is computing steps.
    private final Map<Integer, Highlight> highlightsByStep = new ConcurrentHashMap<>();
    private volatile int reached;
    private volatile Winners winners;
    private volatile boolean abandoned;

    SearchStage(Graph graph, RunOptions options, SearchSteps search) {
        this.graph = graph;
        this.search = search;
        notation = options.notation();
        winners = options.ties().winners();
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo("Search", "", lastNumber(), search.phases(), new SearchQuiz(search.questionsByPhase()));
    }

    @Override
    public Step step(int index) {
        return after(index + 1);
    }

    @Override
    public List<Highlight> highlights() {
        return highlightsByStep.values().stream()
                .sorted(Comparator.comparingInt(Highlight::step))
                .toList();
    }

    @Override
    public boolean hasLanes() {
        return search.recording().isPresent();
    }

    @Override
    public LaunchMemory launchMemory(int index) {
        return search.launchMemory(index + 1);
    }

    SearchSteps search() {
        return search;
    }

    Step start() {
        return after(0);
    }

    Step end() {
        return after(lastNumber());
    }

    int reached() {
        return reached;
    }

    Winners winners() {
        return winners;
    }

    /** Cancels any computation of steps that another thread is doing, and all later ones. */
    void abandon() {
        abandoned = true;
    }

    void stopIfUnwanted() {
        if (abandoned) {
            throw new CancellationException("the trace is closed");
        }
        Cancellation.check();
    }

    private int lastNumber() {
        return graph.vertexCount() * search.phases().size();
    }

    private Step after(int number) {
        advanceTo(number);
        SearchState state = search.after(number);
        Ints order = state.order();
        List<String> phases = search.phases();
        int iteration = (number + phases.size() - 1) / phases.size();
        long work = workSoFar.get(number);
        Step step = new Step(
                number,
                number == 0 ? "start" : phases.get((number - 1) % phases.size()),
                state.rule(),
                iteration,
                order,
                number == 0 ? Graph.NONE : order.get(iteration - 1),
                state.describe(shades.of(number)),
                new RunCost(work, hasLanes() ? number : work),
                notation);
        return withCues(step, state.hasPromoted());
    }

    /** Points out the neighbours of the vertex that is being visited, in the sets and in the memory. */
    private Step withCues(Step step, boolean hasPromoted) {
        Diagram.Sets sets = step.diagram().asSets().orElseThrow();
        IndexLookup visited = new IndexLookup(step.order());
        Ints neighbours = step.current() == Graph.NONE
                ? Ints.EMPTY
                : Ints.from(graph.neighbours(step.current()).stream().filter(v -> visited.of(v) < 0));
        // Once the next vertex has been picked, the rings are left out, because they would be taken for its neighbours.
        boolean picksNextVertex = sets.chosen() != Graph.NONE && sets.chosen() != step.current();
        IntStream subjects = IntStream.of(step.current(), sets.chosen()).filter(v -> v != Graph.NONE);
        Ints leading = Ints.from(IntStream.concat(subjects, neighbours.stream()).distinct());
        Diagram.Cues cues = new Diagram.Cues(
                picksNextVertex ? Ints.EMPTY : neighbours,
                hasPromoted ? neighbours : Ints.EMPTY,
                /* next= */ hasPromoted || step.number() == 0,
                /* emptiness= */ true);
        return step.withDiagram(sets.withCues(cues))
                .withTable(leading.isEmpty() ? step.table() : step.table().leading(leading));
    }

    private void advanceTo(int last) {
        if (last < workSoFar.size()) {
            return;
        }
        try {
            for (int number = workSoFar.size(); number <= last; number++) {
                stopIfUnwanted();
                recordStep(number, search.after(number));
            }
        } finally {
            winners = search.winners();
        }
    }

    private void recordStep(int number, SearchState state) {
        Optional<Highlight.Kind> notable = state.highlight();
        long work = state.work() + (number == 0 ? 0 : workSoFar.get(number - 1));
        shades.add(state.groupIds(), state.emptyPlaces());
        workSoFar.add(work);
        notable.ifPresent(kind -> highlightsByStep.put(number, new Highlight(number - 1, kind)));
        reached = number + 1;
    }
}
