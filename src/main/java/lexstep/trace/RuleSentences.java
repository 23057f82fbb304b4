package lexstep.trace;

/** The {@linkplain Step#rule rules} that several searches have in common, so that they are worded alike. */
public final class RuleSentences {
    /** Which vertex may be visited next, as the end of a sentence. The example is the same on every graph. */
    public static final String ANY_WITH_LARGEST_LABEL =
            "any vertex whose label is largest in dictionary order: ⟨9, 2⟩ beats ⟨9⟩, which beats ⟨8, 5⟩.";

    public static final String LABELS_AND_SETS =
            "A label is a list of numbers, empty at first, and the unvisited vertices with the same label form a set.";

    public static final String WEIGHTS = "The weight of an unvisited vertex is the number of its visited neighbours.";

    private RuleSentences() {}

    /** Returns the rule for appending to labels, without a full stop, so that a search can add what follows from it. */
    public static String append(Notation notation) {
        return notation.either(
                "In iteration i of N, the visited vertex's unvisited neighbours append N − i to their labels",
                "The visited vertex's unvisited neighbours append its number to their labels");
    }

    /** Returns a rule as it reads beside a drawing on which the neighbours are not ringed. */
    public static String withoutRings(String rule) {
        return rule.replace(" (ringed)", "");
    }
}
