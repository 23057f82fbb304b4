package lexstep.trace.followup.cliquetree;

import lexstep.trace.Notation;
import lexstep.trace.Phase;
import lexstep.trace.RuleSentences;

/** The phases of LEX M and MCS-M, with their rules. */
final class FillPhases {
    static final Phase START = new Phase(
            "fill-start",
            "A fill is a set of added edges that makes the graph chordal, and the search finds it as it goes.");

    static final Phase MINIMAL = new Phase(
            "fill",
            "A fill makes the graph chordal, and it is minimal if leaving out any one of its edges opens a hole.");

    private FillPhases() {}

    static Phase visit(boolean usesWeights) {
        return new Phase(
                "fill-visit",
                "Visit "
                        + (usesWeights ? "any vertex with the largest weight." : RuleSentences.ANY_WITH_LARGEST_LABEL));
    }

    /** The rank is the word "label" or "weight". */
    static Phase reach(String rank) {
        return new Phase(
                "fill-path",
                "The visited vertex gets a fill edge to u if it reaches u through unvisited vertices whose " + rank
                        + "s are smaller than u's.");
    }

    static Phase promote(boolean usesWeights, Notation notation) {
        String gain = usesWeights
                ? "The visited vertex's unvisited neighbours gain 1 in weight"
                : RuleSentences.append(notation);
        return new Phase("fill-promote", gain + ", and fill edges count as edges.");
    }
}
