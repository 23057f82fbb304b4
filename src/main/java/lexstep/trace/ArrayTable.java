package lexstep.trace;

import java.util.List;
import java.util.function.IntFunction;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * The contents of the memory panel: an algorithm's arrays, as a table with one column for each vertex.
 *
 * @param title the panel's title, such as "Device memory"
 * @param columns what a column stands for, such as "thread x"
 * @param rows one row for each array, and at most five
 * @param leading the columns that the step is about, which come first when not all fit
 */
public record ArrayTable(String title, String columns, List<Row> rows, Ints leading) {
    public ArrayTable leading(Ints other) {
        return new ArrayTable(title, columns, rows, other);
    }

    /** One array. Its name has at most 20 characters. Its cell for a vertex is made only when that cell is shown. */
    public record Row(String name, IntFunction<Cell> cells) {}

    /**
     * One value in the table.
     *
     * @param text the value as text, in which vertices appear by their short names; empty if the cell holds nothing
     *     meaningful
     * @param set the id of the set that the value refers to, or {@link VertexGroup#NONE}
     * @param vertex the vertex that the value refers to, or {@code Graph.NONE}
     * @param mark what has just happened to the cell
     */
    public record Cell(String text, int set, int vertex, Mark mark) {
        public static final Cell BLANK = new Cell("", VertexGroup.NONE, Mark.PLAIN);

        /** Makes a cell that holds no vertex. */
        public Cell(String text, int set, Mark mark) {
            this(text, set, Graph.NONE, mark);
        }
    }

    /** What has just happened to a cell. */
    public enum Mark {
        PLAIN,
        WRITTEN,
        /** The write lost a race: the text is what the thread tried to write. */
        LOST,
        /** The value fails a test. */
        WRONG
    }
}
