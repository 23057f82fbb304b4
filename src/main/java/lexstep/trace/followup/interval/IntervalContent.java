package lexstep.trace.followup.interval;

import static lexstep.graph.Ints.EMPTY;
import static lexstep.trace.CodeLines.lit;
import static lexstep.trace.CodeLines.plain;
import static lexstep.trace.CodeLines.ran;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lexstep.algorithm.IntervalVerdict;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.ArrayTable;
import lexstep.trace.ArrayTable.Row;
import lexstep.trace.CodeListing;
import lexstep.trace.Diagram;
import lexstep.trace.Narration;
import lexstep.trace.Phase;
import lexstep.trace.Stage;
import lexstep.trace.StepContent;
import lexstep.trace.TableCells;
import lexstep.trace.VertexPhrases;
import lexstep.trace.proof.SearchResults;
import lexstep.trace.proof.VerdictContent;

/** Makes the content of the step that says whether the graph is an interval graph. */
final class IntervalContent {
    private static final String NO = "Interval test · not an interval graph";

    private static final Phase INTERVAL = new Phase(
            "interval", "A graph is an interval graph exactly when it is chordal and has no asteroidal triple.");

    private final Graph graph;
    private final VertexPhrases words;
    private final IntervalVerdict verdict;

    private IntervalContent(Graph graph, VertexPhrases words, IntervalVerdict verdict) {
        this.graph = graph;
        this.words = words;
        this.verdict = verdict;
    }

    /** Returns the interval test as a stage. */
    static Stage stage(SearchResults results, Supplier<IntervalVerdict> verdict) {
        return Stage.single("Interval test", "", () -> {
            return results.step(
                    INTERVAL, new IntervalContent(results.graph(), results.words(), verdict.get()).describe());
        });
    }

    private StepContent describe() {
        if (verdict instanceof IntervalVerdict.Intervals intervals) {
            return yes(intervals);
        }
        return verdict instanceof IntervalVerdict.Hole hole
                ? hole(hole.cycle())
                : triple((IntervalVerdict.AsteroidalTriple) verdict);
    }

    private StepContent yes(IntervalVerdict.Intervals intervals) {
        List<Row> rows = List.of(
                new Row("left end", x -> TableCells.of(intervals.left().get(x))),
                new Row("right end", x -> TableCells.of(intervals.right().get(x))));
        Narration narration = words.narrate("Interval test · an interval graph", w -> explain(w, intervals));
        return content(narration, EMPTY, EMPTY, rows);
    }

    private String explain(VertexPhrases w, IntervalVerdict.Intervals intervals) {
        if (graph.vertexCount() == 0) {
            return "A graph without vertices needs no intervals, so it is an interval graph.";
        }
        String rule = "Each vertex gets an interval on a line, and two intervals meet exactly when their vertices are"
                + " joined. ";
        if (graph.edgeCount() == 0) {
            return rule + "This graph has no edge, so no two of them meet.";
        }
        int v = graph.arcTarget(0);
        int u = graph.neighbours(v).get(0);
        return rule + "For example, " + interval(w, intervals, u) + " meets " + interval(w, intervals, v) + ".";
    }

    private static String interval(VertexPhrases w, IntervalVerdict.Intervals intervals, int v) {
        return w.name(v) + " = [" + intervals.left().get(v) + ", "
                + intervals.right().get(v) + "]";
    }

    private StepContent hole(Ints cycle) {
        Narration narration = words.narrate(
                NO,
                w -> w.cycle(cycle) + " is a hole. Intervals on a line cannot close a cycle of four or more without"
                        + " a chord, so this is not an interval graph.");
        return content(narration, cycle, EMPTY, List.of(VerdictContent.numbered("place in the hole", cycle)));
    }

    private StepContent triple(IntervalVerdict.AsteroidalTriple proof) {
        Narration narration = words.narrate(
                NO,
                w -> w.names(proof.triple()) + " are an asteroidal triple: any two are joined by a path that avoids the"
                        + " third's neighbours. On a line, the middle one would block that path.");
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < proof.triple().size(); index++) {
            String name = "path around " + words.shortName(proof.triple().get(index));
            rows.add(VerdictContent.numbered(name, proof.paths().get(index)));
        }
        return content(narration, EMPTY, proof.triple(), List.copyOf(rows));
    }

    private StepContent content(Narration narration, Ints hole, Ints triple, List<Row> rows) {
        List<CodeListing.Line> lines = List.of(
                ran("run LexBFS; if there is a hole: no", hole),
                lit("read off the maximal cliques", hole.isEmpty()),
                plain("if they line up with no gap for any x"),
                lit("  yes: x spans the cliques that hold it", hole.isEmpty() && triple.isEmpty()),
                plain("else"),
                ran("  no: find an asteroidal triple", triple));
        Ints notable = hole.isEmpty() ? triple : hole;
        return new StepContent(
                narration,
                new CodeListing(List.of("interval"), 0, lines, "vertices", List.of()),
                new ArrayTable("Result", "vertex", rows, notable),
                new Diagram.IntervalProof(verdict));
    }
}
