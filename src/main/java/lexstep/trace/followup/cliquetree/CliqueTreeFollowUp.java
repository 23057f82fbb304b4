package lexstep.trace.followup.cliquetree;

import java.util.List;
import lexstep.algorithm.FillSearch;
import lexstep.algorithm.LexM;
import lexstep.algorithm.McsM;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Triangulation;
import lexstep.algorithm.Verdict;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.trace.FollowUpResult;
import lexstep.trace.SearchFamily;
import lexstep.trace.Stage;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.followup.FollowUpSteps;
import lexstep.trace.proof.SearchResults;

/** Builds the clique tree. A graph that is not chordal is first made chordal by a minimal set of fill edges. */
public final class CliqueTreeFollowUp implements FollowUpDefinition {
    @Override
    public FollowUpSteps steps(SearchResults results) {
        if (results.advanceVerdict() instanceof Verdict.Chordal) {
            CliqueTreeStage tree = new CliqueTreeStage(
                    results, CliqueTreeStage.MARK, () -> new Triangulation(results.peo(), List.of()));
            return new FollowUpSteps(List.of(tree), tree::result);
        }
        FillRun filling = new FillRun(results.graph(), fillSearch(results.graph(), results.family(), results.ties()));
        FillStage fill = new FillStage(results, filling);
        CliqueTreeStage tree = new CliqueTreeStage(results, "", filling::triangulation);
        return new FollowUpSteps(List.of(fill, Stage.single("Fill", "", fill::result), tree), tree::result);
    }

    @Override
    public FollowUpResult result(Input input) {
        Triangulation triangulation = input.peo()
                .map(order -> new Triangulation(order, List.of()))
                .orElseGet(() ->
                        fillSearch(input.graph(), input.family(), input.ties()).triangulate());
        return CliqueTreeResult.of(input.graph(), triangulation);
    }

    /** Prepares the search for fill edges that belongs to the run's search, with the same start and rule for ties. */
    public static FillSearch fillSearch(Graph graph, SearchFamily family, Ties ties) {
        Ties unpinned = ties.withWinners(Winners.NONE);
        return family == SearchFamily.MCS ? new McsM(graph, unpinned) : new LexM(graph, unpinned);
    }
}
