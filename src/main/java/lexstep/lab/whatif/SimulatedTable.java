package lexstep.lab.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.lanes.CellNames;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.ArrayTable.Row;

/**
 * Turns the interpreter's memory into the table of the memory panel, with one column for each thread.
 *
 * @param marks what has happened to each cell
 */
record SimulatedTable(SimulatedMemory memory, CellNames names, Function<CellAddress, Mark> marks) {
    /** Marks one cell as wrong, if there is one. */
    static SimulatedTable blaming(Optional<CellAddress> wrong, SimulatedMemory memory, CellNames names) {
        return new SimulatedTable(memory, names, cell -> wrong.equals(Optional.of(cell)) ? Mark.WRONG : Mark.PLAIN);
    }

    ArrayTable search(Ints leading) {
        IntUnaryOperator own = x -> memory.getOr(KernelArray.ACTIVE, x, 0) == 0 ? Graph.NONE : x;
        IntUnaryOperator set = x -> memory.getOr(KernelArray.LABEL, own.applyAsInt(x), LexBfsMemory.NULL);
        return table(
                leading,
                row("label[x]", KernelArray.LABEL, own),
                row("next_label[label[x]]", KernelArray.NEXT_LABEL, set),
                row("old_next_label[x]", KernelArray.OLD_NEXT_LABEL, own),
                row("counter[label[x]]", KernelArray.COUNTER, set),
                row("active[x]", KernelArray.ACTIVE, x -> x));
    }

    ArrayTable test(Ints leading) {
        return table(
                leading,
                row("p[x]", KernelArray.P, x -> x),
                row("failed_on[x]", KernelArray.FAILED_ON, x -> x),
                row("flag", KernelArray.FLAG, x -> 0));
    }

    private static ArrayTable table(Ints leading, Row... rows) {
        return new ArrayTable("Simulated memory", "thread x", List.of(rows), leading);
    }

    private Row row(String name, KernelArray array, IntUnaryOperator index) {
        // The cells are copied now, because several Java threads may read a step, but only one may use the memory.
        List<Cell> cells = IntStream.range(0, memory.vertexCount())
                .mapToObj(x -> cell(new CellAddress(array, index.applyAsInt(x))))
                .toList();
        return new Row(name, cells::get);
    }

    private Cell cell(CellAddress cell) {
        long value = memory.get(cell);
        return value == SimulatedMemory.UNWRITTEN
                ? Cell.BLANK
                : new Cell(names.value(cell.array(), value), names.setIn(cell.array(), value), marks.apply(cell));
    }
}
