package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceInUse;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.interpreter.ThreadTurn;
import lexstep.lab.judge.Failure;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.lanes.LaneRunner;
import lexstep.lab.lanes.LaneThreadPicker;
import lexstep.lab.lanes.SourceLines;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.lab.whatif.CheckedRun.Symptom;
import lexstep.trace.ArrayTable;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Step;
import lexstep.trace.StepContent;
import lexstep.trace.Trace;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/**
 * The trace of a run of edited kernels. During the PEO test, the diagrams show what a correct test would find, while
 * the code, the memory and the narration show what the edited kernels really did.
 */
final class EditedTrace extends WhatIfTrace {
    private final EditedRun run;
    private final Trial trial;
    private final int n;

    EditedTrace(Trace correctRun, EditedRun run) {
        super(
                correctRun,
                "Edited kernels, run in the interpreter",
                "These are edited kernels. "
                        + (run.symptom().isPresent()
                                ? "They fail on this graph, and the run ends where the first damage is done."
                                : "LexStep found no schedule that breaks them on this graph, so their threads run in turn."));
        this.run = run;
        trial = run.trial;
        n = trial.graph().vertexCount();
    }

    @Override
    int brokenStep() {
        return run.symptom().isPresent()
                ? run.brokenStep()
                : correctRun.outline().size();
    }

    @Override
    public synchronized Step step(int number) {
        return super.step(number);
    }

    @Override
    boolean isLaunch(int number) {
        return n > 0 && number > 0 && number < correctRun.outline().verdictStep();
    }

    @Override
    public Optional<DeviceInUse> device() {
        return Optional.of(new DeviceInUse(DeviceChoice.CPU, "CPU", List.of(), List.of()));
    }

    @Override
    Step rewrite(Step step) {
        if (step.number() == brokenStep()) {
            return broken(step, run.symptom().orElseThrow(), run.culprit().orElseThrow());
        }
        if (step.number() < correctRun.outline().prepareStep() || !isLaunch(step.number())) {
            return step;
        }
        KernelLaunch launch = run.logged(launchOf(step.number()));
        Narration narration = step.narration();
        Optional<Integer> tested = step.diagram().asTested().map(Diagram.Tested::vertex);
        List<MemoryAccess> own = launch.log().stream()
                .filter(access -> tested.isEmpty() || access.thread() == tested.get())
                .toList();
        if (trial.program().isChanged(launch.kernel().name()) || run.symptom().isPresent()) {
            narration = words.narrate(
                    narration.heading(),
                    w -> "The picture shows what is to be found. "
                            + (tested.isPresent()
                                    ? "In this run, thread " + w.name(tested.get())
                                            + (own.stream().anyMatch(EditedTrace::clearsFlag)
                                                    ? " sets the flag to 0."
                                                    : " does not set the flag to 0.")
                                    : EditedSearch.describeWrites(w, launch)));
        }
        ArrayTable table =
                EditedSearch.written(launch, run.names(0)).test(step.table().leading());
        return step.withContent(
                step.phase(), new StepContent(narration, SourceLines.of(launch.kernel(), own), table, step.diagram()));
    }

    private static boolean clearsFlag(MemoryAccess access) {
        return access.writes() && access.cell().array() == KernelArray.FLAG && access.value() == 0;
    }

    private int launchOf(int step) {
        return step == brokenStep() ? run.culprit().orElseThrow().launch() : Math.min(step - 1, trial.launches() - 1);
    }

    private Step broken(Step step, Symptom symptom, FaultLocator.Culprit culprit) {
        Ints involved = culprit.cause().vertices(n);
        CheckedRun afterCulprit = run.after(culprit.launch() + 1);
        CheckedRun state = showsALoss(afterCulprit, step) ? afterCulprit : run.after(symptom.launch() + 1);
        SimulatedTable table = SimulatedTable.blaming(symptom.damage().cell(), state.memory(), run.names(state.done()));
        CodeListing code = culprit.cause().code(trial.kernel(culprit.launch()), n);
        if (symptom.launch() < trial.searchLaunches()) {
            return step.withContent(
                    Step.BROKEN,
                    new StepContent(
                            narration(step, symptom, run::story),
                            code,
                            table.search(involved),
                            list(state, culprit.launch(), step)));
        }
        Diagram diagram = step.diagram();
        if (step.number() == correctRun.outline().verdictStep()) {
            // The correct verdict would contradict the narration, so the test of a single vertex is shown instead. If
            // some vertex is involved in the fault, it is that one.
            Ints suspects = Ints.from(IntStream.concat(
                    involved.stream(),
                    IntStream.concat(diagram.asConcluded().orElseThrow().failed().stream(), step.order().stream())));
            diagram = correctRun
                    .step(correctRun.outline().prepareStep() + 1 + step.order().indexOf(suspects.get(0)))
                    .diagram();
        }
        return step.withContent(
                Step.BROKEN,
                new StepContent(narration(step, symptom, run::story), code, table.test(involved), diagram));
    }

