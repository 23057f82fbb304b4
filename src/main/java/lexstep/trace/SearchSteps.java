package lexstep.trace;

import java.util.List;
import java.util.Optional;
import lexstep.algorithm.Winners;
import lexstep.device.Recording;

/**
 * The steps of one search algorithm on one graph. This is all that an algorithm has to supply: the trace adds the
 * colours, the timeline's highlights, the cost so far, the PEO test and the verdict. Only one thread calls it at a
 * time.
 */
public interface SearchSteps extends AutoCloseable {
    /** Returns the names of the phases of one iteration. Each of the N iterations has one step for each phase. */
    List<String> phases();

    /** Returns what Predict asks in each phase. */
    QuestionsByPhase questionsByPhase();

    /**
     * Returns the state after a step, where step 0 is the start. The same step always gives the same state. Steps are
     * first asked for in order, and may later be asked for again in any order. Each call should cost at most O(N).
     */
    SearchState after(int step);

    /** Returns the winners of the ties so far. */
    Winners winners();

    /** Returns the run on a device, which then also does the PEO test; empty for a sequential search. */
    default Optional<Recording<?>> recording() {
        return Optional.empty();
    }

    /** Returns the memory at the launch that led to a step. Only a search on a device has launches. */
    default LaunchMemory launchMemory(int step) {
        throw new UnsupportedOperationException("a sequential search has no threads");
    }

    @Override
    default void close() {
        recording().ifPresent(Recording::close);
    }
}
