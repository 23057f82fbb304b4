package lexstep.ui.compare;

import java.util.List;
import java.util.Optional;
import lexstep.figure.compare.CompareSlide.Cost;
import lexstep.trace.Narration;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;

/**
 * Two runs at the same point. In each list the left run comes first.
 *
 * @param number the position in the comparison: 0 for the start, i when both have finished iteration i, and N + 1 for
 *     their verdicts
 * @param firstDifference where their orders first differ, if they do
 */
record StepPair(
        int number,
        RunOutline outline,
        Optional<FirstDifference> firstDifference,
        List<Step> steps,
        List<Cost> costs,
        Narration narration) {
    /** Returns the vertex that a side visits next, if this is where the runs first differ. */
    Optional<ChosenVertex> pick(int side) {
        return firstDifference
                .filter(found -> found.agreed() == number)
                .map(found -> found.picks().get(side));
    }
}
