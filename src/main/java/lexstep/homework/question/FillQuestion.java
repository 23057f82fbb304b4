package lexstep.homework.question;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.Orders;
import lexstep.algorithm.Triangulation;
import lexstep.algorithm.Verdict;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Asks for a minimal fill: edges that make the graph chordal, and of which none can be left out. */
record FillQuestion() implements Question {
    static final String COLUMN = "fill";

    @Override
    public String column() {
        return COLUMN;
    }

    @Override
    public String task() {
        return "Give a minimal fill: new edges that make the graph chordal, and of which none can be left out."
                + " Write them as in x-y, x-z. If the graph is chordal already, write none.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        List<Arc> fill = Triangulation.of(graph).fill();
        return fill.isEmpty()
                ? "none"
                : fill.stream().map(edge -> name(graph, edge)).collect(Collectors.joining(", "));
    }

    /** Rose, Tarjan and Lueker showed that a fill is minimal exactly when no single edge of it can be left out. */
    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        List<Arc> fill = edges(graph, answer);
        if (Chordality.test(graph.plus(fill)) instanceof Verdict.NotChordal still) {
            throw new Mistake("leaves a hole", Orders.format(graph, still.hole()) + " is still a hole.");
        }
        for (Arc edge : fill) {
            List<Arc> others =
                    fill.stream().filter(other -> !other.equals(edge)).toList();
            if (Chordality.test(graph.plus(others)) instanceof Verdict.Chordal) {
                throw new Mistake(
                        "is not minimal",
                        "The fill is not minimal, since it can do without " + name(graph, edge) + ".");
            }
        }
    }

    /** Reads the new edges, each once. */
    static List<Arc> edges(Graph graph, String answer) throws Mistake, UnreadableAnswer {
        if (answer.isEmpty() || TypedAnswers.saysNone(answer)) {
            return List.of();
        }
        Ints ends = TypedAnswers.vertices(graph, answer);
        if (ends.size() % 2 != 0) {
            throw new UnreadableAnswer("a list of edges");
        }
        Set<Arc> edges = new LinkedHashSet<>();
        for (int i = 0; i < ends.size(); i += 2) {
            Arc edge = new Arc(Math.min(ends.get(i), ends.get(i + 1)), Math.max(ends.get(i), ends.get(i + 1)));
            if (edge.tail() == edge.head() || graph.adjacent(edge.tail(), edge.head())) {
                throw new Mistake("has an edge that is not new", name(graph, edge) + " is not a new edge.");
            }
            edges.add(edge);
        }
        return List.copyOf(edges);
    }

    private static String name(Graph graph, Arc edge) {
        return graph.name(edge.tail()) + "-" + graph.name(edge.head());
    }
}
