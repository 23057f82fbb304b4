package lexstep.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.support.Cancellation;

/** Writes one format. */
public interface FormatWriter {
    /** Writes a graph, all of whose names this format holds. */
    void write(Graph graph, Writer out) throws IOException;

    /** Tells whether vertex v would be read back under this name. By default a name must be fit for a text file. */
    default boolean holdsName(String name, int v) {
        return name.codePoints()
                .allMatch(c -> c < ' '
                        ? c == '\t' || c == '\n' || c == '\r'
                        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF);
    }

    default boolean holdsPositions() {
        return true;
    }

    /** Returns what the first vertex is called where numbers take the place of names. */
    default int firstNumber() {
        return 0;
    }

    /** Spells each vertex's name once, for all the edges that it ends. */
    static String[] names(Graph graph, UnaryOperator<String> spelling) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(graph::name)
                .map(spelling)
                .toArray(String[]::new);
    }

    /** Hands over each edge once, lower end first, in ascending order. */
    static void forEachEdge(Graph graph, EdgeAction action) throws IOException {
        for (int u = 0; u < graph.vertexCount(); u++) {
            Cancellation.check();
            for (int arc = graph.firstArc(u); arc < graph.firstArc(u + 1); arc++) {
                if (u < graph.arcTarget(arc)) {
                    action.accept(u, graph.arcTarget(arc));
                }
            }
        }
    }

    /** What is done with an edge. */
    @FunctionalInterface
    interface EdgeAction {
        void accept(int u, int v) throws IOException;
    }
}
