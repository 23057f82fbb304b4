package lexstep.trace.parallel;

import static lexstep.trace.TableCells.written;

import java.util.List;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.TableCells;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/** Turns the device's memory after a launch into the table of the memory panel, with one column for each thread. */
final class LexBfsTable {
    private final LexBfsLaunch launch;
    private final LexBfsMemory memory;
    private final SetNames names;
    private final int kernel;

    LexBfsTable(LexBfsLaunch launch, SetNames names) {
        this.launch = launch;
        this.names = names;
        memory = launch.after();
        kernel = launch.kernel();
    }

    ArrayTable table(VertexPhrases words) {
        String row = launch.n() == 0 ? "[c][x]" : "[" + words.shortName(launch.current()) + "][x]";
        List<Row> rows = List.of(
                new Row("Adj" + row, x -> TableCells.of(memory.adjRow(x) ? 1 : 0)),
                new Row("label[x]", this::label),
                new Row("next_label[label[x]]", this::successor),
                new Row("next_label" + row, this::nextLabelInRow),
                new Row("counter" + row, this::counterInRow));
        return new ArrayTable(
                "Device memory", "thread x", rows, launch.n() == 0 ? Ints.EMPTY : Ints.of(launch.current()));
    }

    private Cell label(int x) {
        return memory.active(x) ? set(memory.label(x), written(kernel == 3 && launch.isNeighbour(x))) : Cell.BLANK;
    }

    private Cell successor(int x) {
        if (!memory.active(x)) {
            return Cell.BLANK;
        }
        if (kernel == 2 && launch.isNeighbour(x)) {
            return set(launch.candidate(x), launch.won(x) ? Mark.WRITTEN : Mark.LOST);
        }
        return set(memory.nextLabel(memory.label(x)), written(kernel == 4 && launch.jumped(x)));
    }

    private Cell nextLabelInRow(int x) {
        if (holdsFirstSet(x)) {
            return set(
                    memory.nextLabelRow(x),
                    written(kernel == 2 && !launch.neighbours().isEmpty()));
        }
        if (kernel < 2 || !launch.isNeighbour(x)) {
            return Cell.BLANK;
        }
        boolean written = kernel == 2 || (kernel == 4 && launch.jumped(x));
        return set(memory.nextLabelRow(x), holdsNewSet(x) ? written(written) : Mark.LOST);
    }

    private Cell counterInRow(int x) {
        if (holdsFirstSet(x)) {
            return TableCells.of(
                    memory.counterRow(x), written(kernel == 1 || (kernel == 3 && memory.counterRow(x) == 1)));
        }
        return holdsNewSet(x) ? TableCells.of(memory.counterRow(x), written(kernel == 3)) : Cell.BLANK;
    }

    /** The set that all vertices begin in is stored in the start vertex's row, in that vertex's own column. */
    private boolean holdsFirstSet(int x) {
        return launch.iteration() <= 1 && x == launch.current();
    }

    private boolean holdsNewSet(int x) {
        return kernel >= 2
                && launch.isNeighbour(x)
                && (kernel == 2 ? launch.won(x) : memory.label(x) == launch.candidate(x));
    }

    private Cell set(int set, Mark mark) {
        return new Cell(names.name(set), set, mark);
    }
}
