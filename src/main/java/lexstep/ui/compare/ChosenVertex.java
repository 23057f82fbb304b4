package lexstep.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.trace.Feedback;
import lexstep.trace.Question;
import lexstep.trace.RunOutline;
import lexstep.trace.Trace;

/**
 * The vertex that one run visits in the iteration in which the two runs first differ.
 *
 * @param taken the vertex that it visits
 * @param rival the vertex that the other run visits
 * @param contenders all vertices that it could have visited
 * @param objection why the rival is not among the contenders, if it is not
 */
record ChosenVertex(int taken, int rival, Ints contenders, Optional<String> objection) {
    /**
     * Finds a run's choice after {@code visited} iterations. The rival is judged as Predict would judge it as an
     * answer. It blocks like {@link Trace#step}.
     */
    static ChosenVertex of(Trace trace, Ints order, int visited, int rival) {
        Optional<Question> question = whoIsNext(trace, visited);
        return new ChosenVertex(
                order.get(visited),
                rival,
                question.map(Question::solution).orElse(order.slice(visited, order.size())),
                question.map(asked -> asked.judge(Ints.of(rival)))
                        .filter(feedback -> !feedback.right())
                        .map(Feedback::explanation));
    }

    /**
     * Returns Predict's question about the next vertex. It is looked for in a range of steps, because the kernels pick
     * at the end of an iteration and the other searches at the start of the next. There is no question if all unvisited
     * vertices are tied.
     */
    private static Optional<Question> whoIsNext(Trace trace, int visited) {
        RunOutline outline = trace.outline();
        return IntStream.rangeClosed(
                        Math.max(1, outline.endOfIteration(visited - 1) + 2), outline.endOfIteration(visited) + 1)
                .mapToObj(trace::questionsBefore)
                .flatMap(List::stream)
                .filter(question -> question.kind() == Question.Kind.NEXT)
                .findFirst();
    }
}
