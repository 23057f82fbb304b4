package lexstep.figure.parts;

import java.util.List;
import java.util.stream.Stream;
import lexstep.figure.Shape;

/**
 * The vertices and edges of a graph's drawing, in pixels and without any text. The window hands them to GraphStream,
 * and an export draws them as ordinary shapes.
 *
 * @param vertices one disc for each vertex, by its number
 * @param edges the lines, from back to front
 */
public record DiscsAndLines(List<Shape.Box> vertices, List<Edge> edges) {
    public static final DiscsAndLines NONE = new DiscsAndLines(List.of(), List.of());

    /** The line between u and v. Of two lines that cross, the one with the higher level is in front. */
    public record Edge(int u, int v, Shape.Curve line, int level) {}

    public Stream<Shape> shapes() {
        return Stream.concat(edges.stream().map(Edge::line), vertices.stream());
    }
}
