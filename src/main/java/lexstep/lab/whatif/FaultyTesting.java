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

/** A run whose search is true, and whose PEO test is the printed one. */
final class FaultyTesting extends WhatIfTrace {
    private final Recording<LexBfsMemory> recording;
    private final PrintedTesting printed;

    FaultyTesting(Trace truth, Recording<LexBfsMemory> recording) {
        super(
                truth,
                "What if: " + WhatIf.PRINTED_TESTING.title(),
                "What if we run with " + WhatIf.PRINTED_TESTING.title()
                        + "? The search is unchanged, but the PEO test forgets to skip a vertex's parent.");
        this.recording = recording;
        printed = new PrintedTesting(truth, words);
    }

    @Override
    int brokenStep() {
        return printed.rejectsAChordalGraph()
                ? truth.outline().verdictStep()
                : truth.outline().size();
    }

    @Override
    Step retell(Step step) {
        if (step.number() == brokenStep()) {
            return step.retold(Step.BROKEN, printed.wrongVerdict());
        }
        if (step.diagram().asConcluded().isPresent()) {
            return step.retold(step.phase(), printed.luckyVerdict());
        }
        return step.diagram().asTested().isPresent() ? step.retold(step.phase(), printed.test(step)) : step;
    }

    @Override
    ThreadLanes simulate(int number, long seed) {
        Step step = step(number);
        return step.diagram()
                .asTested()
                .map(test -> new PeoLanes(graph(), words, step.order(), recording.peoTest())
                        .testing(Pseudocode.PRINTED_TESTING, test.vertex(), seed))
                .orElseGet(() -> Lanes.of(truth, number, seed));
    }

    @Override
    Stream<Highlight> notable() {
        return Stream.concat(
                truth.highlights().stream().filter(mark -> mark.kind() != Highlight.Kind.FIRST_FAILURE),
                printed.firstFailure().mapToObj(step -> new Highlight(step, Highlight.Kind.FIRST_FAILURE)));
    }
}
