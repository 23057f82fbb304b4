package lexstep.trace.followup.orientation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import lexstep.graph.Graph;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.EdgeOverlay.Emphasis;
import lexstep.trace.GraphHighlights;

/** Puts arrowheads on a graph's edges. */
final class EdgeArrowheads {
    /** A graph with more edges is shown as its matrix, which has no arrowheads. */
    private static final int MAX_EDGES = 2000;

    private EdgeArrowheads() {}

    static EdgeOverlay on(Graph graph, GraphHighlights.Pairs pointed, BiFunction<Integer, Integer, Emphasis> emphasis) {
        List<EdgeOverlay.Link> links = new ArrayList<>();
        for (int u = 0; u < graph.vertexCount() && graph.edgeCount() <= MAX_EDGES; u++) {
            for (int v : graph.neighbours(u).toArray()) {
                if (pointed.has(u, v)) {
                    links.add(new EdgeOverlay.Link(u, v, EdgeOverlay.Kind.ARROW, emphasis.apply(u, v)));
                }
            }
        }
        return new EdgeOverlay(links);
    }
}
