package lexstep.algorithm;

import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * A way to compute one LexBFS order. It lets an algorithm that needs LexBFS run it on the calling thread or on a
 * device.
 */
@FunctionalInterface
public interface Sweep {
    /** Partition refinement, on the calling thread. */
    Sweep SEQUENTIAL = new Sweep() {
        @Override
        public Ints order(Graph graph, int[] priority) {
            return new PartitionLexBfs(graph, new TieBreak(graph, priority)).run();
        }

        @Override
        public Ints orderOfComplement(Graph graph, int[] priority) {
            return new ComplementLexBfs(graph, new TieBreak(graph, priority)).run();
        }
    };

    /**
     * Returns the LexBFS order in which the smaller priority wins every tie, including the choice of the first vertex.
     *
     * @param priority each vertex's priority: a permutation of 0 … N − 1
     * @throws IllegalArgumentException if the priorities are not such a permutation
     */
    Ints order(Graph graph, int[] priority);

    /** Like {@link #order}, on the graph's complement. */
    default Ints orderOfComplement(Graph graph, int[] priority) {
        return order(graph.complement(), priority);
    }
}
