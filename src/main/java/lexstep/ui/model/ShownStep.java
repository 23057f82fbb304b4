package lexstep.ui.model;

import java.util.Optional;
import lexstep.lesson.Lesson;
import lexstep.trace.RunOptions;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/**
 * What is on the screen.
 *
 * @param lessonVersion the lesson that the trace runs
 * @param trace to be asked for steps through {@link StepLoader#ask} only, since that can take long
 * @param step the step shown
 * @param from the step to move from; absent after a jump, which lands at once
 */
public record ShownStep(LessonVersion lessonVersion, Trace trace, Step step, Optional<Step> from) {
    public Lesson lesson() {
        return lessonVersion.lesson();
    }

    /** Returns the lesson with the ties as they have fallen, so that another run of it shows the same. */
    public Lesson lessonAsRun() {
        RunOptions options = lesson().options();
        return lesson().withOptions(options.withTies(options.ties().withWinners(trace.winners())));
    }
}
