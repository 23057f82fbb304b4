package lexstep.trace.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexPhrases;

/**
 * Works out a set's name and label from its id. The device stores neither: a set is only the index of a memory cell,
 * {@code current * N + x}, where thread x made the set while the vertex {@code current} was being visited.
 */
public final class SetNames {
    private final Graph graph;
    private final VertexPhrases words;
    private final Ints order;
    private final int[] iterationOf;
    private final IntFunction<Optional<String>> known;

    /** Prepares to read the ids of sets that were made while visiting the given vertices, in O(N). */
    public SetNames(Graph graph, VertexPhrases words, Ints order, IntFunction<Optional<String>> known) {
        this.known = known;
        this.graph = graph;
        this.words = words;
        this.order = order;
        iterationOf = new int[graph.vertexCount()];
        for (int place = 0; place < order.size(); place++) {
            iterationOf[order.get(place)] = place + 1;
        }
    }

    /** Prepares to give the sets the same names as a step's groups have. */
    public SetNames(Graph graph, VertexPhrases words, Ints order, List<VertexGroup> groups) {
        this(graph, words, order, namesOf(groups));
    }

    private static IntFunction<Optional<String>> namesOf(List<VertexGroup> groups) {
        Map<Integer, String> names = new HashMap<>();
        groups.forEach(group -> names.put(group.id(), group.name()));
        return set -> Optional.ofNullable(names.get(set));
    }

    /**
     * Returns a name such as "S3" or "NULL". A set that lost the race to join the list has none, and is called by its
     * cell.
     */
    public String name(int set) {
        return set == LexBfsMemory.NULL ? "NULL" : known.apply(set).orElseGet(() -> cell(set));
    }

    /** Returns "[b][c]" for the set that thread c made while b was visited. */
    public String cell(int set) {
        int n = graph.vertexCount();
        return "[" + words.shortName(set / n) + "][" + words.shortName(set % n) + "]";
    }

    /** Tells whether the set was made while the latest vertex was visited. */
    public boolean isNewest(int set) {
        int n = graph.vertexCount();
        return iterationOf[set / n] == order.size() && set / n != set % n;
    }

    /**
     * Returns the set's label, which is the label that its creating thread's vertex had at the end of that iteration.
     */
    public Ints label(int set) {
        int n = graph.vertexCount();
        int creatingThread = set % n;
        int madeIn = set / n == creatingThread ? 0 : iterationOf[set / n];
        IntStream iterations = madeIn < graph.degree(creatingThread)
                ? IntStream.rangeClosed(1, madeIn).filter(i -> graph.adjacent(order.get(i - 1), creatingThread))
                : graph.neighbours(creatingThread).stream()
                        .map(y -> iterationOf[y])
                        .filter(i -> i >= 1 && i <= madeIn)
                        .sorted();
        return Ints.from(iterations.map(words::appended));
    }
}
