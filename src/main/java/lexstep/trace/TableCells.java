package lexstep.trace;

import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;

/** Makes the cells of an {@link ArrayTable} whose values do not refer to a set. */
public final class TableCells {
    private TableCells() {}

    /** Returns a cell that shows a number or a text. */
    public static Cell of(Object value, Mark mark) {
        return new Cell(value.toString(), VertexGroup.NONE, mark);
    }

    /** Returns an unmarked cell that shows a number or a text. */
    public static Cell of(Object value) {
        return of(value, Mark.PLAIN);
    }

    /** Returns the mark WRITTEN if the cell has just been written, and otherwise PLAIN. */
    public static Mark written(boolean written) {
        return written ? Mark.WRITTEN : Mark.PLAIN;
    }

    /** Returns a cell that holds a vertex, which is drawn in a disc. */
    public static Cell vertex(VertexPhrases words, int vertex, Mark mark) {
        return new Cell(words.shortName(vertex), VertexGroup.NONE, vertex, mark);
    }
}
