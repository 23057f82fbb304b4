package lexstep.homework.question;

import java.util.Map;
import java.util.function.Function;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.IntervalGraphs;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.Orders;
import lexstep.algorithm.PermutationGraphs;
import lexstep.algorithm.PermutationVerdict;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;

/**
 * Asks whether the graph belongs to a class, with yes or no as the answer.
 *
 * @param member what a member of the class is, such as "an interval graph"
 */
record ClassQuestion(String column, String member, Function<Graph, Decision> decide) implements Question {
    static final Question CHORDAL = new ClassQuestion("chordal", "chordal", ClassQuestion::chordal);
    static final Question INTERVAL = new ClassQuestion("interval", "an interval graph", ClassQuestion::interval);
    static final Question PERMUTATION =
            new ClassQuestion("permutation", "a permutation graph", ClassQuestion::permutation);

    /** The right answer, with a reason that can follow a colon. */
    record Decision(boolean isMember, String reason) {}

    @Override
    public String task() {
        return "Is the graph " + member + "? Write yes or no.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        return decide.apply(graph).isMember() ? "yes" : "no";
    }

    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        Decision right = decide.apply(graph);
        if (TypedAnswers.yesOrNo(answer, column) != right.isMember()) {
            String truth = (right.isMember() ? "is " : "is not ") + member;
            throw new Mistake(
                    (right.isMember() ? "says no" : "says yes") + " for a graph that " + truth,
                    "The graph " + truth + ": " + right.reason() + ".");
        }
    }

    private static Decision chordal(Graph graph) {
        return Chordality.test(graph) instanceof Verdict.NotChordal no
                ? new Decision(false, Orders.format(graph, no.hole()) + " is a hole")
                : new Decision(true, "every vertex of a LexBFS order passes the PEO test");
    }

    private static Decision interval(Graph graph) {
        IntervalVerdict verdict = IntervalGraphs.test(graph);
        if (verdict instanceof IntervalVerdict.AsteroidalTriple found) {
            return new Decision(false, Orders.format(graph, found.triple()) + " is an asteroidal triple");
        }
        return verdict instanceof IntervalVerdict.Hole hole
                ? new Decision(false, Orders.format(graph, hole.cycle()) + " is a hole")
                : new Decision(true, "it is chordal and has no asteroidal triple");
    }

    private static Decision permutation(Graph graph) {
        PermutationVerdict verdict = PermutationGraphs.test(graph);
        String culprit = verdict.graph() instanceof Orientation ? "its complement" : "it";
        return verdict.lines().isPresent()
                ? new Decision(true, "both it and its complement have a transitive orientation")
                : new Decision(false, culprit + " has no transitive orientation");
    }
}
