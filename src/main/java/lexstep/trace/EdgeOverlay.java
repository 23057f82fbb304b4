package lexstep.trace;

import java.util.List;

/** What a step adds to the drawing of the graph: edges that the graph lacks, and arrowheads. */
public record EdgeOverlay(List<Link> links) {
    public static final EdgeOverlay NONE = new EdgeOverlay(List.of());

    /** A line from one vertex to another. */
    public record Link(int from, int to, Kind kind, Emphasis emphasis) {}

    /** What a link stands for. */
    public enum Kind {
        /** An edge that is not the graph's, such as fill. */
        ADDED,
        /** An edge of the complement, which joins the pairs that the graph does not. The graph's own edges fade. */
        COMPLEMENT,
        /** A direction, given to an edge. */
        ARROW
    }

    /** How much a link matters in this step. */
    public enum Emphasis {
        /** The link was made in an earlier step. */
        SETTLED,
        /** The link is made in this step. */
        FRESH,
        /** The link shows a contradiction. */
        WRONG
    }
}
