package lexstep.lab.interpreter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.LexBfsMemory;
import lexstep.device.McsMemory;
import lexstep.device.PeoMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.hardware.Devices;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.judge.RandomScheduler;
import lexstep.lab.judge.Trial;
import lexstep.testing.Needs;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The interpreter runs the shipped source from the start, and must leave what the device does after every launch. */
class KernelLaunchTest {
    private static final KernelProgram SHIPPED = KernelProgram.shipped();

    private static Stream<Graph> graphs() {
        return Stream.concat(
                TestGraphs.allLabelled(4),
                IntStream.range(1, 10).mapToObj(seed -> TestGraphs.random(20, 0.1 * seed, seed)));
    }

    /** Ties go by priority, so the schedule must not matter. */
    private static void launch(String kernel, SimulatedMemory memory, int time) {
        Ints threads = Ints.from(IntStream.rangeClosed(0, memory.vertexCount()));
        new RandomScheduler(time)
                .run(0, new KernelLaunch(SHIPPED, SHIPPED.kernel(kernel), memory, time, false, threads));
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "OPENCL"})
    void lexBfsAndThePeoTestLeaveTheDevicesMemory(DeviceChoice choice) {
        Needs.that(
                Devices.survey().stream().anyMatch(report -> report.kind() == choice && report.usable()),
                "an OpenCL device");
        graphs().forEach(graph -> {
            int n = graph.vertexCount();
            try (Recording<LexBfsMemory> device = Devices.recordLexBfs(graph, choice, Ties.LOWEST)) {
                SimulatedMemory memory = new Trial(SHIPPED, graph, Ties.LOWEST).start();
                for (int launch = 0; launch < 4 * n; launch++) {
                    launch(KernelProgram.KERNELS.get(launch % 4), memory, launch / 4);
                    assertSame(device.after(launch + 1), memory, (launch + 1) / 4);
                }
                launch("preparationLNandP", memory, 0);
                launch("testing", memory, 0);
                assertSame(device.peoTest(), memory);
            }
        });
    }

    private static void assertSame(LexBfsMemory device, SimulatedMemory memory, int time) {
        for (int x = 0; x < memory.vertexCount(); x++) {
            assertEquals(device.active(x) ? 1 : 0, memory.get(KernelArray.ACTIVE, x));
            assertEquals(device.label(x), memory.get(KernelArray.LABEL, x));
            assertEquals(device.oldNextLabel(x), memory.get(KernelArray.OLD_NEXT_LABEL, x));
        }
        for (int set : device.list().toArray()) {
            assertEquals(device.nextLabel(set), memory.get(KernelArray.NEXT_LABEL, set));
            // Only a watched run wipes a row of counters before it is used.
            assertEquals(device.counter(set), memory.getOr(KernelArray.COUNTER, set, 0));
        }
        assertEquals(device.order(), Trial.order(memory).slice(0, device.order().size()));
        assertEquals(device.current(), Trial.chosen(memory, time));
    }

    private static void assertSame(PeoMemory device, SimulatedMemory memory) {
        int n = memory.vertexCount();
        assertEquals(device.flag() ? 1 : 0, memory.get(KernelArray.FLAG, 0));
        IntStream.range(0, n).forEach(x -> {
            assertEquals(device.parent(x), memory.get(KernelArray.P, x));
            assertEquals(device.failedOn(x), memory.get(KernelArray.FAILED_ON, x));
            assertEquals(
                    device.leftNeighbours(x),
                    Ints.from(IntStream.range(0, n).filter(y -> memory.get(KernelArray.LN, x * n + y) == 1)));
        });
    }

    @Test
    void mcsLeavesTheDevicesMemory() {
        graphs().forEach(graph -> {
            try (Recording<McsMemory> device = Devices.recordMcs(graph, DeviceChoice.CPU, Ties.LOWEST)) {
                for (int launch = 0; launch < 3 * graph.vertexCount(); launch++) {
                    SimulatedMemory memory = DeviceMemories.of(graph, device.after(launch), launch / 3);
                    launch("mcsKernel" + (launch % 3 + 1), memory, launch / 3);
                    McsMemory after = device.after(launch + 1);
                    IntStream.range(0, graph.vertexCount())
                            .forEach(x -> assertEquals(after.label(x), memory.get(KernelArray.LABEL, x)));
                    assertEquals(after.largest(), memory.get(KernelArray.LARGEST, launch / 3));
                    assertEquals(after.current(), Trial.chosen(memory, (launch + 1) / 3));
                }
            }
        });
    }

    @Test
    void anotherThreadCanComeBetweenAReadAndAWrite() {
        KernelProgram program = KernelProgram.edited("KERNEL testing(Ints flag) { *flag += 1; }");
        SimulatedMemory memory = new SimulatedMemory(2, (array, index) -> 0);
        KernelLaunch launch = new KernelLaunch(program, program.kernel("testing"), memory, 0, true, Ints.of(1, 2, 0))
                .watching(thread -> true);
        launch.run(0, 1);
        launch.finish();
        assertThat(launch.log()).extracting(MemoryAccess::value).containsExactly(0, 0, 1, 1, 2, 1);
    }
}
