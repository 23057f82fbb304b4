package lexstep.ui.order;

import java.util.OptionalInt;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.figure.parts.Style;
import lexstep.trace.Notation;

/**
 * What a card says.
 *
 * @param title the property's name
 * @param outcome how the order does
 * @param reason why it lacks the property, or else the definition
 */
record PropertyAnswer(String title, Outcome outcome, String reason) {
    /** How an order does. */
    enum Outcome {
        UNKNOWN,
        RIGHT_SO_FAR,
        YES,
        /** It is right when read from its end, which is the textbook's direction. */
        YES_AS_SIGMA,
        /** The same, where the notation goes the other way. */
        ONLY_BACKWARDS,
        NO,
        /** It is wrong in a direction that is not the notation's. */
        NOT_FORWARDS
    }

    static PropertyAnswer about(Property property, OrderAssessment marking, Notation notation) {
        String title = notation.title(property);
        if (marking.backwards().contains(property)) {
            return new PropertyAnswer(
                    title,
                    notation.either(Outcome.ONLY_BACKWARDS, Outcome.YES_AS_SIGMA),
                    "The search visits these vertices from the last to the first, which is how most textbooks write its order σ.");
        }
        return marking.mistake(property)
                .map(wrong -> {
                    String why = wrong.witness().sentence();
                    if (marking.counts(wrong, notation)) {
                        return new PropertyAnswer(
                                title, Outcome.NO, notation.either("", "Visiting σ from its end: ") + why);
                    }
                    return new PropertyAnswer(
                            title,
                            property == Property.PEO ? Outcome.NOT_FORWARDS : Outcome.UNKNOWN,
                            property == Property.PEO
                                    ? "The paper reads a PEO the other way round. " + why
                                    : "These are not the search's first visits. As σ, the order is marked once it is complete.");
                })
                .orElseGet(() -> new PropertyAnswer(title, withoutMistake(marking), definition(property)));
    }

    /** Marks the order as most textbooks read it, by the fill that eliminating in it adds. */
    static PropertyAnswer aboutElimination(OrderAssessment marking, Notation notation, OptionalInt lexM) {
        String title = notation.eliminationTitle();
        int fill = marking.elimination().map(game -> game.fill().size()).orElse(0);
        if (fill > 0 && marking.state() != OrderAssessment.State.UNREADABLE) {
            return new PropertyAnswer(
                    title,
                    Outcome.NO,
                    marking.againstElimination()
                                    .map(witness -> witness.sentence() + " ")
                                    .orElse("") + "The order adds " + Style.count(fill, "fill edge", "fill edges")
                            + (marking.state() == OrderAssessment.State.PARTIAL ? " so far." : ".")
                            + (lexM.isEmpty()
                                    ? ""
                                    : " The search LEX M finds one that adds "
                                            + (lexM.getAsInt() == 0 ? "none" : lexM.getAsInt()) + "."));
        }
        Outcome outcome = marking.elimination().isEmpty() && marking.state() == OrderAssessment.State.PARTIAL
                ? Outcome.UNKNOWN
                : withoutMistake(marking);
        return marking.againstElimination()
                .map(witness -> new PropertyAnswer(title, Outcome.NO, witness.sentence()))
                .orElse(
                        new PropertyAnswer(
                                title,
                                outcome,
                                "As in most textbooks: each vertex's later neighbours form a clique, so eliminating in this order adds no edge."));
    }

    String heading() {
        return switch (outcome) {
            case UNKNOWN -> title + "?";
            case RIGHT_SO_FAR -> title + ": no mistake so far";
            case YES -> "✓ " + title + ": yes";
            case YES_AS_SIGMA -> "✓ " + title + ": yes, as σ";
            case ONLY_BACKWARDS -> title + ": only backwards";
            case NOT_FORWARDS -> title + ": no";
            case NO -> "✗ " + title + ": no";
        };
    }

    private static Outcome withoutMistake(OrderAssessment marking) {
        return switch (marking.state()) {
            case EMPTY, UNREADABLE -> Outcome.UNKNOWN;
            case PARTIAL -> Outcome.RIGHT_SO_FAR;
            case COMPLETE -> Outcome.YES;
        };
    }

    /** The letters are not the paper's a to d, which most small graphs use as names. */
    private static String definition(Property property) {
        return switch (property) {
            case BFS ->
                "Property B: if x < y < z, and x is adjacent to z but not to y, then some vertex before x is adjacent to y.";
            case LEXBFS ->
                "Property LB: if x < y < z, and x is adjacent to z but not to y, then some vertex before x is adjacent to y but not to z.";
            case MCS ->
                "In its turn, each vertex has as many visited neighbours as any other unvisited vertex, or more.";
            case PEO -> "A perfect elimination order as in the paper: each vertex's left neighbours form a clique.";
        };
    }
}
