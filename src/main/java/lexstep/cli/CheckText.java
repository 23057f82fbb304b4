package lexstep.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.trace.FollowUpResult;
import lexstep.trace.VertexPhrases;
import lexstep.trace.VertexText;

/** Prints a verdict and its proof for people. */
final class CheckText {
    private static final int KEY_WIDTH = 19;
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    private final PrintWriter out;
    private final Graph graph;
    private final VertexText words;

    private CheckText(PrintWriter out, Graph graph) {
        this.out = out;
        this.graph = graph;
        words = new VertexText(graph);
    }

    static void print(PrintWriter out, String title, CheckResult checked) {
        Graph graph = checked.graph();
        CheckText text = new CheckText(out, graph);
        out.print(oneLine(title) + ": " + headline(checked) + "\n");
        text.row(
                "graph",
                VertexPhrases.count(graph.vertexCount(), "vertex", "vertices") + ", "
                        + VertexPhrases.count(graph.edgeCount(), "edge", "edges"));
        text.row(
                "search",
                checked.algorithm().id()
                        + checked.device().map(device -> " on " + device.name()).orElse("")
                        + String.format(Locale.ROOT, ", %.3f ms", checked.millis()));
        text.row("order", text.words.names(checked.verdict().order()));
        text.chordality(checked.verdict());

        for (FollowUpResult conclusion : checked.conclusions()) {
            conclusion.rows(text.words).forEach(row -> text.row(row.key(), row.value()));
        }
    }

    /**
     * Replaces control characters by spaces, so that a name from a file cannot break the line or control the terminal.
     */
    static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    private static String headline(CheckResult checked) {
        if (checked.verdict() instanceof Verdict.NotChordal) {
            return checked.interval().isPresent() ? "not chordal, so not an interval graph" : "not chordal";
        }
        return checked.interval()
                .map(result -> result.isIntervalGraph()
                        ? "chordal, and an interval graph"
                        : "chordal, but not an interval graph")
                .orElse("chordal");
    }

    private void chordality(Verdict verdict) {
        if (verdict instanceof Verdict.Chordal proof) {
            row("elimination order", words.names(proof.order().reversed()));
            row("maximum clique", words.names(proof.clique()));
            row(
                    VertexPhrases.count(proof.clique().size(), "colour", "colours"),
                    VertexText.list(
                            graph.vertexCount(),
                            v -> words.name(v) + "=" + proof.colouring().get(v)));
        } else if (verdict instanceof Verdict.NotChordal proof) {
            row("chordless cycle", words.names(proof.hole()));
        }
    }

    private void row(String key, String value) {
        out.print("  " + key + " ".repeat(Math.max(1, KEY_WIDTH - key.length())) + oneLine(value) + "\n");
    }
}
