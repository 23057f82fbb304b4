package lexstep.trace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.search.DeviceProvider;
import lexstep.graph.Graph;
import lexstep.trace.Notation;
import lexstep.trace.SearchDefinition;
import lexstep.trace.SearchSteps;
import lexstep.trace.Stage;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpSteps;
import lexstep.trace.proof.PeoStage;
import lexstep.trace.proof.SearchResults;

/**
 * Puts a run together from its stages: the start, the search, the PEO test, the verdict and the follow-ups. The runs that
 * it makes are for one thread. The desktop program opens its runs through {@code lexstep.runs.Traces} instead.
 */
public final class TraceFactory {
    private TraceFactory() {}

    /**
     * Opens a run of the true algorithm on the given devices. The caller must close it.
     *
     * @throws IllegalArgumentException if the options ask for changed kernels, which only the lab can run
     */
    public static StagedTrace open(Graph graph, RunOptions options, DeviceProvider devices) {
        if (options.isSimulated()) {
            throw new IllegalArgumentException("Only the lab can run changed kernels");
        }
        VertexPhrases words = new VertexPhrases(graph, options.notation());
        SearchSteps search =
                options.algorithm().definition().open(graph, options.ties(), words, devices, options.device());
        return fromSearch(graph, options, words, search);
    }

    /** Builds a run around a search that is already open. The run takes the search over, and closes it. */
    public static StagedTrace fromSearch(Graph graph, RunOptions options, VertexPhrases words, SearchSteps search) {
        boolean opened = false;
        try {
            SearchStage searching = new SearchStage(graph, options, search);
            SearchResults results = new SearchResults(
                    graph,
                    options.algorithm().definition().family(),
                    options.ties(),
                    words,
                    search.recording(),
                    searching::end,
                    (other, sequential, ties) -> sideRun(other, sequential, ties, options.notation()));
            List<Stage> stages = new ArrayList<>(List.of(
                    Stage.single("Start", "", searching.stageInfo().quiz(), searching::start),
                    searching,
                    new PeoStage(results),
                    results.verdictStage()));
            List<StagedTrace.FollowUpStages> followUps = new ArrayList<>();
            for (FollowUp followUp : options.followUps()) {
                FollowUpSteps steps = followUp.definition().steps(results);
                int first = stages.size();
                stages.addAll(steps.stages());
                followUps.add(new StagedTrace.FollowUpStages(followUp.key(), first, stages.size() - 1, steps.result()));
            }
            StagedTrace trace = new StagedTrace(graph, words, searching, stages, followUps);
            opened = true;
            return trace;
        } finally {
            if (!opened) {
                search.close();
            }
        }
    }

    /** Opens a run that a follow-up shows as a part of itself. Its search is sequential, so it needs no device's memory. */
    private static Trace sideRun(Graph graph, SearchDefinition search, Ties ties, Notation notation) {
        Algorithm algorithm = Stream.of(Algorithm.values())
                .filter(each -> each.definition().equals(search))
                .findFirst()
                .orElseThrow();
        RunOptions options =
                RunOptions.DEFAULT.withAlgorithm(algorithm).withTies(ties).withNotation(notation);
        return open(graph, options, DeviceProvider.cpuOnly(0));
    }
}
