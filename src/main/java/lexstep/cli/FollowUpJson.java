package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import lexstep.algorithm.CliqueTree;
import lexstep.algorithm.ComparabilityVerdict;
import lexstep.algorithm.ComparabilityVerdict.ForcingChain;
import lexstep.algorithm.ComparabilityVerdict.Orientation;
import lexstep.algorithm.PermutationVerdict;
import lexstep.cli.JsonLines.Fields;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.FollowUpResult;

/** The keys of what follows the verdict, in {@code check} and in a stage's last line of {@code trace}. */
record FollowUpJson(Graph graph) implements FollowUpResult.Cases<Fields> {
    @Override
    public Fields decomposed(FollowUpResult.Decomposed found) {
        return json -> {
            CliqueTree tree = found.tree();
            ProofJson.pairs(json, "fill", graph, found.triangulation().fill());
            lists(json, "cliques", tree.cliques());
            json.writeArrayFieldStart("clique_tree");
            for (int k = 1; k < tree.cliques().size(); k++) {
                json.writeArray(new int[] {tree.parents().get(k), k}, 0, 2);
            }
            json.writeEndArray();
            json.writeNumberField("width", tree.width());
        };
    }

    @Override
    public Fields covered(FollowUpResult.Covered found) {
        return json -> {
            if (found.cover().isPresent()) {
                ProofJson.names(
                        json, "independent_set", graph, found.cover().get().independentSet());
                lists(json, "clique_cover", found.cover().get().cliques());
            }
        };
    }

    @Override
    public Fields oriented(FollowUpResult.Oriented found) {
        return json -> {
            PermutationVerdict verdict = found.verdict();
            comparability(json, "comparability", "", verdict.graph());
            comparability(json, "cocomparability", "co_", verdict.complement());
            json.writeBooleanField("permutation", verdict.lines().isPresent());
            if (verdict.lines().isPresent()) {
                lists(
                        json,
                        "permutation_orders",
                        List.of(
                                verdict.lines().get().top(),
                                verdict.lines().get().bottom()));
            }
        };
    }

    private void comparability(JsonGenerator json, String key, String prefix, ComparabilityVerdict verdict)
            throws IOException {
        json.writeBooleanField(key, verdict instanceof Orientation);
        if (verdict instanceof Orientation yes) {
            ProofJson.names(json, prefix + "orientation", graph, yes.order());
        } else {
            ProofJson.pairs(json, prefix + "forcing_chain", graph, ((ForcingChain) verdict).arcs());
        }
    }

    private void lists(JsonGenerator json, String key, List<Ints> lists) throws IOException {
        json.writeArrayFieldStart(key);
        for (Ints vertices : lists) {
            ProofJson.names(json, graph, vertices);
        }
        json.writeEndArray();
    }
}
