package lexstep.trace;

import java.util.List;
import java.util.Optional;
import lexstep.algorithm.Winners;
import lexstep.device.Recording;

/**
 * What an algorithm has to tell about its search. The trace adds the rest: shades, highlights, the effort so far,
 * the PEO test and the verdict. Only one thread calls a search at a time.
 */
public interface SearchSteps extends AutoCloseable {
    /** Returns the phases of one iteration. Each of the N iterations has one step for each. */
    List<String> phases();

    /** Returns what Predict asks in each phase. */
    QuestionsByPhase questionsByPhase();

    /**
     * Returns the state after a step, the same every time; 0 is the start. Every step is first asked for in order, and
     * later in any order. Each should cost O(N) at most.
     */
    SearchState after(int step);

    /** Returns the ties as they have fallen so far. */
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
