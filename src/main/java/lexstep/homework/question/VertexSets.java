package lexstep.homework.question;

import java.util.List;
import java.util.Optional;
import lexstep.algorithm.Orders;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Finds the two vertices that show why a set is no clique or is not independent, so that a comment can name them. */
final class VertexSets {
    private VertexSets() {}

    /** Returns every two vertices of the set once. */
    static List<Arc> pairs(Ints set) {
        return set.stream()
                .boxed()
                .flatMap(u -> set.stream().filter(v -> u < v).mapToObj(v -> new Arc(u, v)))
                .toList();
    }

    static Optional<Arc> missingEdge(Graph graph, Ints set) {
        return pairs(set).stream()
                .filter(pair -> !graph.adjacent(pair.tail(), pair.head()))
                .findFirst();
    }

    static void requireClique(Graph graph, Ints set) throws Mistake {
        Optional<Arc> missing = missingEdge(graph, set);
        if (missing.isPresent()) {
            throw new Mistake(
                    "gives a clique that lacks an edge",
                    both(graph, missing.get()) + " are not adjacent, so " + braced(graph, set) + " is no clique.");
        }
    }

    /** Returns, for example, "a and b". */
    static String both(Graph graph, Arc pair) {
        return graph.name(pair.tail()) + " and " + graph.name(pair.head());
    }

    /** Returns, for example, "{a, b, c}". */
    static String braced(Graph graph, Ints set) {
        return "{" + Orders.format(graph, Ints.from(set.stream().sorted())) + "}";
    }
}
