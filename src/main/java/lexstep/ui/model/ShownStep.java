package lexstep.ui.model;

import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.lesson.Lesson;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;

/**
 * The step that is on the screen, with the lesson and the trace that it belongs to.
 *
 * @param lessonVersion the lesson that the trace runs
 * @param trace the run. Ask it for steps only through {@link StepLoader#ask}, because computing one can take long.
 * @param step the step shown
 * @param from the step that the animation starts from; absent after a jump, which is not animated
 */
public record ShownStep(LessonVersion lessonVersion, Trace trace, Step step, Optional<Step> from) {
    public Lesson lesson() {
        return lessonVersion.lesson();
    }

    /**
     * Returns the lesson with the winner of every tie and race of this run written into its options, so that running it
     * again shows the same steps.
     */
    public Lesson lessonAsRun() {
        RunOptions options = lesson().options();
        return lesson().withOptions(options.withTies(options.ties().withWinners(trace.winners())));
    }

    /**
     * Returns {@link #lessonAsRun} for the whole run. Where threads race for a tie, the search is first run to its end, so
     * do not call this on the UI thread.
     */
    public Lesson lessonWithEveryRaceDecided() {
        if (lesson().options().ties().rule() == Ties.Rule.RACE) {
            trace.step(Math.min(trace.outline().lastStep(), trace.outline().prepareStep() - 1));
        }
        return lessonAsRun();
    }
}
