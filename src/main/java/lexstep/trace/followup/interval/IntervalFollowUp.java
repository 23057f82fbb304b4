package lexstep.trace.followup.interval;

import java.util.List;
import lexstep.algorithm.IntervalGraphs;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Verdict;
import lexstep.trace.FollowUpResult;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.followup.FollowUpSteps;
import lexstep.trace.followup.Lazy;
import lexstep.trace.proof.SearchResults;

/** Tests whether the graph is an interval graph, in a single step. */
public final class IntervalFollowUp implements FollowUpDefinition {
    @Override
    public FollowUpSteps steps(SearchResults results) {
        Lazy<IntervalVerdict> verdict = new Lazy<>(() -> IntervalGraphs.test(results.graph(), results.sweep()));
        return new FollowUpSteps(
                List.of(IntervalContent.stage(results, verdict::get)), () -> new IntervalResult(verdict.get()));
    }

    @Override
    public FollowUpResult result(Input input) {
        return new IntervalResult(
                input.verdict() instanceof Verdict.NotChordal notChordal
                        ? new IntervalVerdict.Hole(notChordal.hole())
                        : IntervalGraphs.test(input.graph(), input.sweep()));
    }
}
