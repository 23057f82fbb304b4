package lexstep.trace.sequential;

import java.util.List;
import lexstep.graph.Ints;

/**
 * A copy of a search's data structure, taken between two phases.
 *
 * @param groups its groups, the most urgent last
 * @param ids their ids, if the search has any
 */
public record GroupsSnapshot(List<Ints> groups, Ints ids) {}
