package lexstep.trace.sequential;

import java.util.List;
import lexstep.graph.Ints;

/**
 * A search's data structure, as read between two phases.
 *
 * @param groups its groups, the most urgent last
 * @param ids their ids, if the search has any
 */
public record GroupsSnapshot(List<Ints> groups, Ints ids) {}
