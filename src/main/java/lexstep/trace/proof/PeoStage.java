package lexstep.trace.proof;

import java.util.List;
import lexstep.trace.LaunchMemory;
import lexstep.trace.Phase;
import lexstep.trace.Stage;
import lexstep.trace.StageInfo;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.quiz.PeoQuiz;

/** The PEO test: the preparation, and then one step for each vertex. */
public final class PeoStage implements Stage {
    private final SearchResults results;

    public PeoStage(SearchResults results) {
        this.results = results;
    }

    @Override
    public StageInfo stageInfo() {
        return new StageInfo("PEO test", "PEO", 1 + results.graph().vertexCount(), List.of(), new PeoQuiz());
    }

    @Override
    public Step step(int index) {
        PeoContent content = results.peoContent();
        return index == 0
                ? results.step(preparePhase(), content.prepare(), 0)
                : results.step(testPhase(), content.test(results.order().get(index - 1)), index);
    }

    private Phase preparePhase() {
        return new Phase(
                "prepare",
                results.words()
                        .byNotation(
                                "A vertex's left neighbours are its neighbours before it in the order, and its parent is the latest of them.",
                                "A vertex's later neighbours are its neighbours after it in σ, and its parent is the first of them."));
    }

    private Phase testPhase() {
        return new Phase(
                "test",
                "A vertex passes if its parent is joined to all its other "
                        + results.words().left() + " neighbours.");
    }

    @Override
    public List<Trace.Highlight> highlights() {
        return results.firstFailure().stream()
                .mapToObj(place -> new Trace.Highlight(place + 1, Trace.Highlight.Kind.FIRST_FAILURE))
                .toList();
    }

    @Override
    public boolean hasLanes() {
        return results.recording().isPresent();
    }

    @Override
    public LaunchMemory launchMemory(int index) {
        return new LaunchMemory.OfPeoTest(results.recording().orElseThrow().peoTest());
    }
}
