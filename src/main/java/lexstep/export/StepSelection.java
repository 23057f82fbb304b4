package lexstep.export;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.lecture.PageSequence;
import lexstep.lecture.StepList;
import lexstep.lesson.Lesson;
import lexstep.trace.RunOutline;

/** Picks the steps of a run to export. */
public final class StepSelection {

    private static final int MOST_STEPS_LISTED = 5;

    private StepSelection() {}

    public static Ints all(RunOutline outline) {
        return Ints.from(IntStream.range(0, outline.size()));
    }

    /**
     * Reads a list such as "0,7-12,30-" into ascending step numbers, each once. A range without an end goes to the last
     * step.
     */
    public static Ints parse(String list, RunOutline outline) {
        return parse(list, "step", 0, outline.lastStep());
    }

    /** Reads a list of the numbers of a run's steps or of a lecture's pages. */
    public static Ints parse(String list, PageSequence pages) {
        return parse(list, pages.noun(), pages.first(), pages.last());
    }

    /** Keeps the start, the end of each iteration, the start of the PEO test and the verdict. */
    public static Ints onePerIteration(Ints steps, RunOutline outline) {
        return kept(steps, outline::isLandmark);
    }

    /** Keeps the same steps as {@link #onePerIteration}, and also those for which the teacher has written a note. */
    public static Ints onePerIterationAndNoted(Ints steps, RunOutline outline, Lesson lesson) {
        return kept(steps, step -> outline.isLandmark(step) || hasNote(lesson, step));
    }

    /** Returns words such as "steps 3 and 7, which have notes", if {@link #onePerIteration} leaves out any such step. */
    public static Optional<String> notedButLeftOut(Ints steps, RunOutline outline, Lesson lesson) {
        Ints lost = Ints.from(steps.stream().filter(step -> !outline.isLandmark(step) && hasNote(lesson, step)));
        if (lost.size() <= 1) {
            return lost.stream()
                    .mapToObj(step -> "step " + step + ", which has a note")
                    .findFirst();
        }
        int listed = Math.min(MOST_STEPS_LISTED, lost.size() - 1);
        String last = listed == lost.size() - 1 ? Integer.toString(lost.get(listed)) : lost.size() - listed + " more";
        return Optional.of(lost.stream()
                .limit(listed)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", ", "steps ", " and " + last + ", which have notes")));
    }

    private static boolean hasNote(Lesson lesson, int step) {
        return !lesson.notes().getOrDefault(step, "").isBlank()
                || !lesson.speakerNotes().getOrDefault(step, "").isBlank();
    }

    private static Ints kept(Ints steps, IntPredicate wanted) {
        Ints kept = Ints.from(steps.stream().filter(wanted));
        if (kept.isEmpty()) {
            throw new BadExportException("none of the chosen steps ends an iteration");
        }
        return kept;
    }

    private static Ints parse(String list, String noun, int first, int last) {
        try {
            return StepList.parse(list, noun, first, last);
        } catch (IllegalArgumentException wrong) {
            throw new BadExportException(String.valueOf(wrong.getMessage()), wrong);
        }
    }
}
