package lexstep.figure.graph;

import lexstep.figure.ColourRole;
import lexstep.figure.parts.HighlightColours;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.trace.Diagram;
import lexstep.trace.GraphHighlights;
import lexstep.trace.SidePicture;

/** Marks the graph as a step after the verdict asks. */
final class HighlightMarks {
    private static final int NAMED = 12;

    private HighlightMarks() {}

    static GraphMarks of(Graph graph, Diagram.Exhibited diagram) {
        GraphHighlights graphHighlights = diagram.graphHighlights();
        GraphMarks marks = new GraphMarks(graph.vertexCount());
        ColourRole tone = HighlightColours.role(graphHighlights.tone());
        for (int v = 0; v < graph.vertexCount(); v++) {
            marks.setStyle(v, HighlightColours.style(graphHighlights.tints().apply(v)));
            marks.badge(v, graphHighlights.badges().apply(v));
            for (int u : graph.neighbours(v).toArray()) {
                if (u < v && graphHighlights.lights(u, v)) {
                    marks.light(u, v, tone);
                }
            }
        }
        if (diagram.sidePicture() instanceof SidePicture.Ranking ranking) {
            ranking.sets().cues().neighbours().stream()
                    .forEach(v -> marks.setStyle(
                            v, new VertexStyle(marks.styleOf(v).fill(), ColourRole.ACCENT, 3.4, ColourRole.INK)));
        }
        graphHighlights.ringed().stream().forEach(v -> marks.ring(v, tone));
        graphHighlights.missing().forEach(pair -> marks.miss(pair.tail(), pair.head()));
        graphHighlights.subjects().stream().limit(NAMED).forEach(marks::name);
        return marks;
    }
}
