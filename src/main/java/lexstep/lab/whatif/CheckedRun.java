package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Failure;
import lexstep.lab.judge.Scheduler;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.SimulatedList;
import lexstep.trace.kernel.Pseudocode;

/**
 * A run of edited kernels in progress. Besides the simulated memory, it keeps track of what the labels should be, so
 * that it can tell after each iteration whether the list is still correct.
 */
final class CheckedRun {
    private final Trial trial;
    private final SimulatedMemory memory;
    private final boolean keepsList;
    /** The unvisited vertices in classes of equal labels, smallest label first. */
    private List<Ints> classes;

    private int done;

    /**
     * Something that is wrong after a launch.
     *
     * @param onlyIf present if this may be harmless, because correct kernels could do it too. It then counts as the
     *     cause only if the run later fails with this kind of fault.
     * @param failure present if the run cannot go on
     */
    record Symptom(int launch, MemoryDamage damage, Optional<FaultKind> onlyIf, Optional<Failure> failure) {}

    CheckedRun(Trial trial) {
        this(
                trial,
                trial.start(),
                usesNextLabel(trial.program()),
                List.of(Ints.from(IntStream.range(0, trial.graph().vertexCount()))),
                0);
    }

    private CheckedRun(Trial trial, SimulatedMemory memory, boolean keepsList, List<Ints> classes, int done) {
        this.trial = trial;
        this.memory = memory;
        this.keepsList = keepsList;
        this.classes = classes;
        this.done = done;
    }

    private static boolean usesNextLabel(KernelProgram program) {
        return Pseudocode.KERNELS.stream().anyMatch(name -> program.kernel(name).uses(KernelArray.NEXT_LABEL));
    }

    CheckedRun copy() {
        return on(memory.copy());
    }

    /** Returns the same moment with another memory, such as that of a launch which was run elsewhere. */
    CheckedRun on(SimulatedMemory other) {
        return new CheckedRun(trial, other, keepsList, classes, done);
    }

    SimulatedMemory memory() {
        return memory;
    }

    /** Returns the number of launches that have been run. */
    int done() {
        return done;
    }

    /** Tells whether the kernels have a linked list at all. */
    boolean keepsList() {
        return keepsList;
    }

    KernelLaunch launch() {
        return trial.launch(done, memory);
    }

    List<Symptom> advance(Scheduler scheduler) {
        return advance(launch(), scheduler);
    }

    /** Runs the next launch, and returns what is wrong after it, the likeliest cause first. */
    List<Symptom> advance(KernelLaunch launch, Scheduler scheduler) {
        int time = done / Trial.KERNELS;
        if (done < trial.searchLaunches() && done % Trial.KERNELS == 0) {
            visit(Trial.chosen(memory, time));
        }
        Optional<Failure> failure = trial.run(done++, launch, scheduler);
        List<Symptom> symptoms = new ArrayList<>();
        if (done <= trial.searchLaunches()
                && done % Trial.KERNELS == 0
                && failure.flatMap(Failure::crash).isEmpty()) {
            checkIteration(time, symptoms);
        }
        failure.ifPresent(found -> symptoms.add(new Symptom(done - 1, damage(found), Optional.empty(), failure)));
        return symptoms;
    }

    private void visit(int current) {
        Graph graph = trial.graph();
        classes = classes.stream()
                .flatMap(some -> Stream.of(false, true)
                        .map(moves -> Ints.from(some.stream()
                                .filter(x -> x != current
                                        && (current != Graph.NONE && graph.adjacent(current, x)) == moves))))
                .filter(some -> !some.isEmpty())
                .toList();
    }

    private void checkIteration(int time, List<Symptom> symptoms) {
        BiConsumer<MemoryDamage, Optional<FaultKind>> note =
                (damage, onlyIf) -> symptoms.add(new Symptom(done - 1, damage, onlyIf, Optional.empty()));
        if (keepsList) {
            Ints unvisited =
                    Ints.from(classes.stream().flatMapToInt(Ints::stream).sorted());
            new SimulatedList(memory, unvisited, trial.firstSet(), LexBfsMemory.NULL, true)
                    .damage(classes)
                    .ifPresent(damage -> note.accept(
                            MemoryDamage.of(damage, memory),
                            Optional.of(FaultKind.NO_NEXT_VERTEX)
                                    .filter(any -> damage.kind() == SimulatedList.Damage.Kind.EMPTY)));
        }
        int next = Trial.chosen(memory, time + 1);
        Ints largest = classes.isEmpty() ? Ints.EMPTY : classes.get(classes.size() - 1);
        if (next != Graph.NONE && !largest.isEmpty() && !largest.contains(next)) {
            boolean again = classes.stream().noneMatch(some -> some.contains(next));
            note.accept(
                    new MemoryDamage(
                            "the wrong vertex",
                            winner(),
                            (w, names) -> "So " + w.name(next) + " is chosen next, but "
                                    + (again
                                            ? "it has been visited already."
                                            : w.name(largest.get(0)) + " has a larger label.")),
                    Optional.empty());
        }
        int current = Trial.chosen(memory, time);
        CellAddress place = new CellAddress(KernelArray.ORDER, time);
        long held = memory.get(place);
        if (current != Graph.NONE && held != current) {
            note.accept(
                    new MemoryDamage(
                            "the wrong order",
                            Optional.of(place),
                            (w, names) -> w.name(current) + " was visited, but " + names.cell(place) + " is "
                                    + names.value(KernelArray.ORDER, held) + "."),
                    Optional.of(FaultKind.WRONG_ORDER));
        }
    }

    private Optional<CellAddress> winner() {
        return Optional.of(new CellAddress(KernelArray.WINNER, done / Trial.KERNELS));
    }

    private MemoryDamage damage(Failure failure) {
        Optional<CellAddress> cell = failure.crash().flatMap(KernelCrash::cell);
        Ints order = Trial.order(memory);
        Optional<CellAddress> winner = winner();
        return switch (failure.kind()) {
            case NO_NEXT_VERTEX ->
                new MemoryDamage(
                        "no current",
                        winner,
                        (w, names) -> "No vertex is named in " + names.cell(winner.orElseThrow()) + ".");
            case WRONG_ORDER ->
                new MemoryDamage(
                        "the wrong order",
                        cell,
                        (w, names) -> "The array order holds "
                                + w.list(order.size(), place -> names.value(KernelArray.ORDER, order.get(place)))
                                + ".");
            case WRONG_VERDICT ->
                new MemoryDamage(
                        "the wrong verdict",
                        Optional.of(new CellAddress(KernelArray.FLAG, 0)),
                        (w, names) -> trial.isChordal()
                                ? "The flag ends as 0, but the graph is chordal."
                                : "The flag does not end as 0, but the graph is not chordal.");
            case OUT_OF_BOUNDS -> new MemoryDamage("out of bounds", cell, (w, names) -> "");
            case UNWRITTEN_READ -> new MemoryDamage("an unwritten cell", cell, (w, names) -> "");
            case ENDLESS -> new MemoryDamage("an endless thread", cell, (w, names) -> "");
            case SHIFT_OUT_OF_RANGE -> new MemoryDamage("a shift too far", cell, (w, names) -> "");
            case FAILED_ASSERTION -> new MemoryDamage("a failed assertion", cell, (w, names) -> "");
            case DIVISION_BY_ZERO -> new MemoryDamage("a division by zero", cell, (w, names) -> "");
        };
    }
}
