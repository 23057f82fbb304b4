package lexstep.lab.lanes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.device.McsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.DeviceMemories;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;

/**
 * Simulates one launch of parallel MCS thread by thread, and compares the result with the device's.
 *
 * @param step the step of a kernel
 * @param before the device's memory before the launch
 * @param after the device's memory after the launch
 */
public record McsLanes(Graph graph, VertexPhrases words, Step step, McsMemory before, McsMemory after) {
    /** Runs the step's kernel under a seeded schedule. */
    public ThreadLanes shuffled(long seed) {
        CompiledPseudocode code = CompiledPseudocode.of(Pseudocode.named("mcsKernel" + kernel()));
        Ints threads = Ints.from(IntStream.range(0, graph.vertexCount()).filter(before::active));
        Ints leading = Ints.from(
                threads.stream().filter(x -> kernel() == 1 ? after.adjRow(x) : after.label(x) == after.largest()));
        Ints shown = LaneThreadPicker.of(kernel() == 1 ? Ints.of(step.current()) : Ints.EMPTY, leading, threads);
        return new LaneRunner(
                        () -> new KernelLaunch(
                                code.program(),
                                code.function(),
                                DeviceMemories.of(graph, before, time()),
                                time(),
                                true,
                                threads),
                        shown,
                        true,
                        new CellNames(graph.vertexCount(), words, Optional.empty(), false),
                        access -> code.ranBy(List.of(access)),
                        (launch, crash) -> ending(launch))
                .shuffled(LaneThreadPicker.introduce(words, step.phase(), shown, threads.size()), seed);
    }

    private int kernel() {
        return Pseudocode.KERNELS.indexOf(step.phase()) + 1;
    }

    private int time() {
        return step.iteration() - 1;
    }

    private LaneRunner.Ending ending(KernelLaunch launch) {
        SimulatedMemory memory = launch.memory();
        Diagram.Sets device = step.diagram().asSets().orElseThrow();
        int chosen = Trial.chosen(memory, time() + 1);
        boolean agrees = launch.threads().stream().allMatch(x -> memory.get(KernelArray.LABEL, x) == after.label(x))
                && memory.get(KernelArray.LARGEST, time()) == after.largest()
                && (chosen == device.chosen() || device.contenders().contains(chosen));
        Diagram.Sets result = device.with(device.groups(), device.contenders(), chosen);
        return new LaneRunner.Ending(
                words.narrate(
                        "After " + step.phase() + (agrees ? " · an equivalent result" : " · a different result"),
                        w -> agrees
                                ? compare(w, kernel(), result)
                                : "This schedule leaves other labels than the device."),
                Optional.of(result).filter(sets -> agrees),
                agrees);
    }

    private String compare(VertexPhrases w, int kernel, Diagram.Sets result) {
        if (kernel == 1) {
            return "Each thread writes only its own cells, so the labels are exactly the device's.";
        }
        if (kernel == 2) {
            return "An atomic maximum comes out the same in any order: the cell holds " + after.largest()
                    + ", as on the device.";
        }
        if (result.contenders().size() <= 1) {
            return "There is no race for current, so the result is exactly the device's.";
        }
        return w.name(result.chosen()) + " wrote current last"
                + (result.chosen() == after.current()
                        ? ", as on the device"
                        : ", where the device had " + w.name(after.current()))
                + ". Any vertex with the largest label is a right choice.";
    }
}
