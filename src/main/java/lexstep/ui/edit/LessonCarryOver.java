package lexstep.ui.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.run.GivenOrder;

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
     * Returns the lesson with the changed graph. The start and the chosen winners are kept if their vertices are left. A
     * winner whose tie no longer occurs does nothing, and wins again if a further edit brings the tie back. Every note is
     * kept, at the same stage of the run.
     *
     * @param phases the phases of one iteration of the lesson's algorithm
     */
    static Lesson of(Lesson lesson, Graph changed, List<String> phases) {
        Graph old = lesson.graph();
        Ties ties = lesson.options().ties();
        VertexMatching matching = new VertexMatching(old, changed);
        OptionalInt start = ties.start().stream()
                .map(matching::newNumber)
                .filter(v -> v != Graph.NONE)
                .findFirst();
        Starts before = Starts.of(old, phases);
        Starts after = Starts.of(changed, phases);
        return lesson.withGraph(changed)
                .withOptions(lesson.options().withTies(ties.withStart(start).withWinners(winners(lesson, matching))))
                .withNotesMoved(step -> sameStage(step, before, after));
    }

    /** Returns the winners that are left. Each moves up by one iteration for each deleted vertex that came before it. */
    private static Winners winners(Lesson lesson, VertexMatching matching) {
        Ties ties = lesson.options().ties();
        if (ties.winners().equals(Winners.NONE)) {
            return Winners.NONE;
        }
        Ints oldOrder = GivenOrder.orderOnHost(lesson.graph(), lesson.options().algorithm(), ties);
        Map<Integer, Integer> visits = new HashMap<>();
        Map<Integer, Ints> links = new HashMap<>();
        int newIteration = 0;
        for (int iteration = 1; iteration <= oldOrder.size(); iteration++) {
            if (matching.newNumber(oldOrder.get(iteration - 1)) == Graph.NONE) {
                continue;
            }
            newIteration++;
            int winner = matching.newNumber(ties.winners().visits().getOrDefault(iteration, Graph.NONE));
            if (winner != Graph.NONE) {
                visits.put(newIteration, winner);
            }
            Ints threads = matching.survivors(ties.winners().links().getOrDefault(iteration, Ints.EMPTY));
            if (!threads.isEmpty()) {
                links.put(newIteration, threads);
            }
        }
        return new Winners(visits, links);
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
