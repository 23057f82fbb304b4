package lexstep.ui.predict;

import java.util.List;
import java.util.Optional;
import lexstep.trace.Question;
import lexstep.trace.Trace;
import lexstep.trace.quiz.SettledQuestions;
import lexstep.ui.model.StepLoader;

/**
 * Keeps track of the questions that are still to be asked. The next one is found by running the trace ahead, off the UI
 * thread.
 */
final class PendingQuestions {
    private static final Stop UNKNOWN = new Stop(0, 0, List.of());

    private final StepLoader stepLoader;

    private SettledQuestions settled = SettledQuestions.NONE;
    private Stop known = UNKNOWN;

    /**
     * The place where the run must stop: the first step after {@code from} that has questions. If there is none,
     * {@code step} is one beyond the last step.
     */
    record Stop(int from, int step, List<Question> questions) {}

    PendingQuestions(StepLoader stepLoader) {
        this.stepLoader = stepLoader;
    }

    /** Makes the questions after a step unanswered again, and forgets the next stop. */
    void reopenAfter(int step) {
        settled = settled.upTo(step);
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
        SettledQuestions alreadySettled = settled;
        stepLoader.ask("Looking for the next question", trace -> search(trace, step, alreadySettled), stop -> {
            setKnown(stop);
            then.run();
        });
    }

    /**
     * Marks a question as done, so that it is not asked again. Returns the next question about the same step, if there
     * is one.
     */
    Optional<Question> settle(Question question) {
        settled = settled.with(question);
        setKnown(known);
        return known.questions().stream()
                .filter(next -> next.step() == question.step())
                .findFirst();
    }

    /** Stores a stop without its settled questions. If none is left, the stop no longer applies to any step. */
    private void setKnown(Stop stop) {
        List<Question> left = settled.stillOpen(stop.questions());
        boolean allSettled = left.isEmpty() && !stop.questions().isEmpty();
        known = new Stop(allSettled ? stop.step() : stop.from(), stop.step(), left);
    }

    private static Stop search(Trace trace, int from, SettledQuestions alreadySettled) {
        int size = trace.outline().size();
        for (int step = from + 1; step < size; step++) {
            List<Question> questions = alreadySettled.stillOpen(trace.questionsBefore(step));
            if (!questions.isEmpty()) {
                return new Stop(from, step, questions);
            }
        }
        return new Stop(from, size, List.of());
    }
}
