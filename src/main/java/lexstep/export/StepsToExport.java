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

/**
 * The chosen steps of a run, and the slides to draw them on. Steps are fetched from the trace when they are wanted and
 * are not kept, so an export of any length fits in memory.
 */
record StepsToExport(Lesson lesson, Trace trace, ExportRequest request) {

    /**
     * Returns the animation between two chosen steps. It is the run's own if they follow each other, and a plain blend
     * if steps between them are left out.
     */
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

    /**
     * Returns the title of the export. It does not mention the graph's file, so that renaming the file changes no
     * export.
     */
    String title() {
        return lesson.options().algorithm().title() + " on "
                + VertexPhrases.count(lesson.graph().vertexCount(), "vertex", "vertices") + " and "
                + VertexPhrases.count(lesson.graph().edgeCount(), "edge", "edges");
    }

    /** Returns the title of the iteration or stage that a step belongs to, for the bookmarks of a PDF. */
    String stageTitle(Step step) {
        boolean searching =
                step.iteration() > 0 && step.number() < trace.outline().prepareStep();
        return searching
                ? "Iteration " + step.iteration() + ": " + lesson.graph().name(step.current())
                : trace.outline().stageInfoAt(step.number()).title();
    }
}
