package lexstep.figure.editor;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;

/** A piece of a graph that can be selected in the editor. */
public sealed interface SelectablePart {
    /** A vertex. */
    record Vertex(int number) implements SelectablePart {}

    /** The edge between u and v, with u &lt; v. */
    record Edge(int u, int v) implements SelectablePart {
        /** Takes the ends in either order. */
        public static Edge between(int one, int other) {
            return new Edge(Math.min(one, other), Math.max(one, other));
        }

        /** Returns a graph's edges, by u and then by v. */
        public static Stream<Edge> allOf(Graph graph) {
            return IntStream.range(0, graph.vertexCount())
                    .boxed()
                    .flatMap(
                            u -> graph.neighbours(u).stream().filter(v -> u < v).mapToObj(v -> new Edge(u, v)));
        }
    }
}
