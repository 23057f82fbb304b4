package lexstep.trace;

import java.util.List;
import lexstep.graph.Ints;

/**
 * The contents of the code panel: the pseudocode of the phase that a step has run.
 *
 * @param tabs the names of the phases that take turns, such as the four kernels
 * @param tab the index of the phase that ran, or -1 for none
 * @param lines that phase's lines. There are at most six, each of at most 44 characters including two spaces for each
 *     level of indentation.
 * @param actors what the vertices beside the lines are: "threads" or "vertices"
 * @param source the real source of the same phase, line by line; empty if there is none to show
 */
public record CodeListing(List<String> tabs, int tab, List<Line> lines, String actors, List<String> source) {
    /**
     * One line of pseudocode, with whether it is highlighted ("lit") and the vertices that ran it or that it ran for.
     */
    public record Line(int indent, String text, boolean lit, Ints ranBy) {}

    /** Returns the same code as it is before any line has run. */
    public CodeListing unlit() {
        List<Line> unlit = lines.stream()
                .map(line -> new Line(line.indent(), line.text(), false, Ints.EMPTY))
                .toList();
        return new CodeListing(tabs, tab, unlit, actors, source);
    }
}
