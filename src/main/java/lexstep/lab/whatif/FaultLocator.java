package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.Instruction;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Failure;
import lexstep.lab.judge.FixedSchedule;
import lexstep.lab.judge.RandomScheduler;
import lexstep.lab.judge.ScheduleSearch;
import lexstep.lab.judge.Scheduler;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.whatif.CheckedRun.Symptom;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/**
 * Examines the iteration in which a run was first damaged, to find the launch and the memory accesses that caused it.
 */
final class FaultLocator {
    private static final int OTHER_SCHEDULES = 12;
    private static final int MAX_RACES = 20;
    /** At most this many cells are put right, one at a time, to see which of them does the harm. */
    private static final int MAX_REPAIRS = 20;

    private static final int VALUES_OF_A_BYTE = 256;

    private final Trial trial;
    private final FixedSchedule schedule;
    private final Symptom symptom;
    private final CellNames names;
    /** The launches up to the symptom, the changed ones first. */
    private final List<Suspect> suspects = new ArrayList<>();

    /** A launch that may be to blame. Its kernel can be in the edited file and still be the same as the original. */
    private record Suspect(CheckedRun before, KernelLaunch launch, boolean changed) {
        boolean isEdited() {
            return launch.kernel().body().edited();
        }
    }

    /** The number of the launch that is to blame, and what it did wrong. */
    record Culprit(int launch, FaultCause cause) {}

    /** The run {@code start} must be at the beginning of the symptom's iteration, or of the PEO test. */
    FaultLocator(Trial trial, FixedSchedule schedule, CheckedRun start, Symptom symptom, CellNames names) {
        this.trial = trial;
        this.schedule = schedule;
        this.symptom = symptom;
        this.names = names;
        CheckedRun run = start.copy();
        while (run.done() <= symptom.launch()) {
            CheckedRun before = run.copy();
            CheckedRun after = run.copy();
            KernelLaunch launch = after.launch().watching(access -> true);
            after.advance(launch, schedule);
            suspects.add(new Suspect(
                    before, launch, trial.program().isChanged(launch.kernel().name())));
            run = after;
        }
        suspects.sort(Comparator.comparing(suspect -> !suspect.changed()));
    }

    Culprit culprit() {
        Optional<KernelCrash> crash = symptom.failure().flatMap(Failure::crash);
        Optional<Culprit> crashed = crash.map(found -> new Culprit(symptom.launch(), FaultCause.of(found, names)));
        return changedGraph()
                .or(() -> first(this::wrappedCounter))
                .or(() -> first(this::race))
                .or(() -> crashed.filter(any ->
                        trial.program().isChanged(trial.kernel(symptom.launch()).name())))
                .or(() -> first(this::lastWrite))
                .or(() -> first(this::difference))
                .or(() -> crashed)
                .orElseGet(() -> new Culprit(suspects.get(0).before().done(), FaultCause.of(List.of(), w -> "")));
    }

    /** LexStep's own PEO test goes wrong only if the search has written to the graph, so that is the cause to name. */
    private Optional<Culprit> changedGraph() {
        CheckedRun start = suspects.get(0).before();
        if (start.done() < trial.searchLaunches() || !trial.program().testIsAsShipped()) {
            return Optional.empty();
        }
        return trial.changedCellOfAdj(start.memory())
                .map(cell -> new Culprit(
                        start.done(),
                        FaultCause.of(
                                List.of(),
                                w -> "The search has overwritten " + names.cell(cell)
                                        + ", so the PEO test is given another graph. Leave Adj as it is.")));
    }

    private Optional<Culprit> first(Function<Suspect, Optional<FaultCause>> findCause) {
        return suspects.stream()
                .flatMap(suspect -> findCause.apply(suspect).stream()
                        .map(cause -> new Culprit(suspect.before().done(), cause)))
                .findFirst();
    }

    /**
     * Finds a counter that has wrapped round to 0. Another schedule loses an update and so avoids that, which would make it
     * look like a race.
     */
    private Optional<FaultCause> wrappedCounter(Suspect suspect) {
        if (trial.graph().vertexCount() < VALUES_OF_A_BYTE || !suspect.changed()) {
            return Optional.empty();
        }
        KernelLaunch own = suspect.launch();
        Set<CellAddress> counted = new HashSet<>();
        for (MemoryAccess access : own.log()) {
            CellAddress cell = access.cell();
            if (access.writes() && cell.array() == KernelArray.COUNTER) {
                if (access.value() != 0) {
                    counted.add(cell);
                } else if (counted.contains(cell) && own.memory().get(cell) == 0) {
                    return Optional.of(FaultCause.of(
                            List.of(access),
                            w -> FaultCause.subject(w, names, access.thread()) + " wrote 0 to " + names.cell(cell)
                                    + " on line " + access.line()
                                    + ". A counter is a byte, in which 256 wraps round to 0."));
                }
            }
        }
        return Optional.empty();
    }

