package lexstep.trace;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.graph.Arc;
import lexstep.graph.Ints;

/** Writes vertices into the answers of a worksheet, where each of them will be drawn as a small disc. */
public interface AnswerWording {
    int MAX_ARCS = 40;

    String vertex(int vertex);

    String vertices(Ints vertices);

    /** Writes at most {@code limit} of the vertices, and then how many more there are. */
    String vertices(Ints vertices, int limit, String separator);

    /** Takes vertices in visiting order, and writes them in the direction of the notation. */
    String order(Ints visitingOrder);

    /** Writes the first few arcs, with the link between the two ends of each. */
    default String arcs(List<Arc> arcs, String link) {
        return list(
                arcs.size(),
                MAX_ARCS,
                ", ",
                k -> vertex(arcs.get(k).tail()) + link + vertex(arcs.get(k).head()));
    }

    /** Joins at most {@code limit} items, and then says how many more there are. */
    static String list(int size, int limit, String separator, IntFunction<String> item) {
        String shown = IntStream.range(0, Math.min(size, limit)).mapToObj(item).collect(Collectors.joining(separator));
        return size > limit ? shown + " and " + (size - limit) + " more" : shown;
    }
}
