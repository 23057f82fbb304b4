package lexstep.io;

/**
 * The lines of a text that hold the graph, counted from 1.
 *
 * @param first the first of them
 * @param last the last of them, which may lie beyond the end of the text
 */
public record LineRange(int first, int last) {
    /** Refuses a range that is empty or starts before line 1. */
    public LineRange {
        if (first < 1 || last < first) {
            throw new IllegalArgumentException("No lines run from " + first + " to " + last);
        }
    }
}