    /** Looks for a race. A launch has one if changing the schedule of that launch alone makes the damage go away. */
    private Optional<FaultCause> race(Suspect suspect) {
        if (!suspect.changed() && suspects.get(0).changed()) {
            return Optional.empty();
        }
        Stream<Scheduler> others = Stream.concat(
                Stream.of(Scheduler.IN_STEP),
                LongStream.range(0, OTHER_SCHEDULES).mapToObj(RandomScheduler::new));
        return others.takeWhile(any -> suspect.launch().work() < ScheduleSearch.THOROUGH_WORK / OTHER_SCHEDULES)
                .flatMap(other -> harmless(suspect, other).stream())
                .flatMap(harmless -> decisiveRace(suspect, harmless).stream())
                .findFirst()
                .map(race -> race.cause(names));
    }

    /** Returns the race that makes the difference between the harmful schedule and a harmless one. */
    private Optional<FaultCause.Race> decisiveRace(Suspect suspect, List<MemoryAccess> harmless) {
        List<MemoryAccess> harmful = suspect.launch().log();
        // Writes to winner are meant to race. A fault there lies in which threads take part, and not in their order.
        List<FaultCause.Race> races = FaultCause.races(harmful, harmless).stream()
                .filter(race -> race.hasRead() || race.first().cell().array() != KernelArray.WINNER)
                .toList();
        if (races.isEmpty()) {
            return Optional.empty();
        }
        FaultCause.Race found = firstThatMatters(races, suspect).orElse(races.get(0));
        // That race may itself be the consequence of an earlier read, which sent the threads another way.
        List<FaultCause.Race> earlier = FaultCause.readsBeforePreventedWrites(harmful, harmless).stream()
                .limit(MAX_RACES)
                .filter(race -> harmful.indexOf(race.read()) < harmful.indexOf(found.first()))
                .toList();
        return firstThatMatters(earlier, suspect).or(() -> Optional.of(found));
    }

    private Optional<FaultCause.Race> firstThatMatters(List<FaultCause.Race> races, Suspect suspect) {
        return races.stream()
                .limit(MAX_RACES)
                .filter(race -> race.hasRead()
                        && harmless(suspect, without(race, suspect)).isPresent())
                .findFirst();
    }

    /** Repeats the harmful schedule, but gives one read the value that it would have seen in the other order. */
    private static Scheduler without(FaultCause.Race race, Suspect suspect) {
        List<MemoryAccess> log = suspect.launch().log();
        boolean early = !race.first().writes();
        MemoryAccess read = race.read();
        CellAddress cell = read.cell();
        long other = early ? race.second().value() : suspect.before().memory().get(cell);
        return (number, launch) -> {
            log.subList(0, log.indexOf(read)).forEach(access -> launch.run(access.thread(), 1));
            long held = launch.memory().get(cell);
            launch.memory().set(cell.array(), cell.index(), other);
            launch.run(read.thread(), 1);
            if (launch.memory().get(cell) == other) {
                launch.memory().set(cell.array(), cell.index(), held);
            }
            log.subList(log.indexOf(read) + 1, log.size()).forEach(access -> launch.run(access.thread(), 1));
        };
    }

    private Optional<List<MemoryAccess>> harmless(Suspect suspect, Scheduler other) {
        CheckedRun run = suspect.before().copy();
        KernelLaunch launch = run.launch().watching(access -> true);
        List<Symptom> symptoms = run.advance(launch, other);
        while (symptoms.isEmpty() && run.done() % Trial.KERNELS != 0 && run.done() < trial.launches()) {
            symptoms = run.advance(schedule);
        }
        boolean mended = symptoms.stream()
                .allMatch(left -> left.onlyIf().isPresent() && !left.onlyIf().equals(symptom.onlyIf()));
        return Optional.of(launch.log()).filter(any -> mended);
    }

    /** Finds the edited line that wrote the wrong value. */
    private Optional<FaultCause> lastWrite(Suspect suspect) {
        Optional<CellAddress> wrong = symptom.damage().cell();
        SimulatedMemory end = Collections.max(
                        suspects,
                        Comparator.comparingInt(other -> other.before().done()))
                .launch()
                .memory();
        return suspect.launch().log().stream()
                .filter(access -> suspect.isEdited() && access.writes() && wrong.equals(Optional.of(access.cell())))
                .reduce((earlier, later) -> later)
                .filter(write -> end.get(write.cell()) == write.value()
                        && !(isComparable(suspect) && originalLeavesTheSame(suspect, write.cell())))
                .map(write -> FaultCause.of(
                        List.of(write),
                        w -> FaultCause.subject(w, names, write.thread()) + " wrote " + names.value(write) + " to "
                                + names.cell(write.cell()) + " on line " + write.line() + "."));
    }

