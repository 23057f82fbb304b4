package lexstep.ui.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import lexstep.algorithm.Verdict;
import lexstep.figure.compare.CompareSlide.Cost;
import lexstep.trace.Narration;
import lexstep.trace.Step;
import lexstep.trace.VertexPhrases;

/** Says how two runs agree or differ at the steps that are shown. Side 0 is the left, and side 1 the right. */
final class ComparisonNarration {
    private final int vertices;
    private final VertexPhrases words;
    private final List<Cost> costs;
    private final List<Step> steps;

    ComparisonNarration(int vertices, VertexPhrases words, List<Cost> costs, List<Step> steps) {
        this.vertices = vertices;
        this.words = words;
        this.costs = costs;
        this.steps = steps;
    }

    /** Returns the narration for a {@linkplain StepPair#number position} of the comparison. */
    Narration at(int number, Optional<FirstDifference> firstDifference) {
        if (number > vertices) {
            return new Narration("Verdict · after the PEO test", verdicts() + " " + bothSides(this::costSentence));
        }
        if (firstDifference.isEmpty()) {
            return inAgreement(number, "The two orders are the same to the end.");
        }
        int agreed = firstDifference.get().agreed();
        String iteration = "iteration " + (agreed + 1);
        if (number < agreed) {
            return inAgreement(number, "The orders first differ in " + iteration + ": press D to go there.");
        }
        if (number == agreed) {
            return new Narration(
                    "The first difference · the vertex of " + iteration,
                    bothSides(side ->
                            choiceSentence(side, firstDifference.get().picks().get(side))));
        }
        return new Narration(
                words.heading(number, "on their own ways"), visits() + " The orders part in " + iteration + ".");
    }

    private Narration inAgreement(int number, String outlook) {
        return number == 0
                ? new Narration(
                        "Start · two runs on one graph", "Each step takes both through one whole iteration. " + outlook)
                : new Narration(words.heading(number, "the same so far"), visits() + " " + outlook);
    }

    private String visits() {
        return steps.get(0).current() == steps.get(1).current()
                ? "Both visit " + visited(0) + "."
                : bothSides(side -> name(side) + " visits " + visited(side) + ".");
    }

    private String choiceSentence(int side, ChosenVertex pick) {
        String rival = words.name(pick.rival());
        return name(side) + " takes " + words.name(pick.taken())
                + pick.objection()
                        .map(why -> " and cannot take " + rival + ": " + why)
                        .orElse(", which wins a tie with " + rival + ".");
    }

    private String verdicts() {
        Optional<Boolean> left = isChordal(0);
        if (left.isPresent() && left.equals(isChordal(1))) {
            return "Both find that the graph is " + (left.get() ? "chordal." : "not chordal.");
        }
        return bothSides(side -> name(side)
                + isChordal(side)
                        .map(chordal -> " finds that the graph is " + (chordal ? "chordal." : "not chordal."))
                        .orElse(" has an order that fails the test, which proves nothing."));
    }

    private Optional<Boolean> isChordal(int side) {
        return steps.get(side).diagram().proof().map(Verdict.Chordal.class::isInstance);
    }

    private String costSentence(int side) {
        Cost cost = costs.get(side);
        String how = cost.algorithm().isParallel() ? "in the time of %,d" : "one after another";
        return name(side)
                + String.format(
                        Locale.ROOT,
                        " took %,d steps, " + how + ".",
                        cost.total().work(),
                        cost.total().time());
    }

    private String name(int side) {
        if (costs.get(0).algorithm() == costs.get(1).algorithm()) {
            return side == 0 ? "The left run" : "The right run";
        }
        return costs.get(side).algorithm().title();
    }

    private String visited(int side) {
        return words.name(steps.get(side).current());
    }

    private static String bothSides(IntFunction<String> sentence) {
        return sentence.apply(0) + " " + sentence.apply(1);
    }
}
