package lexstep.trace.followup;

import java.util.Optional;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.FollowUpResult;
import lexstep.trace.SearchFamily;
import lexstep.trace.proof.SearchResults;

/** All that LexStep needs to know about one follow-up. A line in {@code run.FollowUp} registers it. */
public interface FollowUpDefinition {
    /**
     * Returns the stages that show the follow-up step by step. A run must know its length when it opens, so whatever
     * decides the number of steps is worked out here. That can be cancelled, and it throws a {@code LimitException} if the
     * graph is too large.
     */
    FollowUpSteps steps(SearchResults results);

    /** Works the result out without making any steps, which is what {@code check} does. */
    FollowUpResult result(Input input);

    /**
     * What is known when a follow-up begins without steps.
     *
     * @param family the kind of search that has run
     * @param ties how that search broke its ties
     * @param sweep runs a further LexBFS, on the same device as the first search
     */
    record Input(Graph graph, Verdict verdict, SearchFamily family, Ties ties, Sweep sweep) {
        /** Returns a perfect elimination order, if the graph is chordal. */
        public Optional<Ints> peo() {
            return verdict instanceof Verdict.Chordal ? Optional.of(verdict.order()) : Optional.empty();
        }
    }
}
