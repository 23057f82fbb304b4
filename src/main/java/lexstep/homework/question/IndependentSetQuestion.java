package lexstep.homework.question;

import java.util.Map;
import java.util.Optional;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.CliqueCover;
import lexstep.algorithm.Orders;
import lexstep.algorithm.Verdict;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Asks for a largest independent set, which the greedy pass finds only in a chordal graph. */
record IndependentSetQuestion() implements Question {
    @Override
    public String column() {
        return "independent_set";
    }

    @Override
    public String task() {
        return "If the graph is chordal, write the vertices of a largest independent set, with commas between them."
                + " If it is not chordal, write none.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        return largest(graph).map(set -> Orders.format(graph, set)).orElse("none");
    }

    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        Optional<Ints> largest = largest(graph);
        if (TypedAnswers.saysNone(answer)) {
            if (largest.isPresent()) {
                throw new Mistake("says none for a chordal graph", "The graph is chordal, so a set is needed.");
            }
            return;
        }
        Ints given = TypedAnswers.vertexSet(graph, answer);
        if (largest.isEmpty()) {
            throw new Mistake(
                    "gives a set for a graph that is not chordal", "The graph is not chordal, so the answer is none.");
        }
        for (Arc pair : VertexSets.pairs(given)) {
            if (graph.adjacent(pair.tail(), pair.head())) {
                throw new Mistake(
                        "is not independent",
                        VertexSets.both(graph, pair) + " are adjacent, so the set is not independent.");
            }
        }
        if (given.size() < largest.get().size()) {
            throw new Mistake(
                    "is not a largest one",
                    VertexSets.braced(graph, given) + " is independent, but " + VertexSets.braced(graph, largest.get())
                            + " is larger.");
        }
    }

    private static Optional<Ints> largest(Graph graph) {
        return Chordality.test(graph) instanceof Verdict.Chordal chordal
                ? Optional.of(CliqueCover.of(graph, chordal.order()).independentSet())
                : Optional.empty();
    }
}
