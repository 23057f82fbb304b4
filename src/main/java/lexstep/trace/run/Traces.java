package lexstep.trace.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lexstep.device.DeviceChoice;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.whatif.EditedRun;
import lexstep.lab.whatif.WhatIfTrace;
import lexstep.trace.Algorithm;
import lexstep.trace.FollowUp;
import lexstep.trace.RunOptions;
import lexstep.trace.SearchSteps;
import lexstep.trace.Stage;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.followup.FollowUpStages;
import lexstep.trace.parallel.ParallelLexBfs;
import lexstep.trace.parallel.ParallelMcs;
import lexstep.trace.proof.IntervalContent;
import lexstep.trace.proof.PeoStage;
import lexstep.trace.proof.SearchResults;
import lexstep.trace.sequential.SequentialSearches;

/** Starts runs. */
public final class Traces {
    private Traces() {}

    /**
     * Opens a run, which the caller must close. This can take long: it finds a device and copies the graph to it. A
     * what-if run is always on the CPU device, and is run at once as far as the step that breaks it.
     *
     * @throws lexstep.device.DeviceException if the device that was asked for is missing or fails
     * @throws lexstep.device.GraphTooLargeException if the graph is too large for the kernels
     * @throws lexstep.algorithm.LimitException if it is too large for a follow-up
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     * @throws IllegalArgumentException for a what-if with another algorithm than parallel LexBFS
     */
    public static Trace open(Graph graph, RunOptions options) {
        VertexPhrases words = new VertexPhrases(graph, options.notation());
        if (!options.isSimulated()) {
            return staged(graph, options, words, search(graph, options, words));
        }
        if (options.algorithm() != Algorithm.PARALLEL_LEXBFS) {
            throw new IllegalArgumentException("Only parallel LexBFS has what-if runs");
        }
        if (options.kernels().isPresent()) {
            EditedRun run = new EditedRun(KernelProgram.edited(options.kernels().get()), graph, options.ties(), words);
            return WhatIfTrace.of(staged(graph, options.withFollowUps(Set.of()), words, run.search()), run);
        }
        Recording<LexBfsMemory> recording = Devices.recordLexBfs(graph, DeviceChoice.CPU, options.ties());
        SearchSteps search = new ParallelLexBfs(graph, words, recording);
        Trace truth = staged(graph, options.withDevice(DeviceChoice.CPU).withFollowUps(Set.of()), words, search);
        return WhatIfTrace.of(truth, recording, options.whatIf().get());
    }

    private static Trace staged(Graph graph, RunOptions options, VertexPhrases words, SearchSteps search) {
        boolean opened = false;
        try {
            SearchStage searching = new SearchStage(graph, options, search);
            SearchResults findings = new SearchResults(graph, options, words, search.recording(), searching::end);
            List<Stage> stages = new ArrayList<>(List.of(
                    Stage.single("Start", "", searching.stageInfo().quiz(), searching::start),
                    searching,
                    new PeoStage(findings),
                    findings.verdictStage()));
            Map<FollowUp, Integer> followUps = new EnumMap<>(FollowUp.class);
            for (FollowUp followUp : options.followUps()) {
                followUps.put(followUp, stages.size());
                stages.addAll(stagesOf(followUp, findings));
            }
            Trace trace = new StagedTrace(graph, words, searching, stages, followUps);
            opened = true;
            return trace;
        } finally {
            if (!opened) {
                search.close();
            }
        }
    }

    private static List<Stage> stagesOf(FollowUp followUp, SearchResults findings) {
        return switch (followUp) {
            case INTERVAL -> List.of(IntervalContent.stage(findings));
            case CLIQUE_TREE -> new FollowUpStages(findings, Traces::open).cliqueTree();
            case INDEPENDENT_SET -> new FollowUpStages(findings, Traces::open).independentSet();
            case ORIENT -> new FollowUpStages(findings, Traces::open).orientation();
        };
    }

    private static SearchSteps search(Graph graph, RunOptions options, VertexPhrases words) {
        return switch (options.algorithm()) {
            case PARALLEL_LEXBFS ->
                new ParallelLexBfs(graph, words, Devices.recordLexBfs(graph, options.device(), options.ties()));
            case PARALLEL_MCS ->
                new ParallelMcs(graph, words, Devices.recordMcs(graph, options.device(), options.ties()));
            default -> SequentialSearches.open(options.algorithm(), graph, options.ties(), words);
        };
    }
}
