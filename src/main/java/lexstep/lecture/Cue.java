package lexstep.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.graph.Ints;
import lexstep.trace.Question;
import lexstep.trace.RunOutline;
import lexstep.trace.Trace;

/**
 * What one press of Page Down brings to the screen.
 *
 * @param step the step that is shown, or that the question comes before; 0 for a text page
 * @param question the question, if the cue asks or answers one
 */
public record Cue(int step, Kind kind, Optional<Question> question) {
    /** The kinds of cue. */
    public enum Kind {
        /** A text page, or a step of a run. */
        PAGE,
        /** A step that is drawn without the marks that would answer the next question. */
        VEILED_PAGE,
        QUESTION,
        ANSWER
    }

    /** Returns the cues of a run: each shown step, after the questions and answers that come before it. */
    static List<Cue> of(Ints shown, Ints asked, Trace trace) {
        List<Cue> cues = new ArrayList<>();
        for (int step : shown.toArray()) {
            List<Question> questions = asked.contains(step) ? trace.questionsBefore(step) : List.of();
            if (!questions.isEmpty()) {
                veilBefore(step, cues, trace);
            }
            for (Question question : questions) {
                cues.add(new Cue(step, Kind.QUESTION, Optional.of(question)));
                cues.add(new Cue(step, Kind.ANSWER, Optional.of(question)));
            }
            cues.add(new Cue(step, Kind.PAGE, Optional.empty()));
        }
        return List.copyOf(cues);
    }

    /** Only a step of the iteration that leads up to a question can give its answer away, so the others keep their marks. */
    private static void veilBefore(int asked, List<Cue> cues, Trace trace) {
        RunOutline outline = trace.outline();
        int before = Math.max(0, asked - 1);
        int iteration = trace.step(before).iteration();
        for (int index = cues.size() - 1; index >= 0 && cues.get(index).kind() == Kind.PAGE; index--) {
            int step = cues.get(index).step();
            if (outline.indexAt(step) != outline.indexAt(before)
                    || trace.step(step).iteration() != iteration) {
                return;
            }
            cues.set(index, new Cue(step, Kind.VEILED_PAGE, Optional.empty()));
        }
    }
}
