package lexstep.figure.illustration;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Graph;
import lexstep.trace.EdgeOverlay;
import lexstep.trace.GraphHighlights;

/** A picture of the thing that a graph stands for. Its sizes are the smallest at which it can be read, in units. */
interface Illustration {
    /** Tells whether the graph has exactly the names and the edges that this picture gives rise to. */
    boolean explains(Graph graph);

    double width();

    double height();

    /** Draws the picture, with each vertex in the style that it has in the graph. */
    void paint(DrawingSurface surface, Rect area, Graph graph, IntFunction<VertexStyle> styles, EdgeOverlay overlay);

    /** Tells whether the graph's vertices have these names, and those pairs of places in the list are its edges. */
    static boolean isGraphOf(Graph graph, List<String> names, GraphHighlights.Pairs joined) {
        if (graph.vertexCount() != names.size()
                || names.stream().anyMatch(name -> graph.vertexNamed(name).isEmpty())) {
            return false;
        }
        int[] vertex = names.stream()
                .mapToInt(name -> graph.vertexNamed(name).getAsInt())
                .toArray();
        return IntStream.range(0, vertex.length)
                .allMatch(j ->
                        IntStream.range(0, j).allMatch(i -> graph.adjacent(vertex[i], vertex[j]) == joined.has(i, j)));
    }
}
