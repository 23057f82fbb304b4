package lexstep.trace.quiz;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lexstep.trace.Question;

/** The questions of one run that have been answered or skipped, and are therefore not asked again. Immutable. */
public final class SettledQuestions {
    public static final SettledQuestions NONE = new SettledQuestions(Set.of());

    private final Set<Key> settled;

    private record Key(int step, Question.Kind kind) {
        Key(Question question) {
            this(question.step(), question.kind());
        }
    }

    private SettledQuestions(Set<Key> settled) {
        this.settled = settled;
    }

    public SettledQuestions with(Question question) {
        Set<Key> more = new HashSet<>(settled);
        more.add(new Key(question));
        return new SettledQuestions(more);
    }

    /** Returns those that were asked on the way to a step, so that the later ones are open again. */
    public SettledQuestions upTo(int step) {
        Set<Key> kept = new HashSet<>(settled);
        kept.removeIf(key -> key.step() > step);
        return new SettledQuestions(kept);
    }

    public boolean isEmpty() {
        return settled.isEmpty();
    }

    /** Returns those of the questions that are still to be asked. */
    public List<Question> stillOpen(List<Question> questions) {
        return questions.stream()
                .filter(question -> !settled.contains(new Key(question)))
                .toList();
    }
}
