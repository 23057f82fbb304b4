package lexstep.trace;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * The shape of a {@link Stage}: all that the timeline, Predict and the exports know of it.
 *
 * @param title such as "PEO test"
 * @param mark a word for the timeline; empty if the stage info before it speaks for both
 * @param size the number of its steps
 * @param phases the steps of one iteration, if it is made of iterations; otherwise empty
 * @param quiz what Predict asks before its steps
 * @param landmarks tells by its index whether going by iterations stops at a step
 */
public record StageInfo(String title, String mark, int size, List<String> phases, Quiz quiz, IntPredicate landmarks) {
    /** Makes a stage info whose landmarks are the ends of its iterations, or else its first step. */
    public StageInfo(String title, String mark, int size, List<String> phases, Quiz quiz) {
        this(
                title,
                mark,
                size,
                phases,
                quiz,
                index -> phases.isEmpty() ? index == 0 : (index + 1) % phases.size() == 0);
    }

    /** Returns a stage info of one step, with no question. */
    public static StageInfo single(String title, String mark) {
        return new StageInfo(title, mark, 1, List.of(), Quiz.NONE);
    }
}
