package lexstep.trace.sequential;

import java.util.List;
import java.util.function.Supplier;
import lexstep.algorithm.SequentialSearch;
import lexstep.graph.Ints;

/**
 * A running search, together with the means to advance it one phase at a time and to read its groups.
 *
 * @param updates the phases that follow the pick in each iteration
 * @param ids reads the ids of its groups, if it has any
 */
public record SteppedSearch(SequentialSearch search, List<Runnable> updates, Supplier<Ints> ids) {
    /** Watches a search that updates in one phase and has no ids. */
    public SteppedSearch(SequentialSearch search) {
        this(search, List.of(search::update), () -> Ints.EMPTY);
    }

    GroupsSnapshot snapshot() {
        return new GroupsSnapshot(search.groups(), ids.get());
    }
}
