package lexstep.trace;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.figure.FontFace;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;

/** Runs and graphs for the tests of traces. */
public final class Runs {
    public static final RunOptions CPU = RunOptions.DEFAULT.withDevice(DeviceChoice.CPU);

    private static final Pattern SLIP = Pattern.compile(
            "null|  | [,.]|\\b1 (vertices|new sets|colours|more\\b(?! thread\\b)|visited neighbours)|[\\n\\t]");

    private Runs() {}

    public static Trace open(Graph graph, Algorithm algorithm) {
        return Traces.open(graph, CPU.withAlgorithm(algorithm));
    }

    public static Trace open(Graph graph, WhatIf fault) {
        return Traces.open(graph, CPU.withWhatIf(Optional.of(fault)));
    }

    public static RunOptions tied(Ties.Rule rule, long seed) {
        return CPU.withTies(Ties.LOWEST.withRule(rule, seed));
    }

    public static List<Step> steps(Trace trace) {
        return IntStream.range(0, trace.outline().size()).mapToObj(trace::step).toList();
    }

    public static List<VertexGroup> groups(Step step) {
        return ((Diagram.Sets) step.diagram()).groups();
    }

    /** Returns every labelled graph with up to n vertices. */
    public static Stream<Graph> upTo(int n) {
        return IntStream.rangeClosed(0, n).boxed().flatMap(TestGraphs::allLabelled);
    }

    /** Returns small graphs of every shape, and some larger ones whose names are far too long. */
    public static Stream<Graph> awkward() {
        Stream<Graph> named = Stream.of(
                        TestGraphs.firstSample(),
                        TestGraphs.letters("ab bc ad de af fg"),
                        TestGraphs.random(30, 1, 0),
                        TestGraphs.random(40, 0.06, 1),
                        TestGraphs.random(40, 0.5, 2))
                .map(Runs::withMonstrousNames);
        return Stream.concat(upTo(4), named);
    }

    /** Checks that a text can be drawn, fits its box and has none of the slips of text that is pieced together. */
    public static void assertReadable(String text, int longest) {
        assertTrue(!text.isBlank() && text.length() <= longest, () -> text.length() + " characters: " + text);
        assertTrue(text.codePoints().allMatch(FontFace.SANS::hasGlyph), text);
        assertFalse(SLIP.matcher(text).find(), text);
    }

    public static void assertReadable(Narration narration) {
        assertReadable(narration.heading(), 59);
        assertReadable(narration.text(), 220);
        assertTrue(narration.text().endsWith(".") || narration.text().endsWith("?"), narration.text());
    }

    private static Graph withMonstrousNames(Graph graph) {
        GraphBuilder builder = new GraphBuilder();
        List<String> names = IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> "Łódź" + (v + 100) + "\n" + "Valjean".repeat(1 + v % 40))
                .toList();
        names.forEach(builder::vertex);
        for (int v = 0; v < names.size(); v++) {
            for (int u : graph.neighbours(v).toArray()) {
                builder.edge(names.get(u), names.get(v));
            }
        }
        return builder.build();
    }
}
