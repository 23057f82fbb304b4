package lexstep.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.io.around.Passage;
import lexstep.io.around.Passage.Kind;
import lexstep.io.text.Malformed;

/**
 * What came of reading one block of a text by itself: a graph, or else a fault.
 *
 * @param used the passages that were read, among which the list of vertices may be
 */
record Attempt(Block block, Optional<Reading> reading, List<Passage> used, Optional<Malformed> fault) {
    /** Passages that may be a graph together, and the sentence that introduces them, or the empty string. */
    record Block(String introduction, List<Passage> passages) {}

    Optional<Graph> graph() {
        return reading.filter(found -> !found.graphs().isEmpty())
                .map(found -> found.graphs().get(0).graph());
    }

    boolean isDoubtful() {
        return reading.filter(Reading::isDoubtful).isPresent();
    }

    int edges() {
        return graph().map(Graph::edgeCount).orElse(0);
    }

    /** Ranges of pages look like edges too, so a graph is announced as one, or has a vertex with two neighbours. */
    boolean isConvincing() {
        boolean announced =
                used.stream().anyMatch(passage -> passage.kind() != Kind.ROW && passage.kind() != Kind.SENTENCE);
        return graph().filter(graph -> graph.edgeCount() > 0)
                .filter(graph ->
                        announced || IntStream.range(0, graph.vertexCount()).anyMatch(v -> graph.degree(v) > 1))
                .isPresent();
    }

    /**
     * Tells whether both gave the same graph. A matrix may have no names, so it is also compared by the order of its
     * vertices. Two lists are not, since the two halves of one list can have the same shape.
     */
    boolean agreesWith(Attempt second) {
        if (graph().isEmpty() || second.graph().isEmpty()) {
            return false;
        }
        Graph one = graph().get();
        Graph other = second.graph().get();
        boolean namesMayLack = isMatrix() || second.isMatrix();
        return one.vertexCount() == other.vertexCount()
                && one.edgeCount() == other.edgeCount()
                && (edgesOf(one, one::name).equals(edgesOf(other, other::name))
                        || (namesMayLack && edgesOf(one, Integer::toString).equals(edgesOf(other, Integer::toString))));
    }

    private boolean isMatrix() {
        return reading.filter(found -> found.format() == Format.MATRIX).isPresent();
    }

    private static Set<List<String>> edgesOf(Graph graph, IntFunction<String> name) {
        return IntStream.range(0, graph.vertexCount())
                .boxed()
                .flatMap(u -> graph.neighbours(u).stream().mapToObj(v -> List.of(name.apply(u), name.apply(v))))
                .collect(Collectors.toSet());
    }
}
