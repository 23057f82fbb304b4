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

/** The step at which a what-if's schedule has broken the list, in the place of the true step of the changed kernel. */
final class BrokenStep {
    private final Trace truth;
    private final VertexPhrases words;
    private final BrokenStepFinder.Find find;
    private final ListSegment whole;
    private final CompiledFunction kernel;
    private final Step replaced;
    /** The last of the kernels that the changed one does the work of. */
    private final int covered;

    private final SetNames sets;
    private final CellNames names;

    BrokenStep(Trace truth, BrokenStepFinder.Find find) {
        this.truth = truth;
        this.find = find;
        words = truth.words();
        whole = find.whole();
        kernel = whole.program().kernel("kernel" + whole.faulty());
        replaced = trueStep(whole.faulty());
        covered = Math.min(whole.faulty() + 1, Trial.KERNELS);
        sets = new SetNames(truth.graph(), words, replaced.order(), setNames());
        names = new CellNames(truth.graph().vertexCount(), words, Optional.of(sets), false);
    }

    /** The sets of this iteration are numbered as the harmful schedule leaves them, not as the device does. */
    private IntFunction<Optional<String>> setNames() {
        Map<Integer, String> known = new HashMap<>();
        int next = Integer.MAX_VALUE;
        for (VertexGroup group : trueList(2).groups()) {
            if (group.fate() == VertexGroup.Fate.NEW) {
                next = Math.min(next, Integer.parseInt(group.name().substring(1)));
            } else {
                known.put(group.id(), group.name());
            }
        }
        for (int set : new SimulatedList(
                        find.changeEffects().afterFault(), whole.unvisited(), whole.first(), LexBfsMemory.NULL, false)
                .sets()) {
            if (!known.containsKey(set)) {
                known.put(set, "S" + next++);
            }
        }
        // A later kernel may have unlinked a set that all its threads knew by the device's name.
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
        ListSegment.Aftermath left = find.changeEffects();
        SimulatedMemory memory = showsAtOnce(left) ? left.afterFault() : left.atEnd();
        ArrayTable table =
                SimulatedTable.blaming(damage(left).cell(), memory, names).search(cast(cause));
        return replaced.retold(
                Step.BROKEN, new StepContent(narration(cause, left), cause.code(kernel, names.n()), table, list(left)));
    }

    ThreadLanes lanes() {
        Ints cast = cast(cause());
        Narration opening = words.narrate(
                "Inside the launch that breaks the list",
                w -> "This is the very schedule that goes wrong. It is enough to watch " + w.names(cast)
                        + ": any other thread runs out of sight.");
        return new LaneRunner(
                        whole::launch,
                        cast,
                        false,
                        names,
                        access -> SourceLines.of(kernel, List.of(access)),
                        this::ending)
                .replayed(opening, find.detour());
    }

    private LaneRunner.Ending ending(KernelLaunch launch, Optional<KernelCrash> crash) {
        Optional<ListSegment.Aftermath> left = crash.isPresent() ? Optional.empty() : whole.after(launch);
        if (left.isEmpty()) {
            Function<VertexPhrases, String> how = crash.map(
                            found -> FaultCause.of(found, names).sentence())
                    .orElse(w -> "The kernel after it crashes on what this one leaves.");
            return new LaneRunner.Ending(words.narrate(heading("a crash"), how), Optional.empty(), false);
        }
        boolean harmless = left.get().damage().isEmpty() && !showsAtOnce(left.get());
        Narration closing = harmless
                ? new Narration(
                        "After " + kernel.name() + " · no harm",
                        "This schedule leaves a list as good as the device's. Another one does not.")
                : narration(race(launch.log()).orElse(FaultCause.of(List.of(), w -> "")), left.get());
        return new LaneRunner.Ending(closing, Optional.of(list(left.get())), harmless);
    }

    private Narration narration(FaultCause cause, ListSegment.Aftermath left) {
        MemoryDamage damage = damage(left);
        return words.narrate(
                heading(damage.title()),
                w -> (cause.sentence().apply(w) + " " + damage.sentence().apply(w, names)).strip());
    }

    private String heading(String damage) {
        return words.heading(replaced.iteration(), "broken: " + damage);
    }

