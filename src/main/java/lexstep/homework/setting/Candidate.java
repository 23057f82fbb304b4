package lexstep.homework.setting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.homework.Homework;
import lexstep.support.SeededRandom;

/**
 * A small random graph that may become a student's. Most candidates are thrown away, so one must be cheap to make and
 * to test: a set of vertices is the bits of an {@code int}, and the graph is the set of neighbours of each vertex.
 */
final class Candidate {
    /** A new vertex is joined to a clique whose size is drawn from these. */
    private static final Ints CLIQUE_SIZES = Ints.of(1, 1, 2, 2, 2, 2, 3, 3, 3, 4);

    private final int[] neighbours;

    private Candidate(int vertices) {
        neighbours = new int[vertices];
    }

    /** Returns a connected chordal graph. It is chordal because each vertex is joined to a clique of earlier ones. */
    static Candidate chordal(int vertices, Random random) {
        Candidate graph = new Candidate(vertices);
        int[] order = IntStream.range(0, vertices).toArray();
        SeededRandom.shuffle(order, random);
        int earlier = 1 << order[0];
        for (int place = 1; place < vertices; place++) {
            int joinable = earlier;
            int size = CLIQUE_SIZES.get(random.nextInt(CLIQUE_SIZES.size()));
            for (int joined = 0; joined < size && joinable != 0; joined++) {
                int member = anyOf(joinable, random);
                joinable &= graph.neighbours[member];
                graph.toggle(order[place], member);
            }
            earlier |= 1 << order[place];
        }
        return graph;
    }

    /** Moves one edge elsewhere. That usually makes a hole, and leaves the rest looking like a chordal graph. */
    void moveAnEdge(Random random) {
        int all = (1 << neighbours.length) - 1;
        int from = random.nextInt(neighbours.length);
        int to = random.nextInt(neighbours.length);
        int strangers = all & ~neighbours[to] & ~(1 << to);
        if (neighbours[from] != 0 && strangers != 0) {
            toggle(from, anyOf(neighbours[from], random));
            toggle(to, anyOf(strangers, random));
        }
    }

    int edgeCount() {
        int ends = 0;
        for (int set : neighbours) {
            ends += Integer.bitCount(set);
        }
        return ends / 2;
    }

    IntStream degrees() {
        return Arrays.stream(neighbours).map(Integer::bitCount);
    }

    boolean isConnected() {
        int reached = 1;
        for (int before = 0; reached != before; ) {
            before = reached;
            for (int rest = before; rest != 0; rest &= rest - 1) {
                reached |= neighbours[Integer.numberOfTrailingZeros(rest)];
            }
        }
        return Integer.bitCount(reached) == neighbours.length;
    }

    boolean isInATriangle(int v) {
        return members(neighbours[v]).anyMatch(u -> (neighbours[u] & neighbours[v]) != 0);
    }

    /** Returns every hole, from its lowest vertex, once in each direction. */
    List<Ints> holes() {
        List<Ints> holes = new ArrayList<>();
        int[] path = new int[neighbours.length];
        for (int lowest = 0; lowest < neighbours.length; lowest++) {
            path[0] = lowest;
            extend(path, 1, (2 << lowest) - 1, holes);
        }
        return holes;
    }

    /** Extends a path without chords by each vertex that is not barred, and collects the paths that close to holes. */
    private void extend(int[] path, int length, int barred, List<Ints> holes) {
        int last = path[length - 1];
        for (int rest = neighbours[last] & ~barred; rest != 0; rest &= rest - 1) {
            int next = Integer.numberOfTrailingZeros(rest);
            path[length] = next;
            if (length == 1) {
                extend(path, 2, barred | (1 << next), holes);
            } else if (!adjacent(next, path[0])) {
                extend(path, length + 1, barred | neighbours[last], holes);
            } else if (length > 2) {
                holes.add(Ints.wrap(Arrays.copyOf(path, length + 1)));
            }
        }
    }

    Graph toGraph() {
        GraphBuilder builder = Homework.letteredVertices(neighbours.length);
        for (int u = 0; u < neighbours.length; u++) {
            for (int v = u + 1; v < neighbours.length; v++) {
                if (adjacent(u, v)) {
                    builder.edge(u, v);
                }
            }
        }
        return builder.build();
    }

    private boolean adjacent(int u, int v) {
        return (neighbours[u] & (1 << v)) != 0;
    }

    private void toggle(int u, int v) {
        neighbours[u] ^= 1 << v;
        neighbours[v] ^= 1 << u;
    }

    private static IntStream members(int set) {
        return IntStream.range(0, Integer.SIZE).filter(v -> (set & (1 << v)) != 0);
    }

    private static int anyOf(int set, Random random) {
        int rest = set;
        for (int skipped = random.nextInt(Integer.bitCount(set)); skipped > 0; skipped--) {
            rest &= rest - 1; // This drops the lowest member.
        }
        return Integer.numberOfTrailingZeros(rest);
    }
}
