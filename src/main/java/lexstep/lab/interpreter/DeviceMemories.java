package lexstep.lab.interpreter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import lexstep.device.LexBfsMemory;
import lexstep.device.McsMemory;
import lexstep.device.PeoMemory;
import lexstep.device.backend.DeviceArray;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;

/** A simulated memory that begins as what a device returned. Cells that the device did not copy back hold no set. */
public final class DeviceMemories {
    private DeviceMemories() {}

    /** Takes the memory of parallel LexBFS before a launch at the given time. */
    public static SimulatedMemory of(Graph graph, LexBfsMemory before, int time) {
        Set<Integer> linked = Set.copyOf(before.list().toList());
        return new SimulatedMemory(graph.vertexCount(), (array, index) -> switch (array) {
            case ACTIVE -> before.active(index) ? 1 : 0;
            case LABEL -> before.label(index);
            case OLD_NEXT_LABEL -> before.oldNextLabel(index);
            case NEXT_LABEL -> linked.contains(index) ? before.nextLabel(index) : LexBfsMemory.NULL;
            case COUNTER -> linked.contains(index) ? before.counter(index) : 0;
            case WINNER -> index == time ? before.current() : DeviceArray.UNCLAIMED;
            default -> constant(graph, array, index);
        });
    }

    /** Takes the memory of parallel MCS before a launch at the given time. */
    public static SimulatedMemory of(Graph graph, McsMemory before, int time) {
        boolean sameIteration = before.order().size() > time;
        return new SimulatedMemory(graph.vertexCount(), (array, index) -> switch (array) {
            case ACTIVE -> before.active(index) ? 1 : 0;
            case LABEL -> before.label(index);
            case LARGEST -> sameIteration ? before.largest() : 0;
            case WINNER -> index == time ? before.current() : DeviceArray.UNCLAIMED;
            default -> constant(graph, array, index);
        });
    }

    /** Returns the memory before {@code preparationLNandP}. */
    public static SimulatedMemory unprepared(Graph graph, Ints order) {
        return new SimulatedMemory(
                graph.vertexCount(),
                (array, index) -> array == KernelArray.ORDER ? order.get(index) : constant(graph, array, index));
    }

    /** Returns the memory before {@code testing}. A row of LN is copied from the device when it is first read. */
    public static SimulatedMemory prepared(Graph graph, PeoMemory prepared) {
        int n = graph.vertexCount();
        Map<Integer, int[]> rows = new HashMap<>();
        IntFunction<int[]> row = x ->
                rows.computeIfAbsent(x, absent -> prepared.leftNeighbours(x).toArray());
        return new SimulatedMemory(n, (array, index) -> switch (array) {
            case LN -> Arrays.binarySearch(row.apply(index / n), index % n) >= 0 ? 1 : 0;
            case P -> prepared.parent(index);
            default -> constant(graph, array, index);
        });
    }

    /** Returns a cell that the host fills whatever the run, with the priorities of ties that go to the lowest. */
    public static long constant(Graph graph, KernelArray array, int index) {
        int n = graph.vertexCount();
        return switch (array) {
            case ADJ -> graph.adjacent(index / n, index % n) ? 1 : 0;
            case PRIORITY -> n + index;
            case FLAG -> 1;
            default -> SimulatedMemory.UNWRITTEN;
        };
    }
}
