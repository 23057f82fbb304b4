package lexstep.homework.question;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.Triangulation;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Asks for a clique tree of the graph with the student's own fill. A tree does not fit into a cell, so the student lists
 * its cliques with each after its parent. A list comes from a clique tree in this way exactly when, for each clique, one
 * earlier clique holds all the vertices that it shares with the earlier ones.
 */
record CliqueTreeQuestion() implements Question {
    @Override
    public String column() {
        return "clique_tree";
    }

    @Override
    public String task() {
        return "Build a clique tree of the graph with your fill. Write all its maximal cliques, starting at any root,"
                + " so that each comes somewhere after its parent, as in {w, x, y}, {x, y, z}.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        Triangulation filled = Triangulation.of(graph);
        return CliqueTree.of(graph.plus(filled.fill()), filled.order()).cliques().stream()
                .map(clique -> VertexSets.braced(graph, clique))
                .collect(Collectors.joining(", "));
    }

    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        List<Ints> given = TypedAnswers.vertexSets(graph, answer).stream()
                .map(CliqueTreeQuestion::sorted)
                .distinct()
                .toList();
        Graph filled = withOwnFill(graph, allAnswers.getOrDefault(FillQuestion.COLUMN, ""));
        if (!(Chordality.test(filled) instanceof Verdict.Chordal chordal)) {
            throw new Mistake(
                    "builds on a wrong fill", "With this fill the graph is not chordal, so it has no clique tree.");
        }
        List<Ints> maximal = CliqueTree.of(filled, chordal.order()).cliques().stream()
                .map(CliqueTreeQuestion::sorted)
                .toList();
        for (Ints clique : given) {
            VertexSets.requireClique(filled, clique);
            if (!maximal.contains(clique)) {
                throw new Mistake(
                        "has a clique that is not maximal",
                        VertexSets.braced(graph, clique) + " is not maximal, since a larger clique holds it.");
            }
        }
        for (Ints clique : maximal) {
            if (!given.contains(clique)) {
                throw new Mistake(
                        "leaves out a clique",
                        "The maximal clique " + VertexSets.braced(graph, clique) + " is left out.");
            }
        }
        for (int k = 1; k < given.size(); k++) {
            requireParent(graph, given.get(k), given.subList(0, k));
        }
    }

    private static Graph withOwnFill(Graph graph, String fill) throws Mistake, UnreadableAnswer {
        try {
            return graph.plus(FillQuestion.edges(graph, fill));
        } catch (UnreadableAnswer unclear) {
            throw new UnreadableAnswer("a clique tree while the fill is unclear");
        }
    }

    private static void requireParent(Graph graph, Ints clique, List<Ints> earlier) throws Mistake {
        Ints shared = Ints.from(clique.stream().filter(v -> earlier.stream().anyMatch(other -> other.contains(v))));
        if (earlier.stream().noneMatch(parent -> shared.stream().allMatch(parent::contains))) {
            throw new Mistake(
                    "lists the cliques in an order that no clique tree has",
                    VertexSets.braced(graph, clique) + " shares " + VertexSets.braced(graph, shared)
                            + " with the cliques before it, but none of them holds all of these, so it has no parent.");
        }
    }

    private static Ints sorted(Ints vertices) {
        return Ints.from(vertices.stream().sorted());
    }
}
