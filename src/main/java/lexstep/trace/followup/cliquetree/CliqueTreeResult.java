package lexstep.trace.followup.cliquetree;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.Triangulation;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.AnswerWording;
import lexstep.trace.FollowUpResult;
import lexstep.trace.JsonFields;
import lexstep.trace.SidePicture;
import lexstep.trace.VertexText;

/** The fill edges, of which a chordal graph needs none, and the clique tree of the filled graph. */
record CliqueTreeResult(Triangulation triangulation, CliqueTree tree) implements FollowUpResult {
    // The key of a worksheet lists no more cliques than this, and no more members of each.
    private static final int MAX_LINES = 14;
    private static final int MAX_MEMBERS = 20;

    /** Reads the tree off the triangulation's order. */
    static CliqueTreeResult of(Graph graph, Triangulation triangulation) {
        return new CliqueTreeResult(
                triangulation, CliqueTree.of(graph.plus(triangulation.fill()), triangulation.order()));
    }

    /** Returns what the tree's width may be called. If fill edges were added, it is only a bound on the treewidth. */
    String widthName() {
        return triangulation.fill().isEmpty() ? "treewidth" : "width";
    }

    @Override
    public void writeJson(JsonFields json) {
        json.arcs("fill", triangulation.fill());
        json.vertexLists("cliques", tree.cliques());
        json.numberLists(
                "clique_tree",
                IntStream.range(1, tree.cliques().size())
                        .mapToObj(k -> Ints.of(tree.parents().get(k), k))
                        .toList());
        json.number("width", tree.width());
    }

    @Override
    public List<Row> rows(VertexText words) {
        boolean filled = !triangulation.fill().isEmpty();
        return List.of(
                new Row("fill", words.fill(triangulation.fill())),
                new Row(
                        "maximal cliques",
                        VertexText.list(
                                tree.cliques().size(),
                                k -> SidePicture.Tree.name(k) + " "
                                        + words.braced(tree.cliques().get(k)))),
                new Row(
                        "clique tree",
                        VertexText.list(
                                Math.max(0, tree.cliques().size() - 1),
                                k -> SidePicture.Tree.name(tree.parents().get(k + 1)) + "–"
                                        + SidePicture.Tree.name(k + 1))),
                new Row(widthName(), tree.width() + (filled ? " (an upper bound on the treewidth)" : "")));
    }

    @Override
    public Exercise exercise(AnswerWording text) {
        List<Arc> fill = triangulation.fill();
        String filling = fill.isEmpty()
                ? "No fill is needed."
                : "One order: " + text.order(triangulation.order()) + "\nIts fill: " + text.arcs(fill, "–");
        String cliques = AnswerWording.list(
                tree.cliques().size(),
                MAX_LINES,
                "\n",
                k -> SidePicture.Tree.name(k) + ": "
                        + text.vertices(tree.cliques().get(k), MAX_MEMBERS, " ")
                        + (k == 0
                                ? ""
                                : "  hangs from "
                                        + SidePicture.Tree.name(tree.parents().get(k)) + ", separator "
                                        + text.vertices(tree.separator(k), MAX_MEMBERS, " ")));
        return new Exercise(
                "The clique tree",
                "If the graph is not chordal, first add a minimal fill, by LEX M or MCS-M. List the maximal cliques, join them into a"
                        + " clique tree with its separators, and give its width. Is that the treewidth?",
                filling + "\n" + cliques + "\nThe " + widthName() + " is " + tree.width()
                        + (fill.isEmpty() ? "." : ", an upper bound on the treewidth."),
                Room.DRAWING);
    }
}
