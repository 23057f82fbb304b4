package lexstep.figure.graph;

import lexstep.figure.ColourRole;
import lexstep.figure.parts.HighlightColours;
import lexstep.graph.Graph;
import lexstep.trace.Diagram;
import lexstep.trace.GraphHighlights;
import lexstep.trace.SidePicture;

/** Turns the {@link GraphHighlights} of a step after the verdict into marks on the graph. */
final class HighlightMarks {
    private static final int MAX_NAMED = 12;

    private HighlightMarks() {}

    static GraphMarks of(Graph graph, Diagram.AfterVerdict diagram) {
        GraphHighlights graphHighlights = diagram.graphHighlights();
        GraphMarks marks = new GraphMarks(graph.vertexCount());
        ColourRole markColour = HighlightColours.role(graphHighlights.markColour());
        for (int v = 0; v < graph.vertexCount(); v++) {
            marks.setStyle(
                    v, HighlightColours.style(graphHighlights.vertexColours().apply(v)));
            marks.badge(v, graphHighlights.badges().apply(v));
            for (int u : graph.neighbours(v).toArray()) {
                if (u < v && graphHighlights.lights(u, v)) {
                    marks.light(u, v, markColour);
                }
            }
        }
        if (diagram.sidePicture() instanceof SidePicture.Ranking ranking) {
            ranking.sets().cues().neighbours().stream()
                    .forEach(v -> marks.setStyle(v, marks.styleOf(v).ringed()));
        }
        graphHighlights.ringed().stream().forEach(v -> marks.ring(v, markColour));
        graphHighlights.missing().forEach(pair -> marks.miss(pair.tail(), pair.head()));
        graphHighlights.subjects().stream().limit(MAX_NAMED).forEach(marks::name);
        return marks;
    }
}
