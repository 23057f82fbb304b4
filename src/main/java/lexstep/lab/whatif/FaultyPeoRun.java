package lexstep.lab.whatif;

import java.util.stream.Stream;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.PeoLanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.WhatIf;
import lexstep.trace.kernel.Pseudocode;

/** A what-if run whose search is correct, but whose PEO test has the mistake that is printed in the paper. */
final class FaultyPeoRun extends WhatIfTrace {
    private final Recording<LexBfsMemory> recording;
    private final MisprintedPeoTestKernel printed;

    FaultyPeoRun(Trace correctRun, Recording<LexBfsMemory> recording) {
        super(
                correctRun,
                "What if: " + WhatIf.PRINTED_TESTING.title(),
                "What if we run with " + WhatIf.PRINTED_TESTING.title()
                        + "? The search is unchanged, but the PEO test forgets to skip a vertex's parent.");
        this.recording = recording;
        printed = new MisprintedPeoTestKernel(correctRun, words);
    }

    @Override
    int brokenStep() {
        return printed.rejectsAChordalGraph()
                ? correctRun.outline().verdictStep()
                : correctRun.outline().size();
    }

    @Override
    Step rewrite(Step step) {
        if (step.number() == brokenStep()) {
            return step.withContent(Step.BROKEN, printed.wrongVerdict());
        }
        if (step.diagram().asConcluded().isPresent()) {
            return step.withContent(step.phase(), printed.luckyVerdict());
        }
        return step.diagram().asTested().isPresent() ? step.withContent(step.phase(), printed.test(step)) : step;
    }

    @Override
    ThreadLanes simulate(int number, long seed) {
        Step step = step(number);
        return step.diagram()
                .asTested()
                .map(test -> new PeoLanes(graph(), words, step.order(), recording.peoTest())
                        .testing(Pseudocode.PRINTED_TESTING, test.vertex(), seed))
                .orElseGet(() -> Lanes.of(correctRun, number, seed));
    }

    @Override
    Stream<Highlight> notable() {
        return Stream.concat(
                correctRun.highlights().stream().filter(mark -> mark.kind() != Highlight.Kind.FIRST_FAILURE),
                printed.firstFailure().mapToObj(step -> new Highlight(step, Highlight.Kind.FIRST_FAILURE)));
    }
}
