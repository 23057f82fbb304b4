package lexstep.trace.followup.orientation;

import java.util.List;
import lexstep.algorithm.ComparabilityVerdict;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict;
import lexstep.trace.AnswerWording;
import lexstep.trace.FollowUpResult;
import lexstep.trace.JsonFields;
import lexstep.trace.VertexText;

/** Whether the graph and its complement are comparability graphs. If both are, the graph is a permutation graph. */
record OrientationResult(PermutationVerdict verdict) implements FollowUpResult {
    @Override
    public void writeJson(JsonFields json) {
        writeComparability(json, "comparability", "", verdict.graph());
        writeComparability(json, "cocomparability", "co_", verdict.complement());
        json.bool("permutation", verdict.lines().isPresent());
        verdict.lines()
                .ifPresent(lines -> json.vertexLists("permutation_orders", List.of(lines.top(), lines.bottom())));
    }

    @Override
    public List<Row> rows(VertexText words) {
        return List.of(
                new Row("comparability", comparability(words, verdict.graph())),
                new Row("cocomparability", comparability(words, verdict.complement())),
                new Row(
                        "permutation",
                        verdict.lines()
                                .map(lines -> "yes, with lines from " + words.names(lines.top()) + " to "
                                        + words.names(lines.bottom()))
                                .orElse("no")));
    }

    @Override
    public Exercise exercise(AnswerWording text) {
        return new Exercise(
                "Transitive orientation",
                "Orient the graph transitively, or give a forcing chain. Do the same for its complement. Is it a permutation graph? If so, draw its lines.",
                "The graph: " + comparability(text, verdict.graph()) + "\nIts complement: "
                        + comparability(text, verdict.complement()) + "\n"
                        + verdict.lines()
                                .map(lines -> "It is a permutation graph.\nTop row: " + text.vertices(lines.top())
                                        + "\nBottom row: " + text.vertices(lines.bottom()))
                                .orElse("It is no permutation graph."),
                Room.DRAWING);
    }

    @Override
    public List<Membership> memberships() {
        return List.of(
                new Membership("comparability", verdict.graph() instanceof Orientation),
                new Membership("permutation", verdict.lines().isPresent()));
    }

    private static void writeComparability(JsonFields json, String key, String prefix, ComparabilityVerdict verdict) {
        json.bool(key, verdict instanceof Orientation);
        if (verdict instanceof Orientation yes) {
            json.vertices(prefix + "orientation", yes.order());
        } else {
            json.arcs(prefix + "forcing_chain", ((ForcingChain) verdict).arcs());
        }
    }

    private static String comparability(VertexText words, ComparabilityVerdict verdict) {
        return verdict instanceof Orientation yes
                ? "yes, oriented along " + words.names(yes.order())
                : "no, by the forcing chain " + words.pairs(((ForcingChain) verdict).arcs(), "→");
    }

    private static String comparability(AnswerWording text, ComparabilityVerdict verdict) {
        return verdict instanceof Orientation yes
                ? "point every edge to the right in " + text.vertices(yes.order())
                : "no, by the forcing chain " + text.arcs(((ForcingChain) verdict).arcs(), "→");
    }
}
