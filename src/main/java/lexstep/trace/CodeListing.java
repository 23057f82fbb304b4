package lexstep.trace;

import java.util.List;
import lexstep.graph.Ints;

/**
 * The pseudocode of a step.
 *
 * @param tabs the phases that take turns, such as the four kernels
 * @param tab the index of the one that ran, or -1 for none
 * @param lines its lines: at most six, of at most 44 characters with their indentation of two a level
 * @param actors what the vertices beside the lines are: "threads" or "vertices"
 * @param source the real source of the same phase, line by line; empty if there is none to show
 */
public record CodeListing(List<String> tabs, int tab, List<Line> lines, String actors, List<String> source) {
    /** A line, whether to light it up, and the vertices that ran it or that it ran for. */
    public record Line(int indent, String text, boolean lit, Ints ranBy) {}

    /** Returns the same code as it is before any line has run. */
    public CodeListing unlit() {
        List<Line> unlit = lines.stream()
                .map(line -> new Line(line.indent(), line.text(), false, Ints.EMPTY))
                .toList();
        return new CodeListing(tabs, tab, unlit, actors, source);
    }
}
