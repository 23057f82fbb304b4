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

    /** Returns the {@linkplain Step#rule rule} of this step's phase. Kernels that a user has edited have none. */
    default String rule() {
        return "";
    }

    /**
     * Tells whether the visited vertex's neighbours have been promoted by now. Only then is it settled which group the
     * next vertex comes from. Of kernels that a user has edited, this is never known.
     */
    default boolean hasPromoted() {
        return false;
    }

    /** Describes the step in full, given a shade for each of the {@link #groupIds}, in the same order. */
    StepContent describe(Ints shades);
}
