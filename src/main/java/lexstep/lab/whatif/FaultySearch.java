package lexstep.lab.whatif;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.graph.Ints;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.Lanes;
import lexstep.lab.lanes.LexBfsLanes;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.Trace;
import lexstep.trace.WhatIf;
import lexstep.trace.kernel.Pseudocode;

/**
 * A what-if run whose fault is in the search's kernels. It uses an edited source and a schedule found to break that.
 */
final class FaultySearch extends WhatIfTrace {
    private static final Map<WhatIf, KernelProgram> PROGRAMS = new ConcurrentHashMap<>();

    private final Recording<LexBfsMemory> recording;
    private final WhatIf fault;
    private final Optional<BrokenStep> broken;

    FaultySearch(Trace correctRun, Recording<LexBfsMemory> recording, WhatIf fault) {
        super(
                correctRun,
                "What if: " + fault.title(),
                "What if we run with " + fault.title() + "? "
                        + (fault == WhatIf.PRINTED_KERNEL4
                                ? "It asks for the counter of a thread's own set, not for that of the next set."
                                : "A thread may then begin the second before the others finish the first. The run goes on as usual until a schedule can do harm."));
        this.recording = recording;
        this.fault = fault;
        KernelProgram program = PROGRAMS.computeIfAbsent(fault, absent -> KernelProgram.edited(KernelEdits.of(fault)));
        int changed = IntStream.rangeClosed(1, Trial.KERNELS)
                .filter(kernel -> program.kernel("kernel" + kernel).body().edited())
                .findFirst()
                .orElseThrow();
        broken = new BrokenStepFinder(correctRun.graph(), recording, program, changed)
                .first()
                .map(harm -> new BrokenStep(correctRun, harm));
    }

    @Override
    int brokenStep() {
        return broken.map(BrokenStep::number).orElse(correctRun.outline().size());
    }

    @Override
    Step rewrite(Step step) {
        if (step.number() == brokenStep()) {
            return broken.orElseThrow().step();
        }
        Optional<Diagram.Concluded> end = step.diagram().asConcluded();
        if (end.isPresent()) {
            return step.withNarration(words.narrate(step.narration().heading(), w -> unharmed(end.get())));
        }
        if (isPrinted(step)) {
            // Until the run breaks, the same threads run the same lines as in the true kernel.
            CodeListing code = Pseudocode.PRINTED_KERNEL4.ranBy(
                    step.code().lines().stream().map(CodeListing.Line::ranBy).toArray(Ints[]::new));
            return step.withContent(
                    step.phase(), new StepContent(step.narration(), code, step.table(), step.diagram()));
        }
        return step;
    }

    @Override
    ThreadLanes simulate(int number, long seed) {
        if (number == brokenStep()) {
            return broken.orElseThrow().lanes();
        }
        Step step = correctRun.step(number);
        return isPrinted(step)
                ? new LexBfsLanes(graph(), words, step, recording.after(number - 1))
                        .shuffled(Pseudocode.PRINTED_KERNEL4, seed)
                : Lanes.of(correctRun, number, seed);
    }

    private boolean isPrinted(Step step) {
        return fault == WhatIf.PRINTED_KERNEL4 && step.phase().equals("kernel4");
    }

    private String unharmed(Diagram.Concluded end) {
        String why =
                switch (fault) {
                    case NO_BARRIER_1_2 -> "no two threads ever offered a set behind the same one";
                    case NO_BARRIER_2_3 -> "no thread ever depended on an arrow that another was still moving";
                    case NO_BARRIER_3_4 -> "no thread ever asked for the counter of a set with members";
                    default -> "only first sets ran empty, and those need no unlinking";
                };
        return "LexStep found no schedule that goes wrong on this graph: " + why + ". So the verdict stands, and the"
                + " graph is " + (end.failed().isEmpty() ? "chordal." : "not chordal.");
    }
}
