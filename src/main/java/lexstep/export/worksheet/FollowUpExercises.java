package lexstep.export.worksheet;

import java.util.List;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.ComparabilityVerdict;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict;
import lexstep.export.worksheet.Exercises.Exercise;
import lexstep.graph.Arc;
import lexstep.graph.Ints;
import lexstep.trace.FollowUpResult;
import lexstep.trace.SidePicture;

/**
 * Returns the worksheet's exercise for each follow-up. The wording of a task never reveals its answer or the verdict.
 */
record FollowUpExercises(AnswerText text) implements FollowUpResult.Cases<Exercise> {
    private static final int MAX_ITEMS = 40;
    private static final int MAX_LINES = 14;
    private static final int MAX_MEMBERS = 20;

    @Override
    public Exercise decomposed(FollowUpResult.Decomposed found) {
        CliqueTree tree = found.tree();
        List<Arc> fill = found.triangulation().fill();
        String filling = fill.isEmpty()
                ? "No fill is needed."
                : "One order: " + text.order(found.triangulation().order()) + "\nIts fill: " + arcs(fill, "–");
        String cliques = AnswerText.list(
                tree.cliques().size(),
                MAX_LINES,
                "\n",
                k -> SidePicture.Tree.name(k) + ": " + shortList(tree.cliques().get(k))
                        + (k == 0
                                ? ""
                                : "  hangs from "
                                        + SidePicture.Tree.name(tree.parents().get(k)) + ", separator "
                                        + shortList(tree.separator(k))));
        return new Exercise(
                "The clique tree",
                "If the graph is not chordal, first add a minimal fill, by LEX M or MCS-M. List the maximal cliques, join them into a"
                        + " clique tree with its separators, and give its width. Is that the treewidth?",
                filling + "\n" + cliques + "\nThe " + found.widthName() + " is " + tree.width()
                        + (fill.isEmpty() ? "." : ", an upper bound on the treewidth."),
                Exercise.DRAWING);
    }

    @Override
    public Exercise covered(FollowUpResult.Covered found) {
        return new Exercise(
                "An independent set",
                "If the graph is chordal, find a largest independent set, and prove it by covering the graph with as many cliques.",
                found.cover()
                        .map(cover -> "One such set: " + text.vertices(cover.independentSet()) + "\n"
                                + AnswerText.list(
                                        cover.cliques().size(),
                                        MAX_LINES,
                                        "\n",
                                        k -> FollowUpResult.Covered.name(k) + ": "
                                                + shortList(cover.cliques().get(k))))
                        .orElse("The graph is not chordal, so the greedy pass does not apply."),
                2 * Exercise.FEW_LINES);
    }

    @Override
    public Exercise oriented(FollowUpResult.Oriented found) {
        PermutationVerdict verdict = found.verdict();
        return new Exercise(
                "Transitive orientation",
                "Orient the graph transitively, or give a forcing chain. Do the same for its complement. Is it a permutation graph? If so, draw its lines.",
                "The graph: " + comparability(verdict.graph()) + "\nIts complement: "
                        + comparability(verdict.complement()) + "\n"
                        + verdict.lines()
                                .map(lines -> "It is a permutation graph.\nTop row: " + text.vertices(lines.top())
                                        + "\nBottom row: " + text.vertices(lines.bottom()))
                                .orElse("It is no permutation graph."),
                Exercise.DRAWING);
    }

    private String comparability(ComparabilityVerdict verdict) {
        return verdict instanceof Orientation yes
                ? "point every edge to the right in " + text.vertices(yes.order())
                : "no, by the forcing chain " + arcs(((ForcingChain) verdict).arcs(), "→");
    }

    private String arcs(List<Arc> arcs, String link) {
        return AnswerText.list(
                arcs.size(),
                MAX_ITEMS,
                ", ",
                k -> text.vertex(arcs.get(k).tail())
                        + link
                        + text.vertex(arcs.get(k).head()));
    }

    private String shortList(Ints vertices) {
        return text.vertices(vertices, MAX_MEMBERS, " ");
    }
}
