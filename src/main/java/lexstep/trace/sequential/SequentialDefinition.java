package lexstep.trace.sequential;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.search.DeviceProvider;
import lexstep.graph.Graph;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchDefinition;
import lexstep.trace.SearchFamily;
import lexstep.trace.SearchState;
import lexstep.trace.SearchSteps;
import lexstep.trace.VertexPhrases;

/**
 * The definition of a search that runs in one thread.
 *
 * @param phases the names of an iteration's steps, of which the first picks a vertex
 * @param questionsByPhase what Predict asks before each of these steps
 * @param search prepares the algorithm itself, and says how to advance it by one phase
 * @param states describes one step: its words, its pseudocode, its arrays and its groups
 */
public record SequentialDefinition(
        SearchFamily family,
        List<String> phases,
        QuestionsByPhase questionsByPhase,
        BiFunction<Graph, Ties, SteppedSearch> search,
        Function<StepChange, SearchState> states)
        implements SearchDefinition {
    @Override
    public boolean isParallel() {
        return false;
    }

    @Override
    public SearchSteps open(Graph graph, Ties ties, VertexPhrases words, DeviceProvider devices, DeviceChoice choice) {
        return open(graph, ties, words);
    }

    /** Starts the search so that it can be watched step by step. */
    public SearchSteps open(Graph graph, Ties ties, VertexPhrases words) {
        return new SearchReplay(graph, words, ties.winners(), this, () -> search.apply(graph, ties));
    }

    @Override
    public Outcome runToEnd(Graph graph, Ties ties, DeviceProvider devices, DeviceChoice choice) {
        return new Outcome(search.apply(graph, ties).search().run(), Optional.empty());
    }
}
