package lexstep.trace;

import java.util.List;

/**
 * What a search wants Predict to ask.
 *
 * @param group what it calls one of its groups: "set", "class" or "bucket"
 * @param questions for each phase, the kinds to ask before it, in order
 */
public record QuestionsByPhase(String group, List<List<Question.Kind>> questions) {
    /** Returns the questions by phase of a search that picks in one phase, and splits its groups in the next. */
    public static QuestionsByPhase pickThenSplit(String group) {
        return new QuestionsByPhase(group, List.of(List.of(Question.Kind.NEXT), List.of(Question.Kind.SPLIT)));
    }
}
