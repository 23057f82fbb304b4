package lexstep.cli;

import java.util.List;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.ComparabilityVerdict;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict;
import lexstep.graph.Ints;
import lexstep.trace.FollowUpResult;
import lexstep.trace.SidePicture;
import lexstep.trace.VertexPhrases;

/** What follows the verdict, as the rows that {@code check} prints for people. */
record FollowUpText(VertexText words) implements FollowUpResult.Cases<List<FollowUpText.Row>> {
    private static final int MOST_MEMBERS = 12;

    record Row(String key, String value) {}

    @Override
    public List<Row> decomposed(FollowUpResult.Decomposed found) {
        CliqueTree tree = found.tree();
        boolean filled = !found.triangulation().fill().isEmpty();
        return List.of(
                new Row("fill", words.fill(found.triangulation().fill())),
                new Row(
                        "maximal cliques",
                        VertexText.list(
                                tree.cliques().size(),
                                k -> SidePicture.Tree.name(k) + " "
                                        + braced(tree.cliques().get(k)))),
                new Row(
                        "clique tree",
                        VertexText.list(
                                Math.max(0, tree.cliques().size() - 1),
                                k -> SidePicture.Tree.name(tree.parents().get(k + 1)) + "–"
                                        + SidePicture.Tree.name(k + 1))),
                new Row(found.widthName(), tree.width() + (filled ? " (an upper bound on the treewidth)" : "")));
    }

    @Override
    public List<Row> covered(FollowUpResult.Covered found) {
        return found.cover()
                .map(cover -> List.of(
                        new Row(
                                "independent set",
                                VertexPhrases.count(cover.cliques().size(), "vertex", "vertices") + ": "
                                        + words.names(cover.independentSet())),
                        new Row(
                                "clique cover",
                                VertexText.list(
                                        cover.cliques().size(),
                                        k -> braced(cover.cliques().get(k))))))
                .orElse(List.of(new Row("independent set", "not looked for: the greedy pass needs a chordal graph")));
    }

    @Override
    public List<Row> oriented(FollowUpResult.Oriented found) {
        PermutationVerdict verdict = found.verdict();
        return List.of(
                new Row("comparability", comparability(verdict.graph())),
                new Row("cocomparability", comparability(verdict.complement())),
                new Row(
                        "permutation",
                        verdict.lines()
                                .map(lines -> "yes, with lines from " + words.names(lines.top()) + " to "
                                        + words.names(lines.bottom()))
                                .orElse("no")));
    }

    private String comparability(ComparabilityVerdict verdict) {
        return verdict instanceof Orientation yes
                ? "yes, oriented along " + words.names(yes.order())
                : "no, by the forcing chain " + words.pairs(((ForcingChain) verdict).arcs(), "→");
    }

    private String braced(Ints vertices) {
        int more = vertices.size() - MOST_MEMBERS;
        return "{"
                + (more > 0
                        ? words.names(vertices.slice(0, MOST_MEMBERS)) + " and " + more + " more"
                        : words.names(vertices))
                + "}";
    }
}
