package lexstep.trace;

import java.util.Optional;
import lexstep.graph.Ints;

/**
 * The state of a search after one of its steps. A jump along the timeline passes through many states but shows only the
 * last, so the costly {@link #describe} is kept apart from the cheap methods that are called on every state.
 */
public interface SearchState {
    /** Returns the vertices visited so far. */
    Ints order();

    /**
     * Returns the ids of the groups that {@link #describe} shows, from left to right. The first group at the start of
     * the search is the one that is drawn grey.
     */
    Ints groupIds();

    /**
     * Returns the indices, within {@link #groupIds}, of the groups that have no members and are not about to get any.
     */
    Ints emptyPlaces();

    /** Returns the number of elementary operations in this step alone. */
    long work();

    /** Returns why this step is notable, if it is. */
    Optional<Trace.Highlight.Kind> highlight();

    /** Describes the step in full, given a shade for each of the {@link #groupIds}, in the same order. */
    StepContent describe(Ints shades);
}
