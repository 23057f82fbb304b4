package lexstep.lecture;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lexstep.figure.text.PageText;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;
import lexstep.trace.Step;

/** What a page shows. It has no size or colours yet: a {@link PagePainter} gives it those. */
public sealed interface PageContent {
    /**
     * A step of a run.
     *
     * @param caveat what the picture must be marked with, if the run has faulty kernels
     */
    record RunStep(Lesson lesson, Step step, Optional<String> caveat, StepView view) implements PageContent {
        public RunStep withStep(Step other) {
            return new RunStep(lesson, other, caveat, view);
        }

        /** Returns the picture that stands in the step's place for a while, as a question does, without the caption. */
        public RunStep standIn(Step other) {
            Map<Integer, String> captions = new HashMap<>(lesson.notes());
            captions.remove(other.number());
            return new RunStep(
                    captions.equals(lesson.notes()) ? lesson : lesson.withNotes(captions), other, caveat, view);
        }
    }

    /** A graph without any marks. It has positions, and is small enough to be drawn. */
    record BareGraph(Graph graph) implements PageContent {}

    /** Text, which may have a step or a bare graph beside it. */
    record Words(PageText text, Optional<PageContent> beside) implements PageContent {}
}
