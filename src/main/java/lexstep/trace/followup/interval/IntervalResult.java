package lexstep.trace.followup.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lexstep.algorithm.IntervalVerdict;
import lexstep.graph.Ints;
import lexstep.trace.AnswerWording;
import lexstep.trace.FollowUpResult;
import lexstep.trace.JsonFields;
import lexstep.trace.VertexText;

/** Whether the graph is an interval graph: its intervals, or else an asteroidal triple or a hole. */
public record IntervalResult(IntervalVerdict verdict) implements FollowUpResult {
    /** The key of a worksheet lists no more intervals than this. */
    private static final int MAX_ITEMS = 100;

    public boolean isIntervalGraph() {
        return verdict instanceof IntervalVerdict.Intervals;
    }

    /** A hole is not written here, because the verdict on chordality has already given it. */
    @Override
    public void writeJson(JsonFields json) {
        json.bool("interval", isIntervalGraph());
        if (verdict instanceof IntervalVerdict.Intervals proof) {
            json.numbersByVertex(
                    "intervals", v -> Ints.of(proof.left().get(v), proof.right().get(v)));
        } else if (verdict instanceof IntervalVerdict.AsteroidalTriple proof) {
            json.vertices("asteroidal_triple", proof.triple());
            json.vertexLists("asteroidal_paths", proof.paths());
        }
    }

    @Override
    public List<Row> rows(VertexText words) {
        List<Row> rows = new ArrayList<>();
        if (verdict instanceof IntervalVerdict.Intervals proof) {
            rows.add(new Row(
                    "intervals", VertexText.list(proof.left().size(), v -> words.name(v) + interval(proof, v))));
        } else if (verdict instanceof IntervalVerdict.AsteroidalTriple proof) {
            rows.add(new Row("asteroidal triple", words.names(proof.triple())));
            for (int k = 0; k < proof.paths().size(); k++) {
                rows.add(new Row(
                        "path",
                        words.names(proof.paths().get(k)) + " (keeps clear of "
                                + words.name(proof.triple().get(k)) + ")"));
            }
        }
        return rows;
    }

    @Override
    public Exercise exercise(AnswerWording text) {
        return new Exercise(
                "Intervals",
                "Is it an interval graph? Give the intervals, or say why not.",
                answer(text),
                Room.FEW_LINES);
    }

    @Override
    public List<Membership> memberships() {
        return List.of(new Membership("interval", isIntervalGraph()));
    }

    private String answer(AnswerWording text) {
        if (verdict instanceof IntervalVerdict.Intervals proof) {
            // Spaces that do not break keep each interval on one line with its vertex.
            IntFunction<String> item = v -> text.vertex(v) + interval(proof, v).replace(' ', '\u00a0');
            return "Yes. One model: " + AnswerWording.list(proof.left().size(), MAX_ITEMS, "; ", item);
        }
        return verdict instanceof IntervalVerdict.AsteroidalTriple found
                ? "No. An asteroidal triple: " + text.vertices(found.triple())
                : "No, since it is not chordal.";
    }

    private static String interval(IntervalVerdict.Intervals proof, int v) {
        return " [" + proof.left().get(v) + ", " + proof.right().get(v) + "]";
    }
}
