package lexstep.trace.quiz;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexstep.trace.Feedback;
import lexstep.trace.Question;
import lexstep.trace.Question.Kind;

/** The answers of one run so far. Only the first answer to a question counts, so stepping back earns nothing. */
public final class Score {
    /** Nothing has been asked yet. */
    public static final Score EMPTY = new Score(Map.of());

    private final Map<Asked, Boolean> answers;

    private Score(Map<Asked, Boolean> answers) {
        this.answers = answers;
    }

    /** Returns the score with one more answer. */
    public Score with(Question question, Feedback feedback) {
        Map<Asked, Boolean> more = new HashMap<>(answers);
        more.putIfAbsent(new Asked(question.step(), question.kind()), feedback.right());
        return new Score(more);
    }

    /** Returns the score of the questions that were asked on the way to a step. */
    public Score upTo(int step) {
        Map<Asked, Boolean> kept = new HashMap<>(answers);
        kept.keySet().removeIf(asked -> asked.step() > step);
        return new Score(kept);
    }

    /** Returns a tally for each kind of question that has been answered. */
    public List<Tally> byKind() {
        return Arrays.stream(Kind.values())
                .map(kind -> tally(kind.title(), List.of(kind)))
                .filter(tally -> tally.asked() > 0)
                .toList();
    }

    public Tally total() {
        return tally("Total", List.of(Kind.values()));
    }

    /** Returns the total in words. */
    public String headline() {
        return answers.isEmpty() ? "No answers yet" : total().fraction() + " right";
    }

    private Tally tally(String title, List<Kind> kinds) {
        List<Boolean> marks = answers.entrySet().stream()
                .filter(answer -> kinds.contains(answer.getKey().kind()))
                .map(Map.Entry::getValue)
                .toList();
        return new Tally(title, (int) marks.stream().filter(right -> right).count(), marks.size());
    }

    /** The number of right answers and the number of questions asked, under a title. */
    public record Tally(String title, int right, int asked) {
        /** Returns the two numbers in words, such as "3 of 4". */
        public String fraction() {
            return right + " of " + asked;
        }
    }

    private record Asked(int step, Kind kind) {}
}
