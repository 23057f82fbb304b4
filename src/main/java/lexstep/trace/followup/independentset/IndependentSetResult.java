package lexstep.trace.followup.independentset;

import java.util.List;
import java.util.Optional;
import lexstep.algorithm.CliqueCover;
import lexstep.trace.AnswerWording;
import lexstep.trace.FollowUpResult;
import lexstep.trace.JsonFields;
import lexstep.trace.VertexPhrases;
import lexstep.trace.VertexText;

/** A largest independent set together with a smallest clique cover. There is none unless the graph is chordal. */
record IndependentSetResult(Optional<CliqueCover> cover) implements FollowUpResult {
    // The key of a worksheet lists no more cliques than this, and no more members of each.
    private static final int MAX_LINES = 14;
    private static final int MAX_MEMBERS = 20;

    /**
     * Returns the name of a clique of the cover, such as "Q1". It must fit a vertex's badge, and must differ from the names
     * in a clique tree, from K4, a complete graph, and from C4, a hole.
     */
    static String name(int clique) {
        return "Q" + (clique + 1);
    }

    @Override
    public void writeJson(JsonFields json) {
        cover.ifPresent(found -> {
            json.vertices("independent_set", found.independentSet());
            json.vertexLists("clique_cover", found.cliques());
        });
    }

    @Override
    public List<Row> rows(VertexText words) {
        return cover.map(found -> List.of(
                        new Row(
                                "independent set",
                                VertexPhrases.count(found.cliques().size(), "vertex", "vertices") + ": "
                                        + words.names(found.independentSet())),
                        new Row(
                                "clique cover",
                                VertexText.list(
                                        found.cliques().size(),
                                        k -> words.braced(found.cliques().get(k))))))
                .orElse(List.of(new Row("independent set", "not looked for: the greedy pass needs a chordal graph")));
    }

    @Override
    public Exercise exercise(AnswerWording text) {
        return new Exercise(
                "An independent set",
                "If the graph is chordal, find a largest independent set, and prove it by covering the graph with as many cliques.",
                cover.map(found -> "One such set: " + text.vertices(found.independentSet()) + "\n"
                                + AnswerWording.list(
                                        found.cliques().size(),
                                        MAX_LINES,
                                        "\n",
                                        k -> name(k) + ": "
                                                + text.vertices(found.cliques().get(k), MAX_MEMBERS, " ")))
                        .orElse("The graph is not chordal, so the greedy pass does not apply."),
                Room.MANY_LINES);
    }
}
