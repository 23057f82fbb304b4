package lexstep.lecture;

import lexstep.figure.slide.ViewMode;
import lexstep.lesson.Lesson;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;

/** The steps of one run as pages. The lesson's graph has positions, and the trace stays the caller's to close. */
public record RunPages(Lesson lesson, Trace trace) implements PageSequence {
    /** Names the run. The graph's file is not mentioned, so that renaming it changes no export. */
    @Override
    public String title() {
        return lesson.options().algorithm().title() + " on "
                + VertexPhrases.count(lesson.graph().vertexCount(), "vertex", "vertices") + " and "
                + VertexPhrases.count(lesson.graph().edgeCount(), "edge", "edges");
    }

    @Override
    public String noun() {
        return "step";
    }

    @Override
    public int first() {
        return 0;
    }

    @Override
    public int last() {
        return trace.outline().lastStep();
    }

    @Override
    public Page page(int number) {
        Step step = trace.step(number);
        return new Page(
                number,
                new Page.Section(0, sectionTitle(step)),
                trace.outline().isLandmark(number),
                lesson.speakerNotes().getOrDefault(number, ""),
                new PageContent.RunStep(lesson, step, trace.caveat(), StepView.of(ViewMode.DEVICE)));
    }

    private String sectionTitle(Step step) {
        boolean searching =
                step.iteration() > 0 && step.number() < trace.outline().prepareStep();
        return searching
                ? "Iteration " + step.iteration() + ": " + lesson.graph().name(step.current())
                : trace.outline().stageInfoAt(step.number()).title();
    }
}
