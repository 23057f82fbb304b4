package lexstep.trace;

import java.util.List;
import java.util.function.IntFunction;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Arrays with one column a vertex.
 *
 * @param title such as "Device memory"
 * @param columns what a column is, such as "thread x"
 * @param rows at most five
 * @param leading the columns that the step is about, which come first when not all fit
 */
public record ArrayTable(String title, String columns, List<Row> rows, Ints leading) {
    public ArrayTable leading(Ints other) {
        return new ArrayTable(title, columns, rows, other);
    }

    /** An array: its name, of at most 20 characters, and its cell for each vertex, made when it is looked at. */
    public record Row(String name, IntFunction<Cell> cells) {}

    /**
     * One value.
     *
     * @param text the value, with vertices by their tags; empty if the cell holds nothing of meaning
     * @param set the id of the set that the value names, or {@link VertexGroup#NONE}
     * @param vertex the vertex that the value is, or {@code Graph.NONE}
     * @param mark what has just happened to it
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
