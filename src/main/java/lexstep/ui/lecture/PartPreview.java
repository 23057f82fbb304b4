package lexstep.ui.lecture;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.Figure;
import lexstep.figure.parts.Style;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Ints;
import lexstep.lecture.LecturePages;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.PageContent;
import lexstep.lecture.PagePainter;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.StepList;
import lexstep.lecture.TextPart;
import lexstep.trace.Trace;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;

/** The picture of the part that is being edited, at a step that the author chooses, with what is wrong with it. */
final class PartPreview {
    static final int WIDTH = 1024;
    static final int HEIGHT = 576;

    /** Questions are looked for this many steps before and after one that has none. */
    private static final int NEARBY = 12;

    private final SharedViewModels models;
    private final LectureDocument document;
    private final BackgroundRuns runs;
    private final JobSlot drawing;
    private final IntegerProperty step = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Drawn>> drawn = new SimpleObjectProperty<>(Optional.empty());

    /**
     * A finished preview.
     *
     * @param lastStep the last step of the part's run; 0 if it has no run
     * @param status a sentence about the page or the step
     * @param faulty whether that sentence tells of something that the author should mend
     */
    record Drawn(Part part, Figure figure, int lastStep, String status, boolean faulty) {}

    PartPreview(SharedViewModels models, LectureDocument document, BackgroundRuns runs) {
        this.models = models;
        this.document = document;
        this.runs = runs;
        drawing = new JobSlot(models.jobs());
    }

    /** Returns the step of a run that is looked at. It need not be one that the lecture shows. */
    IntegerProperty step() {
        return step;
    }

    ObservableValue<Optional<Drawn>> drawn() {
        return drawn;
    }

    void redraw() {
        Part part = document.selectedPart();
        int wanted = step.get();
        PagePainter painter = new PagePainter(
                WIDTH,
                HEIGHT,
                SlideOptions.DEFAULT.withTheme(models.settings().theme().get()));
        drawing.run(
                "Drawing the preview",
                () -> runs.use(open -> part instanceof RunPart run
                        ? draw(run, wanted, open, painter)
                        : draw((TextPart) part, open, painter)),
                done -> drawn.set(Optional.of(done)));
    }

    private static Drawn draw(TextPart page, LectureRuns runs, PagePainter painter) {
        PageContent content = runs.content(page, 0);
        int lines = PagePainter.projectors().stream()
                .mapToInt(projector -> projector.linesLeftOut(content))
                .max()
                .orElse(0);
        int lastStep = page.illustration()
                .filter(graph -> graph.step().isPresent())
                .map(graph -> runs.trace(graph.lesson()).outline().lastStep())
                .orElse(0);
        return new Drawn(
                page, painter.still(content), lastStep, lines == 0 ? "" : LecturePages.overflow(lines), lines > 0);
    }

    private static Drawn draw(RunPart run, int wanted, LectureRuns runs, PagePainter painter) {
        Trace trace = runs.trace(run.lesson());
        int lastStep = trace.outline().lastStep();
        int step = Math.min(wanted, lastStep);
        Figure figure = painter.still(runs.content(run, step));
        Ints inVain = Ints.from(run.asked().stream()
                .filter(asked -> trace.questionsBefore(asked).isEmpty()));
        if (!inVain.isEmpty()) {
            return new Drawn(
                    run,
                    figure,
                    lastStep,
                    "There is no question to ask before step " + StepList.format(inVain) + "."
                            + questionsNear(inVain.get(0), trace),
                    true);
        }
        Ints shown = runs.steps(run);
        String question = trace.questionsBefore(step).stream()
                .findFirst()
                .map(first -> (run.asked().contains(step)
                                ? " Before it, the room is asked: “"
                                : " Before it, the room can be asked: “")
                        + first.backdrop().narration().text() + "”")
                .orElse("");
        return new Drawn(
                run,
                figure,
                lastStep,
                "Step " + step + (shown.contains(step) ? " is one of the " : " is not among the ")
                        + Style.count(shown.size(), "step", "steps") + " shown." + question,
                false);
    }

    private static String questionsNear(int step, Trace trace) {
        Ints near = Ints.from(IntStream.rangeClosed(
                        Math.max(0, step - NEARBY), Math.min(trace.outline().lastStep(), step + NEARBY))
                .filter(other -> !trace.questionsBefore(other).isEmpty()));
        return near.isEmpty() ? "" : " Nearby, these steps have one: " + StepList.format(near) + ".";
    }
}
