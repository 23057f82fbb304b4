package lexstep.lab.whatif;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.lanes.LaneRunner;
import lexstep.lab.lanes.SimulatedList;
import lexstep.lab.lanes.SourceLines;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.trace.ArrayTable;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/**
 * Makes the step at which a what-if's schedule has damaged the list. It replaces the changed kernel's step of the
 * correct run.
 */
final class BrokenStep {
    private final Trace correctRun;
    private final VertexPhrases words;
    private final BrokenStepFinder.HarmfulSchedule harm;
    private final ListSegment whole;
    private final CompiledFunction kernel;
    private final Step replaced;
    /**
     * The number of the last original kernel whose work the changed kernel does. Removing a barrier merges two kernels.
     */
    private final int lastMergedKernel;

    private final SetNames sets;
    private final CellNames names;

    BrokenStep(Trace correctRun, BrokenStepFinder.HarmfulSchedule harm) {
        this.correctRun = correctRun;
        this.harm = harm;
        words = correctRun.words();
        whole = harm.whole();
        kernel = whole.program().kernel("kernel" + whole.faulty());
        replaced = trueStep(whole.faulty());
        lastMergedKernel = Math.min(whole.faulty() + 1, Trial.KERNELS);
        sets = new SetNames(correctRun.graph(), words, replaced.order(), setNames());
        names = new CellNames(correctRun.graph().vertexCount(), words, Optional.of(sets), false);
    }

    /**
     * Names the sets. Those made in this iteration are numbered as the harmful schedule leaves them, which can differ
     * from the device's list.
     */
    private IntFunction<Optional<String>> setNames() {
        Map<Integer, String> known = new HashMap<>();
        int next = Integer.MAX_VALUE;
        for (VertexGroup group : trueList(2).groups()) {
            if (group.status() == VertexGroup.Status.NEW) {
                next = Math.min(next, Integer.parseInt(group.name().substring(1)));
            } else {
                known.put(group.id(), group.name());
            }
        }
        for (int set : new SimulatedList(
                        harm.outcome().afterFault(), whole.unvisited(), whole.first(), LexBfsMemory.NULL, false)
                .sets()) {
            if (!known.containsKey(set)) {
                known.put(set, "S" + next++);
            }
        }
        // If the fault is after kernel2, the new sets already have the device's names, even one that has been unlinked.
        if (whole.faulty() > 2) {
            trueList(2).groups().forEach(group -> known.put(group.id(), group.name()));
        }
        return set -> Optional.ofNullable(known.get(set));
    }

    int number() {
        return replaced.number();
    }

    Step step() {
        FaultCause cause = cause();
        ListSegment.Outcome outcome = harm.outcome();
        SimulatedMemory memory = showsAtOnce(outcome) ? outcome.afterFault() : outcome.atEnd();
        ArrayTable table =
                SimulatedTable.blaming(damage(outcome).cell(), memory, names).search(shownThreads(cause));
        return replaced.withContent(
                Step.BROKEN,
                new StepContent(narration(cause, outcome), cause.code(kernel, names.n()), table, list(outcome)));
    }

    ThreadLanes lanes() {
        Ints shownThreads = shownThreads(cause());
        Narration opening = words.narrate(
                "Inside the launch that breaks the list",
                w -> "This is the very schedule that goes wrong. It is enough to watch " + w.names(shownThreads)
                        + ": any other thread runs out of sight.");
        return new LaneRunner(
                        whole::launch,
                        shownThreads,
                        false,
                        names,
                        access -> SourceLines.of(kernel, List.of(access)),
                        this::ending)
                .replayed(opening, harm.schedule());
    }

    private LaneRunner.Ending ending(KernelLaunch launch, Optional<KernelCrash> crash) {
        Optional<ListSegment.Outcome> outcome = crash.isPresent() ? Optional.empty() : whole.after(launch);
        if (outcome.isEmpty()) {
            Function<VertexPhrases, String> how = crash.map(
                            found -> FaultCause.of(found, names).sentence())
                    .orElse(w -> "The kernel after it crashes on what this one leaves.");
            return new LaneRunner.Ending(words.narrate(heading("a crash"), how), Optional.empty(), false);
        }
        boolean harmless = outcome.get().damage().isEmpty() && !showsAtOnce(outcome.get());
        Narration closing = harmless
                ? new Narration(
                        "After " + kernel.name() + " · no harm",
                        "This schedule leaves a list as good as the device's. Another one does not.")
                : narration(race(launch.log()).orElse(FaultCause.of(List.of(), w -> "")), outcome.get());
        return new LaneRunner.Ending(closing, Optional.of(list(outcome.get())), harmless);
    }

    private Narration narration(FaultCause cause, ListSegment.Outcome outcome) {
        MemoryDamage damage = damage(outcome);
        return words.narrate(
                heading(damage.title()),
                w -> (cause.sentence().apply(w) + " " + damage.sentence().apply(w, names)).strip());
    }