    /** Spare sets are in sight before kernel4 has had its chance to unlink them. */
    private MemoryDamage damage(ListSegment.Aftermath left) {
        int spare = left.setsAfterFault() - trueList(covered).groups().size();
        if (covered == Trial.KERNELS || spare <= 0) {
            return left.damage()
                    .map(damage -> MemoryDamage.of(damage, left.atEnd()))
                    .orElse(new MemoryDamage(
                            "a different list",
                            Optional.empty(),
                            (w, cells) -> "Only by luck do the later kernels mend that."));
        }
        String outlook = left.damage().isEmpty()
                ? "Only by luck could kernel4 still unlink the spare one."
                : "kernel4 can jump only one empty set in a row, so "
                        + (Trial.chosen(left.atEnd(), whole.time() + 1) == Graph.NONE
                                ? "no vertex would be next."
                                : "another would stay.");
        return new MemoryDamage(
                VertexPhrases.pick(spare, "a spare set", "spare sets"),
                Optional.empty(),
                (w, cells) -> "So " + (spare + 1) + " new sets have one label. " + outlook);
    }

    /** Where no schedule is to cause, the members of the set with the wrong arrow are shown on the changed line. */
    private FaultCause cause() {
        return race(logged(find.detour())).orElseGet(() -> {
            List<String> shipped = KernelProgram.shipped().kernel(kernel.name()).source();
            List<MemoryAccess> changed = logged(FewThreadsSchedule.NONE).stream()
                    .filter(access -> !shipped.contains(kernel.body().file().get(access.line() - 1)))
                    .filter(access -> find.window().classes().subList(0, 2).stream()
                            .anyMatch(some -> some.contains(access.thread())))
                    .toList();
            return FaultCause.of(
                    changed,
                    w -> changed.stream()
                            .reduce((earlier, later) -> later)
                            .map(read -> "On line " + read.line() + ", " + w.name(read.thread()) + " asks for "
                                    + names.cell(read.cell()) + whose(read) + " and finds " + names.value(read) + ".")
                            .orElse(""));
        });
    }

    private String whose(MemoryAccess read) {
        boolean own = read.cell().array() == KernelArray.COUNTER
                && find.changeEffects().afterFault().get(KernelArray.LABEL, read.thread())
                        == read.cell().index();
        return own ? ", that of its own set," : "";
    }

    private Optional<FaultCause> race(List<MemoryAccess> harmful) {
        return find.detour().strays().isEmpty()
                ? Optional.empty()
                : FaultCause.races(harmful, logged(FewThreadsSchedule.NONE)).stream()
                        .findFirst()
                        .map(race -> race.cause(names));
    }

    /** Runs all threads, and returns the accesses of those in the window. */
    private List<MemoryAccess> logged(FewThreadsSchedule detour) {
        Ints near = find.window().unvisited();
        KernelLaunch launch = whole.launch().watching(access -> near.contains(access.thread()));
        detour.accept(launch);
        return launch.log();
    }

    private Ints cast(FaultCause cause) {
        return Ints.from(IntStream.concat(find.detour().strays().stream(), cause.vertices(names.n()).stream())
                .distinct()
                .limit(ThreadLanes.MOST_THREADS)
                .sorted());
    }

    /** Tells whether the list looks wrong right after the changed kernel, and not only after the iteration. */
    private boolean showsAtOnce(ListSegment.Aftermath left) {
        Diagram.Sets device = trueList(covered);
        return !SimulatedList.beside(device, left.afterFault(), covered).agrees(device, sets);
    }

    private Diagram.Sets list(ListSegment.Aftermath left) {
        boolean atOnce = showsAtOnce(left);
        int after = atOnce ? covered : Trial.KERNELS;
        SimulatedMemory memory = atOnce ? left.afterFault() : left.atEnd();
        return SimulatedList.beside(trueList(after), memory, after)
                .diagram(trueList(after), sets, after, Trial.chosen(memory, whole.time() + 1));
    }

    private Diagram.Sets trueList(int afterKernel) {
        return trueStep(afterKernel).diagram().asSets().orElseThrow();
    }

    private Step trueStep(int afterKernel) {
        return truth.step(truth.outline().endOfIteration(whole.time()) + afterKernel);
    }
}
