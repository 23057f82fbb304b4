package lexstep.trace.followup.independentset;

import java.util.List;
import lexstep.algorithm.CliqueCover;
import lexstep.trace.FollowUpResult;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.followup.FollowUpSteps;
import lexstep.trace.proof.SearchResults;

/** Finds a largest independent set of a chordal graph, and as many cliques that cover the graph and so prove it. */
public final class IndependentSetFollowUp implements FollowUpDefinition {
    @Override
    public FollowUpSteps steps(SearchResults results) {
        IndependentSetStage stage = new IndependentSetStage(results, results.advanceVerdict(), results::peo);
        return new FollowUpSteps(List.of(stage), stage::result);
    }

    @Override
    public FollowUpResult result(Input input) {
        return new IndependentSetResult(input.peo().map(order -> CliqueCover.of(input.graph(), order)));
    }
}
