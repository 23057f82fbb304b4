package lexstep.trace;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Describes a {@link Stage} without its steps. This is all that the timeline, Predict and the exports know about it.
 *
 * @param title the stage's name, such as "PEO test"
 * @param mark a word that labels the stage on the timeline; empty if the previous stage's label covers this one too
 * @param size the number of its steps
 * @param phases the names of the steps of one iteration, if the stage is made of iterations; otherwise empty
 * @param quiz what Predict asks before its steps
 * @param landmarks tells, by a step's index, whether playing by whole iterations stops at that step
 */
public record StageInfo(String title, String mark, int size, List<String> phases, Quiz quiz, IntPredicate landmarks) {
    /** Describes a stage whose landmarks are the ends of its iterations or, if it has none, its first step. */
    public StageInfo(String title, String mark, int size, List<String> phases, Quiz quiz) {
        this(
                title,
                mark,
                size,
                phases,
                quiz,
                index -> phases.isEmpty() ? index == 0 : (index + 1) % phases.size() == 0);
    }

    /** Describes a stage that has one step and no questions. */
    public static StageInfo single(String title, String mark) {
        return new StageInfo(title, mark, 1, List.of(), Quiz.NONE);
    }
}
