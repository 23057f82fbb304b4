package lexstep.figure.order;

import java.util.OptionalInt;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.figure.parts.Style;
import lexstep.trace.Notation;

/**
 * What a card says about one property of the typed order.
 *
 * @param title the property's name
 * @param outcome whether the order has the property
 * @param reason why the order lacks the property, or else the property's definition
 */
public record PropertyAnswer(String title, Outcome outcome, String reason) {
    /** Whether an order has a property. */
    public enum Outcome {
        UNKNOWN,
        RIGHT_SO_FAR,
        YES,
        /** The order is right when read from its end, and the textbook notation, which reads it that way, is in use. */
        YES_AS_SIGMA,
        /**
         * The order is right only when read from its end, but the paper's notation, which reads it forwards, is in use.
         */
        ONLY_BACKWARDS,
        NO,
        /**
         * The order is not a PEO in the paper's direction, which does not count as a mistake in the textbook notation.
         */
        NOT_FORWARDS,
        /** The question is put aside, because the order is being played in the elimination game. */
        NOT_ASKED,
        /** The order is no PEO, but in the elimination game it is judged by its fill, which the title gives. */
        SCORE,
        /** The order adds fill, but no more than LEX M's does. */
        GOOD_SCORE
    }

    public static PropertyAnswer about(Property property, OrderAssessment assessment, Notation notation) {
        String title = notation.title(property);
        if (assessment.backwards().contains(property)) {
            return new PropertyAnswer(
                    title,
                    notation.either(Outcome.ONLY_BACKWARDS, Outcome.YES_AS_SIGMA),
                    "The search visits these vertices from the last to the first, which is how most textbooks write its order σ.");
        }
        return assessment
                .mistake(property)
                .map(wrong -> {
                    String why = wrong.witness().sentence();
                    if (assessment.counts(wrong, notation)) {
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
                .orElseGet(() -> new PropertyAnswer(title, withoutMistake(assessment), definition(property)));
    }

    /**
     * Says whether the order is a PEO in the sense of most textbooks, that is, whether eliminating in this order adds
     * no fill edge.
     */
    public static PropertyAnswer aboutElimination(OrderAssessment assessment, Notation notation, OptionalInt lexM) {
        String title = notation.eliminationTitle();
        int fill = assessment.elimination().map(game -> game.fill().size()).orElse(0);
        if (fill > 0 && assessment.state() != OrderAssessment.State.UNREADABLE) {
            return new PropertyAnswer(
                    title,
                    Outcome.NO,
                    assessment
                                    .againstElimination()
                                    .map(witness -> witness.sentence() + " ")
                                    .orElse("") + "The order adds " + Style.count(fill, "fill edge", "fill edges")
                            + (assessment.state() == OrderAssessment.State.PARTIAL ? " so far." : ".")
                            + (lexM.isEmpty()
                                    ? ""
                                    : " The search LEX M finds one that adds "
                                            + (lexM.getAsInt() == 0 ? "none" : lexM.getAsInt()) + "."));
        }
        Outcome outcome = assessment.elimination().isEmpty() && assessment.state() == OrderAssessment.State.PARTIAL
                ? Outcome.UNKNOWN
                : withoutMistake(assessment);
        return assessment
                .againstElimination()
                .map(witness -> new PropertyAnswer(title, Outcome.NO, witness.sentence()))
                .orElse(
                        new PropertyAnswer(
                                title,
                                outcome,
                                "As in most textbooks: each vertex's later neighbours form a clique, so eliminating in this order adds no edge."));
    }

    /** Returns the card of a property while the elimination game is played, in which lacking it is no mistake. */
    public static PropertyAnswer putAside(Property property, Notation notation) {
        return new PropertyAnswer(notation.title(property), Outcome.NOT_ASKED, "");
    }

    /** Like {@link #aboutElimination}, but for the game, whose aim is little fill: an order with fill gets a score. */
    public static PropertyAnswer aboutGame(OrderAssessment assessment, Notation notation, OptionalInt lexM) {
        PropertyAnswer answer = aboutElimination(assessment, notation, lexM);
        int fill = assessment.elimination().map(game -> game.fill().size()).orElse(0);
        if (answer.outcome() != Outcome.NO || fill == 0) {
            return answer;
        }
        String score = Style.count(fill, "fill edge", "fill edges");
        String reason = answer.reason();
        if (assessment.state() != OrderAssessment.State.COMPLETE) {
            return new PropertyAnswer(score + " so far", Outcome.SCORE, reason);
        }
        int lead = lexM.orElse(-1) - fill;
        return lead < 0
                ? new PropertyAnswer(score, Outcome.SCORE, reason)
                : new PropertyAnswer(score + (lead > 0 ? ": beats LEX M" : ", like LEX M"), Outcome.GOOD_SCORE, reason);
    }

    /** Tells whether the card is coloured as a success. */
    public boolean isGood() {
        return outcome == Outcome.YES || outcome == Outcome.YES_AS_SIGMA || outcome == Outcome.GOOD_SCORE;
    }

    public String heading() {
        return switch (outcome) {
            case UNKNOWN, NOT_ASKED -> title + "?";
            case SCORE -> title;
            case GOOD_SCORE -> "✓ " + title;
            case RIGHT_SO_FAR -> title + ": no mistake so far";
            case YES -> "✓ " + title + ": yes";
            case YES_AS_SIGMA -> "✓ " + title + ": yes, as σ";
            case ONLY_BACKWARDS -> title + ": only backwards";
            case NOT_FORWARDS -> title + ": no";
            case NO -> "✗ " + title + ": no";
        };
    }

    private static Outcome withoutMistake(OrderAssessment assessment) {
        return switch (assessment.state()) {
            case EMPTY, UNREADABLE -> Outcome.UNKNOWN;
            case PARTIAL -> Outcome.RIGHT_SO_FAR;
            case COMPLETE -> Outcome.YES;
        };
    }

    /**
     * Returns a property's definition. It uses x, y and z instead of the paper's a to d, which most small graphs use as
     * names.
     */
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