    private Narration narration(Step step, Symptom symptom, Function<VertexPhrases, String> story) {
        String what = "broken: " + symptom.damage().title();
        return words.narrate(
                step.iteration() > 0 ? words.heading(step.iteration(), what) : "PEO test · " + what, story);
    }

    private boolean showsALoss(CheckedRun state, Step like) {
        return like.iteration() > 0
                && list(state, state.done() - 1, like).groups().stream()
                        .anyMatch(group -> group.status() == VertexGroup.Status.LOST);
    }

    /**
     * Returns the list to show. If the damage appears only after a later launch than the step's own, the title says so.
     */
    private Diagram.Sets list(CheckedRun state, int launch, Step like) {
        Diagram.Sets list = new EditedSearch(run, words)
                .list(state, state.done(), like.diagram().groups());
        String when = state.done() - 1 == launch
                ? ""
                : ", after " + trial.kernel(state.done() - 1).name();
        return new Diagram.Sets(
                list.title() + when, list.hint(), list.connection(), list.groups(), list.contenders(), list.chosen());
    }

    @Override
    synchronized ThreadLanes simulate(int number, long seed) {
        int launch = launchOf(number);
        CheckedRun before = run.after(launch);
        Step step = correctRun.step(number);
        boolean broken = number == brokenStep();
        Ints first = broken
                ? run.culprit().orElseThrow().cause().vertices(n)
                : step.diagram().asTested().map(test -> Ints.of(test.vertex())).orElse(Ints.EMPTY);
        Ints turns = Ints.from(
                run.schedule.of(launch).stream().mapToInt(ThreadTurn::thread).filter(x -> x < n));
        Ints writers = Ints.from(run.logged(launch).log().stream()
                .filter(MemoryAccess::writes)
                .mapToInt(MemoryAccess::thread)
                .distinct()
                .sorted());
        Ints busy = Ints.from(IntStream.range(0, n)
                .filter(x -> launch >= trial.searchLaunches() || before.memory().get(KernelArray.ACTIVE, x) != 0));
        List<Integer> later = broken ? launchesUpToTheDamage(launch, step) : List.of();
        Ints shownThreads = LaneThreadPicker.of(first, writersOfTheDamage(later), turns, writers, busy);
        String kernel = trial.kernel(launch).name();
        if (!broken) {
            return runner(launch, shownThreads, true, step)
                    .shuffled(
                            LaneThreadPicker.introduce(
                                    words, kernel, shownThreads, Math.max(shownThreads.size(), busy.size())),
                            seed);
        }
        Narration opening = new Narration(
                "Inside " + kernel + ", where the run breaks",
                later.isEmpty()
                        ? "This is the very schedule that goes wrong. Play it one memory access at a time, or go to the next meeting of two threads in one cell."
                        : "The fault is in " + kernel + ", and it does its damage in "
                                + trial.kernel(later.get(later.size() - 1)).name()
                                + ". Play on through to there, one memory access at a time.");
        ThreadLanes lanes = replay(launch, shownThreads, opening, step);
        for (int next : later) {
            lanes = joined(
                    lanes,
                    replay(next, shownThreads, opening, step).accesses(),
                    "Now " + trial.kernel(next).name() + " runs. ");
        }
        return lanes;
    }

