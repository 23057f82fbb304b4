package lexstep.ui.toolbar;

import java.util.List;
import java.util.Optional;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;

/**
 * A step of the search that picks the next vertex.
 *
 * @param number the step's number
 * @param iteration the iteration that visits the winner. In a parallel search, that is the one after this step's.
 * @param contenders all the vertices that it could have picked
 * @param winner the one that it did pick
 */
record TieStep(int number, int iteration, Ints contenders, int winner) {
    /** Returns the step's tie, if it picks a vertex. */
    static Optional<TieStep> at(Step step) {
        return step.diagram()
                .asSets()
                .filter(sets -> !sets.contenders().isEmpty() && sets.chosen() != Graph.NONE)
                .map(sets -> new TieStep(
                        step.number(),
                        step.order().size() + (step.order().contains(sets.chosen()) ? 0 : 1),
                        sets.contenders(),
                        sets.chosen()));
    }

    /** Returns the first tie after a step of the search. It runs the trace for at most one more iteration. */
    static Optional<TieStep> after(Step step, Trace trace) {
        int last = Math.min(
                trace.outline().lastStep(),
                step.number() + trace.outline().phases().size());
        Optional<TieStep> found = Optional.empty();
        for (int number = step.number() + 1; number <= last && found.isEmpty(); number++) {
            found = at(trace.step(number));
        }
        return found.filter(tie -> tie.iteration() == step.order().size() + 1);
    }

    /** Tells whether a step of the search shows the vertex in the most urgent group that has members. */
    static boolean ranksFirst(Step step, int vertex) {
        List<Ints> groups = step.diagram().asSets().map(Diagram.Sets::groups).orElse(List.of()).stream()
                .map(VertexGroup::members)
                .filter(members -> !members.isEmpty())
                .toList();
        return !groups.isEmpty() && groups.get(groups.size() - 1).contains(vertex);
    }

    boolean isOpenTo(int vertex) {
        return contenders.contains(vertex);
    }
}
