package lexstep.export;

import java.util.List;
import lexstep.figure.Motion;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.lesson.Lesson;
import lexstep.support.Cancellation;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;

/** The chosen steps of a run, and the means to draw them. It keeps none of them, however many there are. */
record StepsToExport(Lesson lesson, Trace trace, ExportRequest request) {

    /** Returns the movement between two chosen steps: the run's own, or a plain blend if steps are left out. */
    static Motion motion(Slide slide, Step from, Step to) {
        return to.number() == from.number() + 1
                ? slide.motion(from, to)
                : new Motion(List.of(slide.still(from).shapes(), slide.still(to).shapes()));
    }

    int size() {
        return request.steps().size();
    }

    Step step(int index) {
        Cancellation.check();
        return trace.step(request.steps().get(index));
    }

    Slide slide() {
        return slide(request.size(), request.look());
    }

    Slide slide(PictureSize size, SlideOptions look) {

        return new Slide(lesson.graph(), size.width(), size.height(), look, lesson.notes(), trace.caveat());
    }

    /** Names the run. The graph's file is not mentioned, so that renaming it changes no export. */
    String title() {
        return lesson.options().algorithm().title() + " on "
                + VertexPhrases.count(lesson.graph().vertexCount(), "vertex", "vertices") + " and "
                + VertexPhrases.count(lesson.graph().edgeCount(), "edge", "edges");
    }

    /** Names the part of the run that a step is in. */
    String stageInfo(Step step) {
        boolean searching =
                step.iteration() > 0 && step.number() < trace.outline().prepareStep();
        return searching
                ? "Iteration " + step.iteration() + ": " + lesson.graph().name(step.current())
                : trace.outline().stageInfoAt(step.number()).title();
    }
}
