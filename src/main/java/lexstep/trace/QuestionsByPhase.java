package lexstep.trace;

import java.util.List;

/**
 * The kinds of question that the Predict mode asks during a search.
 *
 * @param group the search's word for one of its groups: "set", "class" or "bucket"
 * @param questions for each phase, the kinds to ask before it, in order
 */
public record QuestionsByPhase(String group, List<List<Question.Kind>> questions) {
    /** Returns the questions for a search that picks a vertex in one phase and splits its groups in the next. */
    public static QuestionsByPhase pickThenSplit(String group) {
        return new QuestionsByPhase(group, List.of(List.of(Question.Kind.NEXT), List.of(Question.Kind.SPLIT)));
    }
}