    /**
     * Tells whether a launch can be compared with the original kernel. That makes no sense if the kernels keep no list,
     * or if work has been moved from one kernel to another.
     */
    private boolean isComparable(Suspect suspect) {
        KernelProgram program = trial.program();
        List<String> changed =
                Pseudocode.KERNELS.stream().filter(program::isChanged).toList();
        boolean rearranged = changed.size() > 1
                && changed.stream().anyMatch(name -> program.kernel(name).isEmpty());
        return suspect.before().done() >= trial.searchLaunches()
                || (suspect.before().keepsList() && !rearranged);
    }

    private boolean originalLeavesTheSame(Suspect suspect, CellAddress cell) {
        return runOriginal(suspect).memory().get(cell)
                == suspect.launch().memory().get(cell);
    }

    /** Finds a cell in which the edited kernel leaves a different value than the original kernel would. */
    private Optional<FaultCause> difference(Suspect suspect) {
        if (!suspect.isEdited() || !isComparable(suspect)) {
            return Optional.empty();
        }
        KernelLaunch original = runOriginal(suspect);
        KernelLaunch own = suspect.launch();
        Map<CellAddress, MemoryAccess> differences = new LinkedHashMap<>();
        Stream.concat(own.log().stream(), original.log().stream())
                .filter(access -> access.writes()
                        && original.memory().get(access.cell()) != own.memory().get(access.cell()))
                .sorted(Comparator.comparing(access -> !symptom.damage().cell().equals(Optional.of(access.cell()))))
                .forEach(write -> differences.putIfAbsent(write.cell(), write));
        // Most differences do no harm, so the cell to blame is one whose right value alone avoids the damage.
        return differences.values().stream()
                .limit(MAX_REPAIRS)
                .filter(write -> harmless(suspect, repairing(write.cell(), original.memory()))
                        .isPresent())
                .findFirst()
                .or(() -> differences.values().stream().findFirst())
                .map(write -> {
                    CellAddress cell = write.cell();
                    int line = own.log().contains(write) ? write.line() : changedLine(own, write.thread());
                    return new FaultCause(
                            Map.of(line, Ints.of(write.thread())),
                            w -> "This " + own.kernel().name() + " leaves " + names.cell(cell) + " "
                                    + describeValue(own, cell) + ", where LexStep's own leaves it "
                                    + describeValue(original, cell) + "." + consequence(w, suspect, cell));
                });
    }

    /** Runs a launch as it went, and then gives one cell the value that it has in another memory. */
    private Scheduler repairing(CellAddress cell, SimulatedMemory right) {
        return (number, launch) -> {
            schedule.run(number, launch);
            launch.finish();
            launch.memory().set(cell.array(), cell.index(), right.get(cell));
        };
    }

    /** Tells how a thread of a later launch reads a wrong cell and goes on to write the damage, if one does. */
    private String consequence(VertexPhrases w, Suspect culprit, CellAddress wrong) {
        for (Suspect later : suspects) {
            Set<Integer> misled = new HashSet<>();
            for (MemoryAccess access : later.before().done() > culprit.before().done()
                    ? later.launch().log()
                    : List.<MemoryAccess>of()) {
                if (!access.writes() && access.cell().equals(wrong)) {
                    misled.add(access.thread());
                } else if (access.writes()
                        && misled.contains(access.thread())
                        && symptom.damage().cell().equals(Optional.of(access.cell()))) {
                    return " In " + later.launch().kernel().name() + ", " + names.thread(w, access.thread())
                            + " reads that, and so writes " + names.value(access) + " to " + names.cell(access.cell())
                            + ".";
                }
            }
        }
        return "";
    }

    private String describeValue(KernelLaunch launch, CellAddress cell) {
        long value = launch.memory().get(cell);
        return (value == SimulatedMemory.UNWRITTEN ? "" : "at ") + names.value(cell.array(), value);
    }

    /**
     * Returns the first changed line on which a thread accessed memory or, if there is none, the kernel's first line.
     */
    private static int changedLine(KernelLaunch own, int thread) {
        CompiledFunction.Body body = own.kernel().body();
        Set<String> shipped = KernelProgram.shipped().kernel(own.kernel().name()).source().stream()
                .map(String::strip)
                .collect(Collectors.toSet());
        // A printf or an assert was added to look for the fault, so it is not the fault.
        Set<Integer> debugging = Arrays.stream(own.kernel().code())
                .filter(step -> step.op() == Op.PRINT || step.op() == Op.ASSERT)
                .map(Instruction::line)
                .collect(Collectors.toSet());
        return own.log().stream()
                .filter(access -> access.thread() == thread
                        && !debugging.contains(access.line())
                        && !shipped.contains(body.file().get(access.line() - 1).strip()))
                .mapToInt(MemoryAccess::line)
                .findFirst()
                .orElse(body.firstLine());
    }

    private KernelLaunch runOriginal(Suspect suspect) {
        CheckedRun before = suspect.before().copy();
        KernelLaunch launch = before.launch().ofShipped().watching(MemoryAccess::writes);
        launch.attempt(running -> {
            running.run(schedule.of(before.done()));
            running.finish();
        });
        return launch;
    }
}
