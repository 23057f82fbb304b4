package lexstep.lab.lanes;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.device.PeoMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.DeviceMemories;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/**
 * Simulates the PEO test's two launches thread by thread. No thread reads what another writes, so only those with a
 * lane are run.
 *
 * @param device the device's memory after it has tested the order
 */
public record PeoLanes(Graph graph, VertexPhrases words, Ints order, PeoMemory device) {
    /** Shows the first threads of the order. The later ones do the same, but with more accesses. */
    public ThreadLanes preparation(long seed) {
        int n = graph.vertexCount();
        return lanes(
                Pseudocode.PREPARATION,
                () -> DeviceMemories.unprepared(graph, order),
                LaneThreadPicker.of(order),
                seed,
                launch -> {
                    SimulatedMemory memory = launch.memory();
                    boolean agrees = launch.threads().stream()
                            .allMatch(x -> memory.get(KernelArray.P, x) == device.parent(x)
                                    && Ints.from(IntStream.range(0, n)
                                                    .filter(y -> memory.get(KernelArray.LN, x * n + y) == 1))
                                            .equals(device.leftNeighbours(x)));
                    return ending(
                            launch,
                            agrees,
                            w -> agrees
                                    ? "Each thread writes only its own row of LN and its own parent, so there is no race: they are exactly the device's."
                                    : "These left neighbours and parents are not the device's.");
                });
    }

    /** Shows the thread of the given vertex, with some that fail and some that come next to it in the order. */
    public ThreadLanes testing(int vertex, long seed) {
        return testing(Pseudocode.TESTING, vertex, seed);
    }

    /** Like {@link #testing(int, long)}, for another version of the kernel. */
    public ThreadLanes testing(Pseudocode kernel, int vertex, long seed) {
        int n = graph.vertexCount();
        Ints fromHere = order.slice(Math.max(0, Math.min(order.indexOf(vertex), n - ThreadLanes.MOST_THREADS)), n);
        Ints shown = LaneThreadPicker.of(Ints.of(vertex), failingAmong(order), fromHere);
        return lanes(kernel, DeviceMemories.prepared(graph, device)::copy, shown, seed, launch -> {
            Ints failed =
                    Ints.from(shown.stream().filter(x -> launch.memory().get(KernelArray.FAILED_ON, x) != Graph.NONE));
            Ints expected = failingAmong(shown);
            return ending(launch, failed.equals(expected), w -> compare(w, failed, expected));
        });
    }

    private ThreadLanes lanes(
            Pseudocode version,
            Supplier<SimulatedMemory> before,
            Ints shown,
            long seed,
            Function<KernelLaunch, LaneRunner.Ending> judge) {
        CompiledPseudocode kernel = CompiledPseudocode.of(version);
        int n = graph.vertexCount();
        return new LaneRunner(
                        () -> new KernelLaunch(kernel.program(), kernel.function(), before.get(), 0, true, shown),
                        shown,
                        true,
                        new CellNames(n, words, Optional.empty(), false),
                        access -> kernel.ranBy(List.of(access)),
                        (launch, crash) -> judge.apply(launch))
                .shuffled(LaneThreadPicker.introduce(words, kernel.function().name(), shown, n), seed);
    }

    private LaneRunner.Ending ending(KernelLaunch launch, boolean agrees, Function<VertexPhrases, String> closing) {
        String heading = "After " + launch.kernel().name() + (agrees ? " · the same result" : " · a different result");
        return new LaneRunner.Ending(words.narrate(heading, closing), Optional.empty(), agrees);
    }

    private static String compare(VertexPhrases w, Ints failed, Ints expected) {
        if (failed.isEmpty()) {
            return "No thread fails, so nobody writes the flag and it stays true, as on the device.";
        }
        String who = w.names(failed) + singularOrPlural(failed.size(), " sets", " set") + " the flag to false";
        if (failed.equals(expected)) {
            return who + ", as on the device. Threads only ever write false, so their order does not matter.";
        }
        return who + ". With the parent skipped, " + (expected.isEmpty() ? "no thread" : "only " + w.names(expected))
                + " would.";
    }

    private Ints failingAmong(Ints threads) {
        return Ints.from(threads.stream().filter(x -> device.failedOn(x) != Graph.NONE));
    }
}
