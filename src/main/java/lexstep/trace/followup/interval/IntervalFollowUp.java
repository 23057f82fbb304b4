package lexstep.trace.followup.interval;

import java.util.List;
import lexstep.algorithm.IntervalGraphs;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.trace.FollowUpResult;
import lexstep.trace.Stage;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.proof.SearchResults;

/** Tests whether the graph is an interval graph, in a single step. */
public final class IntervalFollowUp implements FollowUpDefinition {
    @Override
    public List<Stage> stages(SearchResults results) {
        return List.of(IntervalContent.stage(results));
    }

    @Override
    public FollowUpResult result(Input input) {
        return new IntervalResult(
                input.verdict() instanceof Verdict.NotChordal notChordal
                        ? new IntervalVerdict.Hole(notChordal.hole())
                        : IntervalGraphs.test(input.graph(), input.sweep()));
    }
}
