package lexstep.lab.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.SimulatedList;

/**
 * Some consecutive sets of the correct list at the start of an iteration, on which a changed kernel can be tried.
 *
 * @param faulty the number of the changed kernel, from 1
 * @param before the memory, which is never changed
 * @param first the id of the first set
 * @param end the id of the set after the last, or NULL
 * @param classes for each set, the members that stay and then those that move; some may be empty
 * @param extra {@code current}, if it is in one of the sets
 */
record ListSegment(
        KernelProgram program,
        int faulty,
        int time,
        SimulatedMemory before,
        int first,
        int end,
        List<Ints> classes,
        Ints extra) {
    /**
     * The result of a schedule: the memory after the changed kernel and at the end of the iteration, and any damage.
     */
    record Outcome(
            SimulatedMemory afterFault,
            SimulatedMemory atEnd,
            Optional<SimulatedList.Damage> damage,
            int setsAfterFault) {}

    Ints unvisited() {
        return Ints.from(classes.stream().flatMapToInt(Ints::stream).sorted());
    }

    /** Runs the kernels before the changed one, and returns the launch of the changed one, ready to run. */
    KernelLaunch launch() {
        SimulatedMemory memory = before.copy();
        IntStream.range(1, faulty).forEach(kernel -> launch(kernel, memory).finish());
        return launch(faulty, memory);
    }

    /** Returns what a schedule leaves, unless a thread crashes. */
    Optional<Outcome> under(Consumer<KernelLaunch> schedule) {
        KernelLaunch launch = launch();
        return launch.attempt(schedule).isPresent() ? Optional.empty() : after(launch);
    }

    /** Runs the kernels after the changed one. */
    Optional<Outcome> after(KernelLaunch finished) {
        SimulatedMemory memory = finished.memory().copy();
        Ints unvisited = unvisited();
        int sets = new SimulatedList(memory, unvisited, first, end, faulty + 1 >= Trial.KERNELS)
                .linked()
                .size();
        for (int kernel = faulty + 1; kernel <= Trial.KERNELS; kernel++) {
            if (launch(kernel, memory).attempt(KernelLaunch::finish).isPresent()) {
                return Optional.empty();
            }
        }
        List<Ints> expected = classes.stream().filter(some -> !some.isEmpty()).toList();
        return Optional.of(new Outcome(
                finished.memory(),
                memory,
                new SimulatedList(memory, unvisited, first, end, true).damage(expected),
                sets));
    }

    /** Prepares a launch in which the lowest thread runs last, so that it wins every race, as it does on the device. */
    private KernelLaunch launch(int kernel, SimulatedMemory memory) {
        Ints threads = Ints.from(
                        IntStream.concat(unvisited().stream(), extra.stream()).sorted())
                .reversed();
        return new KernelLaunch(program, program.kernel("kernel" + kernel), memory, time, true, threads);
    }
}
