package lexstep.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** A connected component, with its vertices numbered from 0 in the order that they have in the whole graph. */
final class Component {
    /** Each vertex's number in the whole graph. */
    final Ints vertices;

    final int[][] neighbours;
    /** For each pair of vertices, the number of edges on a shortest path between them. */
    final double[][] hops;

    private Component(Graph graph, int[] sorted) {
        vertices = Ints.wrap(sorted);
        neighbours = new int[sorted.length][];
        for (int v = 0; v < sorted.length; v++) {
            neighbours[v] = graph.neighbours(sorted[v]).toArray();
            for (int i = 0; i < neighbours[v].length; i++) {
                neighbours[v][i] = Arrays.binarySearch(sorted, neighbours[v][i]);
            }
        }
        hops = new double[sorted.length][];
        Arrays.setAll(hops, this::hopsFrom);
    }

    /** Splits a graph into its components, in the order of their lowest vertices. */
    static List<Component> allOf(Graph graph) {
        List<Component> components = new ArrayList<>();
        boolean[] seen = new boolean[graph.vertexCount()];
        int[] queue = new int[graph.vertexCount()];
        for (int first = 0; first < seen.length; first++) {
            if (seen[first]) {
                continue;
            }
            seen[first] = true;
            queue[0] = first;
            int size = 1;
            for (int head = 0; head < size; head++) {
                for (int u : graph.neighbours(queue[head]).toArray()) {
                    if (!seen[u]) {
                        seen[u] = true;
                        queue[size++] = u;
                    }
                }
            }
            components.add(
                    new Component(graph, Arrays.stream(queue, 0, size).sorted().toArray()));
        }
        return components;
    }

    int size() {
        return neighbours.length;
    }

    int edgeCount() {
        return Arrays.stream(neighbours).mapToInt(row -> row.length).sum() / 2;
    }

    private double[] hopsFrom(int source) {
        double[] distance = new double[size()];
        int[] queue = new int[size()];
        queue[0] = source;
        for (int head = 0, size = 1; size < queue.length; head++) {
            for (int u : neighbours[queue[head]]) {
                if (u != source && distance[u] == 0) {
                    distance[u] = distance[queue[head]] + 1;
                    queue[size++] = u;
                }
            }
        }
        return distance;
    }
}