    /** Returns some lanes with the accesses of the next launch after their own. The first of those is announced. */
    private static ThreadLanes joined(ThreadLanes lanes, List<ThreadLanes.Access> next, String announcement) {
        List<ThreadLanes.Access> all = new ArrayList<>(lanes.accesses());
        int before = all.size();
        IntUnaryOperator moved = index -> index == ThreadLanes.NONE ? index : before + index;
        for (ThreadLanes.Access access : next) {
            all.add(new ThreadLanes.Access(
                    access.thread(),
                    access.writes(),
                    access.cell(),
                    access.value(),
                    access.set(),
                    access.code(),
                    moved.applyAsInt(access.writtenBy()),
                    moved.applyAsInt(access.lostTo()),
                    (all.size() == before ? announcement : "") + access.narration()));
        }
        return new ThreadLanes(
                lanes.threads(),
                lanes.opening(),
                List.copyOf(all),
                next.isEmpty()
                        ? lanes.barriers()
                        : Ints.from(IntStream.concat(lanes.barriers().stream(), IntStream.of(before))),
                lanes.closing(),
                lanes.result(),
                lanes.agrees(),
                lanes.shuffled(),
                lanes.waiting(),
                lanes.steered());
    }

    /** Returns the launches after the faulty one that it takes for the damage to show. */
    private List<Integer> launchesUpToTheDamage(int faulty, Step step) {
        int last = showsALoss(run.after(faulty + 1), step)
                ? faulty
                : run.symptom().orElseThrow().launch();
        return IntStream.rangeClosed(faulty + 1, last)
                .filter(launch -> !trial.kernel(launch).isEmpty())
                .boxed()
                .toList();
    }

    private Ints writersOfTheDamage(List<Integer> launches) {
        return Ints.from(launches.stream()
                .flatMap(launch -> run.logged(launch).log().stream())
                .filter(access -> run.symptom().orElseThrow().damage().cell().equals(Optional.of(access.cell()))
                        && access.writes())
                .mapToInt(MemoryAccess::thread)
                .distinct());
    }

    private ThreadLanes replay(int launch, Ints shownThreads, Narration opening, Step step) {
        return runner(launch, shownThreads, false, step)
                .replayed(opening, running -> running.run(run.schedule.of(launch)));
    }

    private LaneRunner runner(int launch, Ints shownThreads, boolean othersFirst, Step step) {
        CheckedRun before = run.after(launch);
        // The code of LexStep's own kernels is shown as pseudocode, which has none of the line numbers that literal
        // names give.
        CellNames names = trial.kernel(launch).body().edited() || !before.keepsList()
                ? run.names(launch + 1)
                : run.names(launch + 1).asInPseudocode();
        return new LaneRunner(
                () -> before.copy().launch(),
                shownThreads,
                othersFirst,
                names,
                access -> SourceLines.of(trial.kernel(launch), List.of(access)),
                (finished, crash) -> ending(before, finished, crash, step));
    }

    /** Runs on to the end of the iteration, or of the PEO test, and tells whether any damage shows by then. */
    private synchronized LaneRunner.Ending ending(
            CheckedRun before, KernelLaunch finished, Optional<KernelCrash> crash, Step step) {
        CheckedRun state = before.on(finished.memory());
        List<Symptom> symptoms = state.advance(
                finished,
                (number, launch) -> crash.ifPresent(found -> {
                    throw found;
                }));
        CheckedRun afterLaunch = state.copy();
        while (symptoms.isEmpty() && state.done() % Trial.KERNELS != 0 && state.done() < trial.launches()) {
            symptoms = state.advance(run.schedule);
        }
        Optional<Symptom> damage = symptoms.stream()
                .filter(found -> found.failure().isPresent()
                        || run.symptom()
                                .filter(known -> known.onlyIf().equals(found.onlyIf())
                                        || found.onlyIf().isEmpty())
                                .isPresent())
                .findFirst();
        Optional<Diagram.Sets> result = Optional.of(
                        damage.isPresent() && !showsALoss(afterLaunch, step) ? state : afterLaunch)
                .filter(any -> before.done() < trial.searchLaunches())
                .map(shown -> list(shown, before.done(), step));
        CellNames names = run.names(state.done());
        Narration closing = damage.map(found -> narration(
                        step,
                        found,
                        w -> found.failure()
                                .flatMap(Failure::crash)
                                .map(last ->
                                        FaultCause.of(last, names).sentence().apply(w))
                                .orElseGet(() -> found.damage().sentence().apply(w, names))))
                .orElse(new Narration(
                        "After " + finished.kernel().name() + " · no harm",
                        "Under this schedule nothing has gone wrong by the end of "
                                + (step.iteration() > 0 ? "the iteration." : "the PEO test.")));
        return new LaneRunner.Ending(closing, result, damage.isEmpty());
    }
}
