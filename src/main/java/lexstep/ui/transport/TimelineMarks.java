package lexstep.ui.transport;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import lexstep.trace.Trace;

/** Finds the timeline's marks: the run's highlights and the teacher's bookmarks. */
final class TimelineMarks {
    private static final int RUN_AHEAD_BATCH_STEPS = 64;

    private TimelineMarks() {}

    /**
     * Returns the first mark after the step, computing as much of the run as that takes. If there is none, it returns
     * the last step.
     */
    static int after(Trace trace, Set<Integer> bookmarks, int step) {
        int last = trace.outline().lastStep();
        while (true) {
            OptionalInt next = marks(trace, bookmarks)
                    .filter(mark -> mark > step && mark < trace.reached())
                    .min();
            if (next.isPresent() || trace.reached() > last) {
                return next.orElse(last);
            }
            trace.step(Math.min(last, trace.reached() + RUN_AHEAD_BATCH_STEPS));
        }
    }

    /** Returns the last mark before the step, or the start if there is none. */
    static int before(Trace trace, Set<Integer> bookmarks, int step) {
        return marks(trace, bookmarks).filter(mark -> mark < step).max().orElse(0);
    }

    private static IntStream marks(Trace trace, Set<Integer> bookmarks) {
        return IntStream.concat(
                trace.highlights().stream().mapToInt(Trace.Highlight::step),
                bookmarks.stream().mapToInt(step -> step));
    }
}
