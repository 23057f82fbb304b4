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
 * Steps a real search and reads its state. Only the latest iterations are kept: an earlier one is reached by running the
 * search again, unwatched, which takes no longer than {@code check} does.
 */
final class SearchReplay implements SearchSteps {
    private static final int KEPT = 12;

    private final Graph graph;
    private final VertexPhrases words;
    private final Winners winners;
    private final List<String> phases;
    private final QuestionsByPhase questionsByPhase;
    private final Supplier<SteppedSearch> restart;
    private final Function<StepChange, SearchState> state;

    private final int[] position; // each vertex's place in the order, once any run has come that far
    private final NavigableMap<Integer, Iteration> kept = new TreeMap<>();
    private final GroupsSnapshot start;
    private SteppedSearch watched;
    private int[] numbers = new int[1]; // by id; groups are numbered from 1 as they first appear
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
        start = watched.look();
    }

    @Override
    public List<String> phases() {
        return phases;
    }

    /** One thread leaves nothing to chance, so the ties that were settled beforehand repeat the run. */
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
        GroupsSnapshot before = iteration.groupings().get(phase - 1);
        GroupsSnapshot after = iteration.groupings().get(phase);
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
        Iteration found = kept.get(number);
        if (found != null) {
            return found;
        }
        if (done() >= number) {
            watched = restart.get();
            kept.clear();
        }
        while (done() < number - KEPT) {
            pick();
            watched.search().update();
            kept.clear();
        }
        // The iterations just before are kept too, since whoever jumps back will often step back further.
        do {
            found = watchIteration();
            kept.put(done(), found);
            kept.remove(done() - KEPT);
        } while (done() < number);
        return found;
    }

    private Iteration watchIteration() {
        List<GroupsSnapshot> groupings = new ArrayList<>();
        groupings.add(
                kept.isEmpty()
                        ? watched.look()
                        : kept.lastEntry().getValue().groupings().get(phases.size()));
        Ints contenders = watched.search().contenders();
        pick();
        groupings.add(watched.look());
        for (Runnable update : watched.updates()) {
            update.run();
            groupings.add(watched.look());
        }
        return new Iteration(watched.search().order(), contenders, groupings);
    }

    private void pick() {
        Cancellation.check();
        int place = done();
        position[watched.search().pick()] = place;
    }

    private int done() {
        return watched.search().order().size();
    }

    /** An iteration with one grouping from before it and one after each phase. */
    private record Iteration(Ints order, Ints contenders, List<GroupsSnapshot> groupings) {}
}
