package lexstep.trace;

import lexstep.trace.ArrayTable.Cell;
import lexstep.trace.ArrayTable.Mark;

/** Makes the cells of a table that name no set. */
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

    /** Returns the mark of a cell that has just been written, or has not. */
    public static Mark written(boolean written) {
        return written ? Mark.WRITTEN : Mark.PLAIN;
    }

    /** Returns a cell that holds a vertex, which is drawn in a disc. */
    public static Cell vertex(VertexPhrases words, int vertex, Mark mark) {
        return new Cell(words.tag(vertex), VertexGroup.NONE, vertex, mark);
    }
}
