package lexstep.ui.edit;

import java.util.List;
import java.util.OptionalInt;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.lesson.Lesson;

/** Carries a lesson over to a changed graph. */
final class LessonCarryOver {
    /** Where the PEO test and the verdict begin in a run that has not been opened. */
    private record Starts(int prepareStep, int verdictStep) {
        static Starts of(Graph graph, List<String> phases) {
            int prepare = 1 + graph.vertexCount() * phases.size();
            return new Starts(prepare, prepare + 1 + graph.vertexCount());
        }
    }

    private LessonCarryOver() {}

    /**
     * Returns the lesson with the changed graph. The start vertex is kept if a vertex of its name is left. The chosen
     * winners are dropped, because the ties that they won are gone. Every note is kept, at the same stage of the run.
     *
     * @param phases the phases of one iteration of the lesson's algorithm
     */
    static Lesson of(Lesson lesson, Graph changed, List<String> phases) {
        Graph old = lesson.graph();
        Ties ties = lesson.options().ties();
        OptionalInt start = ties.start().isPresent()
                ? changed.vertexNamed(old.name(ties.start().getAsInt()))
                : OptionalInt.empty();
        Starts before = Starts.of(old, phases);
        Starts after = Starts.of(changed, phases);
        return lesson.withGraph(changed)
                .withOptions(lesson.options().withTies(ties.withStart(start).withWinners(Winners.NONE)))
                .withNotesMoved(step -> sameStage(step, before, after));
    }

    /**
     * Returns the number of the corresponding step in the new run. A step of an iteration or a test that no longer
     * exists becomes the last one that does.
     */
    private static int sameStage(int step, Starts before, Starts after) {
        if (step < before.prepareStep()) {
            return Math.min(step, after.prepareStep() - 1);
        }
        if (step < before.verdictStep()) {
            return Math.min(step - before.prepareStep() + after.prepareStep(), after.verdictStep() - 1);
        }
        return step - before.verdictStep() + after.verdictStep();
    }
}
