package lexstep.homework.question;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexstep.algorithm.Comparability;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.Orders;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Asks for a transitive orientation, written as an order of the vertices in which every edge points to the right. */
record OrientationQuestion() implements Question {
    @Override
    public String column() {
        return "orientation";
    }

    @Override
    public String task() {
        return "Orient the edges transitively. Write all the vertices, with commas between them, in an order in which"
                + " every edge points from left to right. If there is no transitive orientation, write none.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        return Comparability.test(graph) instanceof Orientation found ? Orders.format(graph, found.order()) : "none";
    }

    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        if (TypedAnswers.saysNone(answer)) {
            if (Comparability.test(graph) instanceof Orientation) {
                throw new Mistake(
                        "says none although there is one",
                        "Pointing every edge to the right in " + modelAnswer(graph) + " is transitive.");
            }
            return;
        }
        Optional<Ints> triple = Comparability.intransitiveTriple(graph, TypedAnswers.order(graph, answer));
        if (triple.isPresent()) {
            List<String> names = graph.names(triple.get());
            throw new Mistake(
                    "is not transitive",
                    String.join(" → ", names) + " needs an edge from " + names.get(0) + " to " + names.get(2)
                            + ", but they are not adjacent.");
        }
    }
}
