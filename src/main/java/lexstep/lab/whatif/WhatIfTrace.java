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

/** A run, retold with changed kernels up to the step at which it breaks. */
public abstract sealed class WhatIfTrace implements Trace, Lanes.Source
        permits FaultySearch, FaultyTesting, EditedTrace {
    final Trace truth;
    final VertexPhrases words;
    private final String caveat;
    private final String premise;

    /** The premise is what the first step says. */
    WhatIfTrace(Trace truth, String caveat, String premise) {
        this.truth = truth;
        this.caveat = caveat;
        this.premise = premise;
        words = truth.words();
    }

    /**
     * Takes over a true run of parallel LexBFS and its recording, and runs it until the fault can break it. Up to there,
     * the faulty kernels are under a schedule that does no damage.
     */
    public static Trace of(Trace truth, Recording<LexBfsMemory> recording, WhatIf fault) {
        try {
            return fault == WhatIf.PRINTED_TESTING
                    ? new FaultyTesting(truth, recording)
                    : new FaultySearch(truth, recording, fault);
        } catch (RuntimeException failure) {
            truth.close();
            throw failure;
        }
    }

    /** Takes over the trace that was made from an edited run's search. */
    public static Trace of(Trace searched, EditedRun run) {
        return new EditedTrace(searched, run);
    }

    /** Returns the number of the broken step, or else the size of the true run. */
    abstract int brokenStep();

    /** Retells a true step that comes after the start and not after the broken step. */
    abstract Step retell(Step step);

    /** Simulates the launch of a step that has lanes. */
    abstract ThreadLanes simulate(int number, long seed);

    /** Returns the true highlights that still hold, and any new ones, in order. */
    Stream<Highlight> notable() {
        return truth.highlights().stream();
    }

    boolean isLaunch(int number) {
        return truth.hasLanes(number);
    }

    @Override
    public final Graph graph() {
        return truth.graph();
    }

    @Override
    public final VertexPhrases words() {
        return words;
    }

    @Override
    public final RunOutline outline() {
        return truth.outline().endingAt(brokenStep());
    }

    @Override
    public Step step(int number) {
        Step step = truth.step(Objects.checkIndex(number, outline().size()));
        return number == 0 ? step.withNarration(words.narrate(step.narration().heading(), w -> premise)) : retell(step);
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
        return truth.launchMemory(number);
    }

    @Override
    public final int reached() {
        return Math.min(truth.reached(), outline().size());
    }

    @Override
    public final List<Highlight> highlights() {
        return notable().filter(mark -> mark.step() < brokenStep()).toList();
    }

    @Override
    public final Winners winners() {
        return truth.winners();
    }

    @Override
    public Optional<DeviceInUse> device() {
        return truth.device();
    }

    @Override
    public final Optional<String> caveat() {
        return Optional.of(caveat);
    }

    @Override
    public final void close() {
        truth.close();
    }
}