    private String heading(String damage) {
        return words.heading(replaced.iteration(), "broken: " + damage);
    }

    /** Describes the damage. Duplicate sets are reported even before kernel4 has had its chance to unlink them. */
    private MemoryDamage damage(ListSegment.Outcome outcome) {
        int spare =
                outcome.setsAfterFault() - trueList(lastMergedKernel).groups().size();
        if (lastMergedKernel == Trial.KERNELS || spare <= 0) {
            return outcome.damage()
                    .map(damage -> MemoryDamage.of(damage, outcome.atEnd()))
                    .orElse(new MemoryDamage(
                            "a different list",
                            Optional.empty(),
                            (w, cells) -> "Only by luck do the later kernels mend that."));
        }
        String outlook = outcome.damage().isEmpty()
                ? "Only by luck could kernel4 still unlink the spare one."
                : "kernel4 can jump only one empty set in a row, so "
                        + (Trial.chosen(outcome.atEnd(), whole.time() + 1) == Graph.NONE
                                ? "no vertex would be next."
                                : "another would stay.");
        return new MemoryDamage(
                VertexPhrases.singularOrPlural(spare, "a spare set", "spare sets"),
                Optional.empty(),
                (w, cells) -> "So " + (spare + 1) + " new sets have one label. " + outlook);
    }

    /**
     * Returns the race that caused the damage. If no race is to blame, it returns the accesses that the members of the
     * set with the wrong arrow made on the changed line.
     */
    private FaultCause cause() {
        return race(logged(harm.schedule())).orElseGet(() -> {
            List<String> shipped = KernelProgram.shipped().kernel(kernel.name()).source();
            List<MemoryAccess> changed = logged(FewThreadsSchedule.NONE).stream()
                    .filter(access -> !shipped.contains(kernel.body().file().get(access.line() - 1)))
                    .filter(access -> harm.window().classes().subList(0, 2).stream()
                            .anyMatch(some -> some.contains(access.thread())))
                    .toList();
            return FaultCause.of(
                    changed,
                    w -> changed.stream()
                            .reduce((earlier, later) -> later)
                            .map(read -> "On line " + read.line() + ", " + w.name(read.thread()) + " asks for "
                                    + names.cell(read.cell()) + ownSetRemark(read) + " and finds " + names.value(read)
                                    + ".")
                            .orElse(""));
        });
    }

    private String ownSetRemark(MemoryAccess read) {
        boolean own = read.cell().array() == KernelArray.COUNTER
                && harm.outcome().afterFault().get(KernelArray.LABEL, read.thread())
                        == read.cell().index();
        return own ? ", that of its own set," : "";
    }

    private Optional<FaultCause> race(List<MemoryAccess> harmful) {
        return harm.schedule().outOfStep().isEmpty()
                ? Optional.empty()
                : FaultCause.races(harmful, logged(FewThreadsSchedule.NONE)).stream()
                        .findFirst()
                        .map(race -> race.cause(names));
    }

    /** Runs all threads under a schedule, and returns the accesses of the threads in the sets around the damage. */
    private List<MemoryAccess> logged(FewThreadsSchedule schedule) {
        Ints near = harm.window().unvisited();
        KernelLaunch launch = whole.launch().watching(access -> near.contains(access.thread()));
        schedule.accept(launch);
        return launch.log();
    }

    private Ints shownThreads(FaultCause cause) {
        return Ints.from(IntStream.concat(harm.schedule().outOfStep().stream(), cause.vertices(names.n()).stream())
                .distinct()
                .limit(ThreadLanes.MOST_THREADS)
                .sorted());
    }

    /** Tells whether the list looks wrong right after the changed kernel, and not only after the iteration. */
    private boolean showsAtOnce(ListSegment.Outcome outcome) {
        Diagram.Sets device = trueList(lastMergedKernel);
        return !SimulatedList.beside(device, outcome.afterFault(), lastMergedKernel)
                .agrees(device, sets);
    }

    private Diagram.Sets list(ListSegment.Outcome outcome) {
        boolean atOnce = showsAtOnce(outcome);
        int after = atOnce ? lastMergedKernel : Trial.KERNELS;
        SimulatedMemory memory = atOnce ? outcome.afterFault() : outcome.atEnd();
        return SimulatedList.beside(trueList(after), memory, after)
                .diagram(trueList(after), sets, after, Trial.chosen(memory, whole.time() + 1));
    }

    private Diagram.Sets trueList(int afterKernel) {
        return trueStep(afterKernel).diagram().asSets().orElseThrow();
    }

    private Step trueStep(int afterKernel) {
        return correctRun.step(correctRun.outline().endOfIteration(whole.time()) + afterKernel);
    }
}
