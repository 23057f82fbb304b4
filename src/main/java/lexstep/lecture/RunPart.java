package lexstep.lecture;

import java.util.stream.IntStream;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.RunOutline;

/**
 * A run that a lecture steps through.
 *
 * @param lesson the graph, which has positions, with its run, its captions and the speaker's notes on single steps
 * @param asked the steps before which the room is asked Predict's questions, ascending
 */
public record RunPart(String title, Lesson lesson, StepView view, ShownSteps steps, Ints asked, String speakerNotes)
        implements Part {
    /** Sorts the steps at which the room is asked. */
    public RunPart {
        asked = Ints.from(asked.stream().distinct().sorted());
    }

    /** Returns the part that shows every step of a lesson in all panels, and asks nothing. */
    public static RunPart of(String title, Lesson lesson) {
        return new RunPart(title, lesson, StepView.of(ViewMode.DEVICE), ShownSteps.ALL, Ints.EMPTY, "");
    }

    /**
     * Returns the numbers of the steps to show, ascending. A step at which the room is asked is always among them.
     *
     * @throws BadLectureException if the part names a step that the run does not have
     */
    public Ints stepsIn(RunOutline outline) {
        IntStream all = IntStream.range(0, outline.size());
        IntStream shown =
                switch (steps.kind()) {
                    case ALL -> all;
                    case ITERATIONS -> all.filter(outline::isLandmark);
                    case CHOSEN -> steps.chosen().stream();
                };
        Ints numbers =
                Ints.from(IntStream.concat(shown, asked.stream()).distinct().sorted());
        requireStep(numbers.get(numbers.size() - 1), outline);
        return numbers;
    }

    static void requireStep(int step, RunOutline outline) {
        if (step > outline.lastStep()) {
            throw new BadLectureException(
                    "there is no step " + step + "; this run has steps 0 to " + outline.lastStep());
        }
    }

    public RunPart withTitle(String other) {
        return new RunPart(other, lesson, view, steps, asked, speakerNotes);
    }

    public RunPart withLesson(Lesson other) {
        return new RunPart(title, other, view, steps, asked, speakerNotes);
    }

    public RunPart withView(StepView other) {
        return new RunPart(title, lesson, other, steps, asked, speakerNotes);
    }

    public RunPart withSteps(ShownSteps other) {
        return new RunPart(title, lesson, view, other, asked, speakerNotes);
    }

    public RunPart withAsked(Ints other) {
        return new RunPart(title, lesson, view, steps, other, speakerNotes);
    }

    @Override
    public RunPart withSpeakerNotes(String other) {
        return new RunPart(title, lesson, view, steps, asked, other);
    }
}
