package lexstep.lab.whatif;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.LaunchMemory;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.WhatIf;

/**
 * A run with changed kernels. It wraps a correct run, rewrites those of its steps that the change affects, and ends at
 * the step where the run breaks.
 */
public abstract sealed class WhatIfTrace implements Trace, Lanes.Source
        permits FaultySearch, FaultyPeoRun, EditedTrace {
    final Trace correctRun;
    final VertexPhrases words;
    private final String caveat;
    private final String premise;

    /** The premise is the narration of the first step, which explains what has been changed. */
    WhatIfTrace(Trace correctRun, String caveat, String premise) {
        this.correctRun = correctRun;
        this.caveat = caveat;
        this.premise = premise;
        words = correctRun.words();
    }

    /**
     * Takes ownership of a correct run of parallel LexBFS and its recording, and runs it until the fault can break it.
     * Up to that step, the faulty kernels are taken to run under a schedule that does no damage.
     */
    public static Trace of(Trace correctRun, Recording<LexBfsMemory> recording, WhatIf fault) {
        try {
            return fault == WhatIf.PRINTED_TESTING
                    ? new FaultyPeoRun(correctRun, recording)
                    : new FaultySearch(correctRun, recording, fault);
        } catch (RuntimeException failure) {
            correctRun.close();
            throw failure;
        }
    }

    /** Takes over the trace that was made from an edited run's search. */
    public static Trace of(Trace searched, EditedRun run) {
        return new EditedTrace(searched, run);
    }

    /** Returns the number of the broken step, or else the size of the true run. */
    abstract int brokenStep();

    /**
     * Rewrites a step of the correct run. It is called for the steps after the start, up to and including the broken
     * one.
     */
    abstract Step rewrite(Step step);

    /** Simulates the launch of a step that has lanes. */
    abstract ThreadLanes simulate(int number, long seed);

    /** Returns the true highlights that still hold, and any new ones, in order. */
    Stream<Highlight> notable() {
        return correctRun.highlights().stream();
    }

    boolean isLaunch(int number) {
        return correctRun.hasLanes(number);
    }

    @Override
    public final Graph graph() {
        return correctRun.graph();
    }

    @Override
    public final VertexPhrases words() {
        return words;
    }

    @Override
    public final RunOutline outline() {
        return correctRun.outline().endingAt(brokenStep());
    }

    @Override
    public Step step(int number) {
        Step step = correctRun.step(Objects.checkIndex(number, outline().size()));
        return number == 0
                ? step.withNarration(words.narrate(step.narration().heading(), w -> premise))
                : rewrite(step);
    }

    @Override
    public final boolean hasLanes(int number) {
        return number == brokenStep() ? number < outline().size() : number < brokenStep() && isLaunch(number);
    }

    @Override
    public final ThreadLanes lanes(int number, long seed) {
        if (!hasLanes(number)) {
            throw new IllegalArgumentException("step " + number + " is no launch of a kernel");
        }
        return simulate(number, seed);
    }

    @Override
    public final LaunchMemory launchMemory(int number) {
        return correctRun.launchMemory(number);
    }

    @Override
    public final int reached() {
        return Math.min(correctRun.reached(), outline().size());
    }

    @Override
    public final List<Highlight> highlights() {
        return notable().filter(mark -> mark.step() < brokenStep()).toList();
    }

    @Override
    public final Winners winners() {
        return correctRun.winners();
    }

    @Override
    public Optional<DeviceInUse> device() {
        return correctRun.device();
    }

    @Override
    public final Optional<String> caveat() {
        return Optional.of(caveat);
    }

    @Override
    public final void close() {
        correctRun.close();
    }
}
