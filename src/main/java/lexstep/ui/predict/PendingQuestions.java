package lexstep.ui.predict;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexstep.trace.Question;
import lexstep.trace.Trace;
import lexstep.ui.model.StepLoader;

/** The questions that are still to be asked. Finding the next one runs ahead, off the UI thread. */
final class PendingQuestions {
    private static final Stop UNKNOWN = new Stop(0, 0, List.of());

    private final StepLoader stepLoader;

    private final Set<Key> settled = new HashSet<>();
    private Stop known = UNKNOWN;

    /** The first step after {@code from} that has questions; if there is none, the one beyond the last. */
    record Stop(int from, int step, List<Question> questions) {}

    private record Key(int step, Question.Kind kind) {
        Key(Question question) {
            this(question.step(), question.kind());
        }
    }

    PendingQuestions(StepLoader stepLoader) {
        this.stepLoader = stepLoader;
    }

    /** Opens the questions beyond a step again, and forgets what was known of the run. */
    void reopenAfter(int step) {
        settled.removeIf(key -> key.step() > step);
        known = UNKNOWN;
    }

    boolean hasSettledAny() {
        return !settled.isEmpty();
    }

    /** Returns where the run must stop after a step, if that is known yet. */
    Optional<Stop> stopAfter(int step) {
        return Optional.of(known).filter(stop -> stop.from() <= step && step < stop.step());
    }

    /** Finds the stop after a step, and then runs the action, unless the run has changed. */
    void lookAfter(int step, Runnable then) {
        Set<Key> passed = Set.copyOf(settled);
        stepLoader.ask("Looking for the next question", trace -> search(trace, step, passed), stop -> {
            know(stop);
            then.run();
        });
    }

    /** Strikes a question off, so that it is never asked again, and returns the next one before the same step. */
    Optional<Question> settle(Question question) {
        settled.add(new Key(question));
        know(known);
        return known.questions().stream()
                .filter(next -> next.step() == question.step())
                .findFirst();
    }

    /** A stop whose last question has been settled is no stop any more. */
    private void know(Stop stop) {
        List<Question> left = without(settled, stop.questions());
        boolean spent = left.isEmpty() && !stop.questions().isEmpty();
        known = new Stop(spent ? stop.step() : stop.from(), stop.step(), left);
    }

    private static Stop search(Trace trace, int from, Set<Key> passed) {

        int size = trace.outline().size();
        for (int step = from + 1; step < size; step++) {
            List<Question> questions = without(passed, trace.questionsBefore(step));
            if (!questions.isEmpty()) {
                return new Stop(from, step, questions);
            }
        }
        return new Stop(from, size, List.of());
    }

    private static List<Question> without(Set<Key> passed, List<Question> questions) {
        return questions.stream()
                .filter(question -> !passed.contains(new Key(question)))
                .toList();
    }
}
