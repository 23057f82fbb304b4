package lexstep.lab.whatif;

import java.util.Set;
import lexstep.concurrent.ThreadSafeTrace;
import lexstep.device.DeviceChoice;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import lexstep.lab.compiler.KernelProgram;
import lexstep.trace.SearchSteps;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.parallel.ParallelLexBfs;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.trace.run.TraceFactory;

/** Opens the runs whose kernels are changed, either by a what-if or by the user's own source. */
public final class SimulatedRuns {
    private SimulatedRuns() {}

    /** Opens such a run on the CPU, and runs it at once as far as the step that breaks it. It has no follow-ups. */
    public static Trace open(Graph graph, RunOptions options) {
        if (options.algorithm() != Algorithm.PARALLEL_LEXBFS) {
            throw new IllegalArgumentException("Only parallel LexBFS has what-if runs");
        }
        VertexPhrases words = new VertexPhrases(graph, options.notation());
        if (options.kernels().isPresent()) {
            EditedRun run = new EditedRun(KernelProgram.toRun(options.kernels().get()), graph, options.ties(), words);
            return WhatIfTrace.of(upToVerdict(graph, options, words, run.search()), run);
        }
        Recording<LexBfsMemory> recording = Devices.recordLexBfs(graph, DeviceChoice.CPU, options.ties());
        Trace correctRun = upToVerdict(graph, options, words, new ParallelLexBfs(graph, words, recording));
        return WhatIfTrace.of(correctRun, recording, options.whatIf().orElseThrow());
    }

    private static Trace upToVerdict(Graph graph, RunOptions options, VertexPhrases words, SearchSteps search) {
        return new ThreadSafeTrace(TraceFactory.fromSearch(graph, options.withFollowUps(Set.of()), words, search));
    }
}
