package lexstep.lab.cost;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.graph.Generators;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Failure;
import lexstep.lab.judge.Scheduler;
import lexstep.lab.judge.Trial;

/**
 * Checks that kernels share their work among the threads. A launch lasts as long as its busiest thread, so this counts
 * that thread's accesses to memory. In the paper they are a few in each kernel of the search, however large the graph
 * is, and a few for each vertex in the PEO test.
 */
public final class SharedWork {
    /** With the surplus thread this makes a prime number of threads, which all stand in one block. */
    private static final int VERTICES = 96;

    /** The paper's four kernels make about so many accesses a thread all together, so no fusion of them needs more. */
    private static final int MOST_ACCESSES_IN_THE_SEARCH = 40;

    /** This is three times what the paper's busiest thread of the PEO test needs for each vertex. */
    private static final int MOST_ACCESSES_FOR_A_VERTEX = 15;

    private SharedWork() {}

    /** Says which kernel of a right program leaves too much to one thread, if any does. */
    public static Optional<String> complaint(KernelProgram program) {
        return Stream.of(Generators.Kind.CLIQUE, Generators.Kind.INTERVAL)
                .map(kind -> new Trial(program, Generators.generate(kind, VERTICES, 1), Ties.LOWEST))
                .flatMap(trial -> complaint(trial).stream())
                .findFirst();
    }

    private static Optional<String> complaint(Trial trial) {
        Map<String, Long> accessesOfBusiest = new HashMap<>();
        SimulatedMemory memory = trial.start();
        for (int number = 0; number < trial.launches(); number++) {
            KernelLaunch launch = trial.launch(number, memory);
            Optional<Failure> failure = trial.run(number, launch, Scheduler.IN_TURN);
            String kernel = launch.kernel().name();
            boolean inSearch = number < trial.searchLaunches();
            // A kernel of the search is launched once for each vertex, and its launches are added up.
            long limit = (long) VERTICES * (inSearch ? MOST_ACCESSES_IN_THE_SEARCH : MOST_ACCESSES_FOR_A_VERTEX);
            if (accessesOfBusiest.merge(kernel, (long) launch.mostAccessesOfAThread(), Long::sum) > limit) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "The work is not shared among the threads: on %d vertices, one thread of %s makes %,d accesses"
                                + " in a launch, while in the paper it needs %s.",
                        VERTICES,
                        kernel,
                        launch.mostAccessesOfAThread(),
                        inSearch ? "about ten on any graph" : "about five for each vertex"));
            }
            if (failure.isPresent()) {
                return Optional.of(cannotBeMeasured(trial, failure.get()));
            }
        }
        return Optional.empty();
    }

    /** The judge does not try the graphs on which goals are measured, so a program that it has passed may fail here. */
    static String cannotBeMeasured(Trial trial, Failure failure) {
        return "The goal cannot be measured, since the kernels fail on a graph of "
                + trial.graph().vertexCount() + " vertices. " + failure.kind().sentence();
    }
}
