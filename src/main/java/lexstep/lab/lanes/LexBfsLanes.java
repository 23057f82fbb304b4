package lexstep.lab.lanes;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.interpreter.DeviceMemories;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;
import lexstep.trace.kernel.SetNames;

/** Simulates one launch of parallel LexBFS thread by thread, and compares the result with the device's. */
public final class LexBfsLanes {
    private final Graph graph;
    private final VertexPhrases words;
    private final Step step;
    private final Diagram.Sets device;
    private final int kernel;
    private final LexBfsMemory before;
    private final SetNames names;

    /** Takes the step of a kernel, and the device's memory before it. */
    public LexBfsLanes(Graph graph, VertexPhrases words, Step step, LexBfsMemory before) {
        this.graph = graph;
        this.words = words;
        this.step = step;
        this.before = before;
        device = step.diagram().asSets().orElseThrow();
        kernel = Pseudocode.KERNELS.indexOf(step.phase()) + 1;
        // During kernel2 the new sets are still racing to be linked, so none of them has a name yet.
        List<VertexGroup> named = device.groups().stream()
                .filter(group -> kernel != 2 || group.status() != VertexGroup.Status.NEW)
                .toList();
        names = new SetNames(graph, words, step.order(), named);
    }

    /** Runs the step's kernel under a seeded schedule. */
    public ThreadLanes shuffled(long seed) {
        return shuffled(Pseudocode.named(step.phase()), seed);
    }

    /** Runs a version of the step's kernel. Only the active threads are run. */
    public ThreadLanes shuffled(Pseudocode version, long seed) {
        CompiledPseudocode code = CompiledPseudocode.of(version);
        int time = step.iteration() - 1;
        Ints threads = Ints.from(IntStream.range(0, graph.vertexCount()).filter(before::active));
        Ints shown = threadsToShow(threads);
        SimulatedMemory memory = DeviceMemories.of(graph, before, time);
        return new LaneRunner(
                        () -> new KernelLaunch(code.program(), code.function(), memory.copy(), time, true, threads),
                        shown,
                        true,
                        new CellNames(graph.vertexCount(), words, Optional.of(names), false),
                        access -> code.ranBy(List.of(access)),
                        (launch, crash) -> ending(launch.memory()))
                .shuffled(LaneThreadPicker.introduce(words, step.phase(), shown, threads.size()), seed);
    }

    private LaneRunner.Ending ending(SimulatedMemory memory) {
        SimulatedList list = SimulatedList.beside(device, memory, kernel);
        Diagram.Sets result = list.diagram(device, names, kernel, Trial.chosen(memory, step.iteration()));
        boolean agrees = list.agrees(device, names)
                && (device.chosen() == Graph.NONE || device.contenders().contains(result.chosen()));
        return new LaneRunner.Ending(
                words.narrate(
                        "After " + step.phase() + (agrees ? " · an equivalent list" : " · a different list"),
                        w -> agrees ? compare(w, result) : "This schedule leaves a list that is not the device's."),
                Optional.of(result),
                agrees);
    }

    private Ints threadsToShow(Ints threads) {
        if (kernel == 1) {
            return LaneThreadPicker.of(Ints.of(step.current()), threads);
        }
        if (kernel == 4) {
            return LaneThreadPicker.of(device.contenders(), beforeRemovedSets(), threads);
        }
        Ints rivals = device.groups().stream()
                .map(group -> neighboursAmong(group.members(), true))
                .max(Comparator.comparingInt(Ints::size))
                .orElse(Ints.EMPTY);
        return LaneThreadPicker.of(rivals, neighboursAmong(threads, true), neighboursAmong(threads, false));
    }

    private Ints neighboursAmong(Ints threads, boolean neighbours) {
        return Ints.from(threads.stream().filter(x -> graph.adjacent(step.current(), x) == neighbours));
    }

    private Ints beforeRemovedSets() {
        List<VertexGroup> groups = device.groups();
        return Ints.from(IntStream.range(1, groups.size())
                .filter(place -> groups.get(place).status() == VertexGroup.Status.REMOVED)
                .flatMap(place -> groups.get(place - 1).members().stream()));
    }

    private String compare(VertexPhrases w, Diagram.Sets result) {
        if (kernel == 4 && device.contenders().size() > 1) {
            String winner = w.name(result.chosen());
            return result.chosen() == device.chosen()
                    ? winner + " wrote current last and wins, as on the device. Any member of the last set would do,"
                            + " and the list is the same whoever wins."
                    : winner + " wrote current last, where the device had " + w.name(device.chosen())
                            + ". Both have the largest label, so either is a right choice, and the list is the same.";
        }
        return device.groups().stream().allMatch(group -> group.losers().isEmpty())
                ? "No two threads wrote different values to one cell, so the list is exactly the device's."
                : compareLinks(w, result);
    }

    private String compareLinks(VertexPhrases w, Diagram.Sets result) {
        Ints places = Ints.from(IntStream.range(0, result.groups().size())
                .filter(place -> result.groups().get(place).id()
                        != device.groups().get(place).id()));
        if (places.isEmpty()) {
            return "The same offers survive as on the device, so the list is exactly the device's. Under another"
                    + " schedule, other offers would stand in the same places with the same labels.";
        }
        return singularOrPlural(places.size(), "Cell ", "Cells ") + sets(w, result, places)
                + singularOrPlural(places.size(), " survives", " survive")
                + " where the device has " + sets(w, device, places)
                + ". Only the ids differ: the labels, the members and the order of the sets are the same.";
    }

    private static String sets(VertexPhrases w, Diagram.Sets list, Ints places) {
        return w.list(
                places.size(), index -> list.groups().get(places.get(index)).cell());
    }
}
