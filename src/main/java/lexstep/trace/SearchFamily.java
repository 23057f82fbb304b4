package lexstep.trace;

/**
 * How a search ranks the vertices, which decides what the rest of a run may conclude from its order. The searches of one
 * family can find exactly the same orders, so a search that ranks in a new way needs a new constant.
 */
public enum SearchFamily {
    /** Vertices are ranked by labels to which each visited neighbour is appended. Fill edges then come from LEX M. */
    LEXBFS("LexBFS", true),
    /** Vertices are ranked by the number of their visited neighbours. Fill edges then come from MCS-M. */
    MCS("MCS", true),
    /** Vertices wait in a plain queue. The order can fail the PEO test although the graph is chordal. */
    BFS("BFS", false);

    private final String title;
    private final boolean decidesChordality;

    SearchFamily(String title, boolean decidesChordality) {
        this.title = title;
        this.decidesChordality = decidesChordality;
    }

    /** Returns the name by which the narration calls its orders, as in "this BFS order". */
    public String title() {
        return title;
    }

    /** Tells whether the order passes the PEO test on every chordal graph, so that a failure is a proof. */
    public boolean decidesChordality() {
        return decidesChordality;
    }
}
