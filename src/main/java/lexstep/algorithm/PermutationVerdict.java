package lexstep.algorithm;

import java.util.Optional;
import lexstep.graph.Ints;

/**
 * Whether a graph is a permutation graph, with a proof.
 *
 * @param graph whether the graph is a comparability graph
 * @param complement whether its complement is one
 * @param lines the diagram, if both are
 */
public record PermutationVerdict(
        ComparabilityVerdict graph, ComparabilityVerdict complement, Optional<CrossingLines> lines) {
    /**
     * Each vertex is a line from its place in the top row to that in the bottom row. Two lines cross exactly when their
     * vertices are neighbours.
     */
    public record CrossingLines(Ints top, Ints bottom) {}
}
