package lexstep.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.VertexGroup.Status;

/** Works out each step's list from the definition of a label, knowing only the graph and who has been visited. */
final class LabelOracle {
    private final Graph graph;
    private final Ints order;
    private final int n;
    private final Map<List<Integer>, SortedMap<int[], List<Integer>>> known = new HashMap<>();

    LabelOracle(Graph graph, Ints order) {
        this.graph = graph;
        this.order = order;
        n = graph.vertexCount();
    }

    /** Returns the sets after so many visits, with the labels after so many updates, from the smallest label up. */
    private SortedMap<int[], List<Integer>> sets(int visits, int updates) {
        return known.computeIfAbsent(List.of(visits, updates), key -> sortByLabel(visits, updates));
    }

    private SortedMap<int[], List<Integer>> sortByLabel(int visits, int updates) {
        SortedMap<int[], List<Integer>> sets = new TreeMap<>(Arrays::compare);
        Ints visited = order.slice(0, visits);
        for (int x = 0; x < n; x++) {
            if (!visited.contains(x)) {
                sets.computeIfAbsent(label(x, updates), label -> new ArrayList<>())
                        .add(x);
            }
        }
        return sets;
    }

    /** Checks the start or a kernel of parallel LexBFS. */
    void check(Step step) {
        int i = step.iteration();
        int kernel = step.number() == 0 ? 0 : step.number() - 4 * (i - 1);
        SortedMap<int[], List<Integer>> old = sets(Math.max(0, i - 1), Math.max(0, i - 1));
        SortedMap<int[], List<Integer>> expected = new TreeMap<>(sets(i, kernel >= 3 ? i : Math.max(0, i - 1)));
        old.keySet().forEach(label -> expected.putIfAbsent(label, List.of()));
        if (kernel == 2) {
            sets(i, i).keySet().forEach(label -> expected.putIfAbsent(label, List.of()));
        }

        List<VertexGroup> groups = Runs.groups(step);
        assertEquals(order.slice(0, i), step.order());
        assertEquals(expected.size(), groups.size());
        int place = 0;
        for (var set : expected.entrySet()) {
            VertexGroup group = groups.get(place++);
            boolean empty = set.getValue().isEmpty();
            assertEquals(
                    Ints.wrap(set.getKey()),
                    ((VertexGroup.Rank.Label) group.rank()).numbers().get());
            assertEquals(set.getValue(), group.members().toList());
            assertEquals(
                    kernel == 1 || kernel == 2 || empty ? 0 : 1, group.counter().orElseThrow());
            assertEquals(status(kernel, empty, !old.containsKey(set.getKey())), group.status());
            assertEquals(successor(groups, place), group.next());
        }
        if (kernel == 4 && i < n) {
            SortedMap<int[], List<Integer>> left = sets(i, i);
            Diagram.Sets diagram = (Diagram.Sets) step.diagram();
            assertEquals(left.get(left.lastKey()), diagram.contenders().toList());
            assertEquals(order.get(i), diagram.chosen());
            assertTrue(diagram.contenders().contains(diagram.chosen()));
        }
    }

    private static Status status(int kernel, boolean empty, boolean isNew) {
        if (kernel >= 3 && empty) {
            return kernel == 3 ? Status.EMPTY : Status.REMOVED;
        }
        return isNew && kernel < 4 ? Status.NEW : Status.PLAIN;
    }

    private static int successor(List<VertexGroup> groups, int from) {
        for (VertexGroup group : groups.subList(from, groups.size())) {
            if (group.status() != Status.REMOVED) {
                return group.id();
            }
        }
        return VertexGroup.NONE;
    }

    private int[] label(int x, int updates) {
        return IntStream.rangeClosed(1, updates)
                .filter(i -> graph.adjacent(order.get(i - 1), x))
                .map(i -> n - i)
                .toArray();
    }
}
