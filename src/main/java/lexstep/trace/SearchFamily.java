package lexstep.trace;

/** How a search ranks the vertices, which decides what the rest of a run may conclude from its order. */
public enum SearchFamily {
    /** Vertices are ranked by labels that list their visited neighbours, as in LexBFS. Fill edges then come from LEX M. */
    LEXICOGRAPHIC,
    /** Vertices are ranked by the number of their visited neighbours. Fill edges then come from MCS-M. */
    MAXIMUM_CARDINALITY,
    /** Vertices wait in a plain queue. The order can fail the PEO test although the graph is chordal. */
    PLAIN_BFS;

    /** Tells whether the order passes the PEO test on every chordal graph, so that a failure is a proof. */
    public boolean decidesChordality() {
        return this != PLAIN_BFS;
    }
}
