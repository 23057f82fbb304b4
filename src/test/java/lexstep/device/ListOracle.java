package lexstep.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** Works out from labels as strings, and nothing else, what L must be after each kernel. */
final class ListOracle {
    private final Graph graph;
    private final int n;
    private final String[] label;
    private final boolean[] visited;

    private ListOracle(Graph graph) {
        this.graph = graph;
        this.n = graph.vertexCount();
        this.label = new String[n];
        this.visited = new boolean[n];
        Arrays.fill(label, "");
    }

    /** Checks every launch of a recording, and returns its order. */
    static Ints check(Graph graph, Recording<LexBfsMemory> recording) {
        ListOracle oracle = new ListOracle(graph);
        oracle.expect(recording.after(0), oracle.list(new TreeMap<>()), true);
        for (int time = 0; time < oracle.n; time++) {
            oracle.checkIteration(recording, time);
        }
        LexBfsMemory end = recording.after(4 * oracle.n);
        assertEquals(Graph.NONE, end.current());
        return end.order();
    }

    private void checkIteration(Recording<LexBfsMemory> recording, int time) {
        int current = recording.after(4 * time).current();
        TreeMap<String, List<Integer>> linked = list(new TreeMap<>());
        assertEquals(linked.lastKey(), label[current], "current has the largest label");
        assertEquals(false, visited[current], "current is visited once");
        visited[current] = true;
        assertEquals(current, recording.after(4 * time + 1).order().get(time));
        expect(recording.after(4 * time + 1), list(linked), false);

        int[] movers =
                graph.neighbours(current).stream().filter(x -> !visited[x]).toArray();
        char digit = (char) (n - time);
        for (int x : movers) {
            linked.put(label[x] + digit, List.of());
        }
        expect(recording.after(4 * time + 2), list(linked), false);

        for (int x : movers) {
            label[x] += digit;
        }
        expect(recording.after(4 * time + 3), list(linked), true);
        expect(recording.after(4 * time + 4), list(new TreeMap<>()), true);
    }

    /** Returns the members by label: of the labels in use, and of those that stay linked even if empty. */
    private TreeMap<String, List<Integer>> list(TreeMap<String, List<Integer>> linked) {
        TreeMap<String, List<Integer>> sets = new TreeMap<>();
        linked.keySet().forEach(key -> sets.put(key, new ArrayList<>()));
        for (int x = 0; x < n; x++) {
            if (!visited[x]) {
                sets.computeIfAbsent(label[x], key -> new ArrayList<>()).add(x);
            }
        }
        return sets;
    }

    private void expect(LexBfsMemory memory, TreeMap<String, List<Integer>> sets, boolean counted) {
        Ints list = memory.list();
        assertEquals(sets.size(), list.size(), "sets in L");
        int position = 0;
        for (List<Integer> members : sets.values()) {
            int set = list.get(position++);
            assertEquals(position < list.size() ? list.get(position) : LexBfsMemory.NULL, memory.nextLabel(set));
            assertEquals(counted && !members.isEmpty() ? 1 : 0, memory.counter(set), "counter");
            members.forEach(x -> assertEquals(set, memory.label(x), "label"));
        }
        for (int x = 0; x < n; x++) {
            assertEquals(!visited[x], memory.active(x), "active");
        }
    }
}
