package lexstep.trace.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchState;
import lexstep.trace.SearchSteps;
import lexstep.trace.VertexPhrases;

/**
 * Runs a real search one phase at a time, and reads its state after each. Only the latest iterations are cached. An
 * earlier one is reached by running the search again from the start without reading its states, which takes no longer
 * than the {@code check} command does.
 */
final class SearchReplay implements SearchSteps {
    private static final int CACHED_ITERATIONS = 12;

    private final Graph graph;
    private final VertexPhrases words;
    private final Winners winners;
    private final List<String> phases;
    private final QuestionsByPhase questionsByPhase;
    private final Supplier<SteppedSearch> restart;
    private final Function<StepChange, SearchState> state;

    private final int[] position; // Each vertex's place in the order, once some run has visited it.
    private final NavigableMap<Integer, Iteration> cache = new TreeMap<>();
    private final GroupsSnapshot start;
    private SteppedSearch watched;
    private int[] numbers = new int[1]; // Each group's number by its id. Numbers count from 1.
    private int numbered;
    private int stepsSeen;

    SearchReplay(
            Graph graph,
            VertexPhrases words,
            Winners winners,
            SequentialDefinition definition,
            Supplier<SteppedSearch> restart) {
        this.graph = graph;
        this.words = words;
        this.winners = winners;
        this.restart = restart;
        this.state = definition.states();
        phases = definition.phases();
        questionsByPhase = definition.questionsByPhase();
        position = new int[graph.vertexCount()];
        Arrays.fill(position, Integer.MAX_VALUE);
        watched = restart.get();
        start = watched.snapshot();
    }

    @Override
    public List<String> phases() {
        return phases;
    }

    /** A sequential search has no races, so the ties that were settled in advance are enough to repeat the run. */
    @Override
    public Winners winners() {
        return winners;
    }

    @Override
    public QuestionsByPhase questionsByPhase() {
        return questionsByPhase;
    }

    @Override
    public SearchState after(int step) {
        SearchState now = stateAfter(step);
        if (step == stepsSeen) {
            now.groupIds().stream().forEach(this::number);
            stepsSeen++;
        }
        return now;
    }

    private void number(int id) {
        if (id >= numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * id);
        }
        if (numbers[id] == 0) {
            numbers[id] = ++numbered;
        }
    }

    private SearchState stateAfter(int step) {
        if (step == 0) {
            return state.apply(new StepChange(
                    graph, words, v -> position[v], id -> numbers[id], 0, Ints.EMPTY, Ints.EMPTY, start, start));
        }
        Iteration iteration = iteration((step - 1) / phases.size() + 1);
        int phase = (step - 1) % phases.size() + 1;
        GroupsSnapshot before = iteration.snapshots().get(phase - 1);
        GroupsSnapshot after = iteration.snapshots().get(phase);
        return state.apply(new StepChange(
                graph,
                words,
                v -> position[v],
                id -> numbers[id],
                phase,
                iteration.order(),
                iteration.contenders(),
                before,
                after));
    }

    private Iteration iteration(int number) {
        Iteration found = cache.get(number);
        if (found != null) {
            return found;
        }
        if (done() >= number) {
            watched = restart.get();
            cache.clear();
        }
        while (done() < number - CACHED_ITERATIONS) {
            pick();
            watched.search().update();
            cache.clear();
        }
        // The iterations just before are cached too, because a user who jumps back often steps back further.
        do {
            found = watchIteration();
            cache.put(done(), found);
            cache.remove(done() - CACHED_ITERATIONS);
        } while (done() < number);
        return found;
    }

    private Iteration watchIteration() {
        List<GroupsSnapshot> snapshots = new ArrayList<>();
        snapshots.add(
                cache.isEmpty()
                        ? watched.snapshot()
                        : cache.lastEntry().getValue().snapshots().get(phases.size()));
        Ints contenders = watched.search().contenders();
        pick();
        snapshots.add(watched.snapshot());
        for (Runnable update : watched.updates()) {
            update.run();
            snapshots.add(watched.snapshot());
        }
        return new Iteration(watched.search().order(), contenders, snapshots);
    }

    private void pick() {
        Cancellation.check();
        int place = done();
        position[watched.search().pick()] = place;
    }

    private int done() {
        return watched.search().order().size();
    }

    /** An iteration with one snapshot from before it and one after each phase. */
    private record Iteration(Ints order, Ints contenders, List<GroupsSnapshot> snapshots) {}
}
