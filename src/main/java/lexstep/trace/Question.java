package lexstep.trace;

import java.util.function.Function;
import lexstep.graph.Ints;

/**
 * A question that the Predict mode asks the student before a step is shown.
 *
 * @param kind what is asked
 * @param step the number of the step that it comes before
 * @param backdrop the step to draw while the question is open. Its narration is the question, and it does not reveal
 *     the answer.
 * @param subject the vertex that the question is about, or {@code Graph.NONE}
 * @param choices what can be clicked: vertices, the ids of the backdrop's groups, or 1 and 0 for yes and no
 * @param solution the right answer, or the most complete one if several are right
 * @param marking the function that judges an answer, which it gets as distinct choices in ascending order
 */
public record Question(
        Kind kind,
        int step,
        Step backdrop,
        int subject,
        Ints choices,
        Ints solution,
        Function<Ints, Feedback> marking) {
    /** The answer "yes". */
    public static final Ints YES = Ints.of(1);

    /** The answer "no". */
    public static final Ints NO = Ints.of(0);

    /** Judges the choices that were clicked, in any order; the empty list is the answer "none". */
    public Feedback judge(Ints answer) {
        return marking.apply(Ints.from(answer.stream().distinct().sorted()));
    }

    /**
     * Returns this question with the rule of the step that it asks about, since that is the rule to apply. The rule is
     * held back where it would give the answer away: one says which set comes next, and the other appears only if there
     * is a fill edge.
     */
    Question withRuleOf(Step coming) {
        boolean givesAway = kind == Kind.NEXT || kind == Kind.FILL;
        return new Question(
                kind,
                step,
                backdrop.withRule(givesAway ? "" : RuleSentences.withoutRings(coming.rule())),
                subject,
                choices,
                solution,
                marking);
    }

    /** What an answer is made of. */
    public enum Target {
        VERTICES,
        SETS,
        YES_OR_NO
    }

    /** The kinds of question. */
    public enum Kind {
        NEXT("Next vertex", Target.VERTICES, Clicks.SOME),
        ENQUEUE("Who joins the queue", Target.VERTICES, Clicks.ANY),
        SPLIT("Sets that split", Target.SETS, Clicks.ANY),
        EMPTY("Sets that run empty", Target.SETS, Clicks.ANY),
        PARENT("Parent", Target.VERTICES, Clicks.AT_MOST_ONE),
        PASSES("Pass or fail", Target.YES_OR_NO, Clicks.ONE),
        FILL("Fill edges", Target.VERTICES, Clicks.ANY),
        NEW_CLIQUE("A new clique or not", Target.YES_OR_NO, Clicks.ONE),
        TAKEN("Next independent vertex", Target.VERTICES, Clicks.ONE),
        COVERED("Who is covered", Target.VERTICES, Clicks.ANY),
        SOURCE("Source of a module", Target.VERTICES, Clicks.ONE),
        RIGHT_PART("How a class splits", Target.VERTICES, Clicks.SOME),
        FORCED("Forced arc", Target.YES_OR_NO, Clicks.ONE);

        private final String title;
        private final Target target;
        private final Clicks clicks;

        Kind(String title, Target target, Clicks clicks) {
            this.title = title;
            this.target = target;
            this.clicks = clicks;
        }

        /** Returns the name in the score. */
        public String title() {
            return title;
        }

        public Target target() {
            return target;
        }

        /** Tells whether an answer can have several clicks, and so has to be confirmed. */
        public boolean takesSeveral() {
            return clicks == Clicks.SOME || clicks == Clicks.ANY;
        }

        /** Tells whether "none" is offered as an answer. */
        public boolean offersNone() {
            return clicks == Clicks.AT_MOST_ONE || clicks == Clicks.ANY;
        }

        /** Puts the answer to a question of yes or no into words. */
        public String spell(boolean yes) {
            if (this == PASSES) {
                return yes ? "it passes" : "it fails";
            }
            return yes ? "yes" : "no";
        }
    }

    /** How many choices an answer has. SOME means one or more, and ANY means zero or more. */
    private enum Clicks {
        ONE,
        AT_MOST_ONE,
        SOME,
        ANY
    }
}
