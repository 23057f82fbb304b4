package lexstep.ui.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lexstep.graph.Ints;
import lexstep.trace.Trace;

/**
 * Where the orders of two runs first differ. It is shown before either run acts on its choice, while both vertices are
 * still in their sets.
 *
 * @param agreed the number of iterations in which both runs visit the same vertex
 * @param picks the vertices that the left run and the right one visit after those iterations
 */
record FirstDifference(int agreed, List<ChosenVertex> picks) {
    /** Finds the first difference between the complete orders of two traces, if there is one. */
    static Optional<FirstDifference> of(List<Trace> traces, Ints left, Ints right) {
        int agreed = Arrays.mismatch(left.toArray(), right.toArray());
        if (agreed < 0) {
            return Optional.empty();
        }
        return Optional.of(new FirstDifference(
                agreed,
                List.of(
                        ChosenVertex.of(traces.get(0), left, agreed, right.get(agreed)),
                        ChosenVertex.of(traces.get(1), right, agreed, left.get(agreed)))));
    }
}
