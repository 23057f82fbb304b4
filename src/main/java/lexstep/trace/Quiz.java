package lexstep.trace;

import java.util.List;

/**
 * Supplies the questions that the Predict mode asks during a stage. A question that has no wrong answer is not asked.
 *
 * <p>To make a question, the trace has to run ahead of the step on screen, and the window must not reveal what it
 * finds. So while Predict is on, the window hides any live verdict, and the timeline's highlights and vertex names
 * beyond the step on screen. It shows each step {@link #withoutSpoilers}. While a question is open, it draws the
 * question's {@link Question#backdrop} and does not let the user step into the next step's threads.
 */
@FunctionalInterface
public interface Quiz {
    Quiz NONE = (trace, number) -> List.of();

    /** Returns what to ask, in this order, before a step of the stage. It blocks and fails like {@link Trace#step}. */
    List<Question> before(Trace trace, int number);

    /** Returns a step of the stage without whatever would answer the questions to come. */
    default Step withoutSpoilers(Step step) {
        return step;
    }
}
