package lexstep.algorithm;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import lexstep.graph.Ints;

/**
 * The winners of ties, by iteration (from 1). They either record how the races of a run ended, or say how those of a
 * new run must end. A winner that turns out not to take part in its race is ignored.
 *
 * @param visits the vertex that an iteration visits: the winner of the race in the kernel4 before it
 * @param links the threads whose new sets an iteration links in: the winners of its races in kernel2
 */
public record Winners(Map<Integer, Integer> visits, Map<Integer, Ints> links) {
    /** No tie is settled in advance. */
    public static final Winners NONE = new Winners(Map.of(), Map.of());

    /** Copies the maps, sorted by iteration. */
    public Winners {
        visits = Collections.unmodifiableMap(new TreeMap<>(visits));
        links = Collections.unmodifiableMap(new TreeMap<>(links));
    }

    /**
     * Returns winners that keep the earlier iterations as they are, make the given iteration visit the vertex, and
     * leave all later ties open.
     */
    public Winners choosing(int iteration, int vertex) {
        Map<Integer, Integer> chosen = new TreeMap<>(new TreeMap<>(visits).headMap(iteration));
        chosen.put(iteration, vertex);
        return new Winners(chosen, new TreeMap<>(links).headMap(iteration));
    }
}
