package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * The paper's sequential test of whether an order is a perfect elimination order, in O(N + M). Let LN(v) be v's
 * neighbours that come before it, and its parent p the latest of them. The order is a PEO exactly when, for every v,
 * LN(v) − {p} ⊆ LN(p).
 */
public final class PeoTest {
    private static final int HIGH_DEGREE = 64;

    /** An order that fails mostly does so early, so a long one is first tested on its start: one part in this many. */
    private static final int PARTS_OF_LONG_ORDER = 64;

    private static final int SHORTEST_LONG_ORDER = 1 << 16;

    private final Graph graph;
    private final Ints order;
    private final int[] position;
    private final int[] parentPosition; // For each vertex, the position of its parent, or NONE.
    private final BitSet toTest = new BitSet(); // Vertices that may have more than one left neighbour.
    private final int firstFailure; // The position of the first vertex that fails, or −1.

    /** How many vertices at the start of the order were tested. Only they have their parents stored. */
    private final int tested;

    /**
     * Tests the order.
     *
     * @throws IllegalArgumentException unless it holds each of the graph's vertices once
     */
    public PeoTest(Graph graph, Ints order) {
        this(graph, order, order.size() < SHORTEST_LONG_ORDER ? 0 : order.size() / PARTS_OF_LONG_ORDER);
    }

    /** Tests the first few vertices of the order, and all of it only if none of those fails. */
    PeoTest(Graph graph, Ints order, int firstFew) {
        this.graph = graph;
        this.order = order;
        position = Orders.positions(graph, order);
        parentPosition = new int[order.size()];
        for (int i = 0; i < firstFew; i++) {
            findParent(order.get(i));
        }
        int earlyFailure = failures(firstFew, true).nextSetBit(0);
        if (earlyFailure >= 0) {
            tested = firstFew;
            firstFailure = earlyFailure;
        } else {
            findParents();
            tested = order.size();
            firstFailure = failures(tested, true).nextSetBit(0);
        }
    }

    /** Returns the test of an order that has to be a PEO, and throws an {@code IllegalArgumentException} if it is none. */
    static PeoTest passed(Graph graph, Ints order) {
        PeoTest test = new PeoTest(graph, order);
        if (!test.passes()) {
            throw new IllegalArgumentException(
                    "the left neighbours of " + graph.name(test.firstFailing()) + " are no clique");
        }
        return test;
    }

    /** Tells whether the order is a PEO. */
    public boolean passes() {
        return firstFailure < 0;
    }

    public Ints order() {
        return order;
    }

    /** Returns the latest of v's left neighbours, or {@code Graph.NONE} if it has none. */
    public int parent(int v) {
        if (position[v] < tested) {
            return parentPosition[v] == NONE ? NONE : order.get(parentPosition[v]);
        }
        Ints left = leftNeighbours(v);
        return left.isEmpty() ? NONE : left.get(left.size() - 1);
    }

    /** Returns LN(v), in the order under test. */
    public Ints leftNeighbours(int v) {
        return Ints.from(IntStream.of(leftNeighboursByNumber(v))
                .map(this::position)
                .sorted()
                .map(order::get));
    }

    /** Returns v's left neighbours that are neither its parent nor left neighbours of its parent, in the same order. */
    public Ints missing(int v) {
        int p = parent(v);
        return Ints.from(leftNeighbours(v).stream().filter(y -> y != p && !graph.adjacent(p, y)));
    }

    /** Works out all the vertices that fail, in the order under test. */
    public Ints failing() {
        if (tested < order.size()) {
            return new PeoTest(graph, order, 0).failing();
        }
        return passes()
                ? Ints.EMPTY
                : Ints.from(failures(tested, false).stream().map(order::get));
    }

    /** Returns the first vertex that fails, of which there must be one. */
    int firstFailing() {
        return order.get(firstFailure);
    }

    Graph graph() {
        return graph;
    }

    int position(int v) {
        return position[v];
    }

    int[] leftNeighboursByNumber(int v) {
        int[] left = new int[graph.degree(v)];
        int count = 0;
        for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
            if (position[graph.arcTarget(arc)] < position[v]) {
                left[count++] = graph.arcTarget(arc);
            }
        }
        return Arrays.copyOf(left, count);
    }

    private void findParents() {
        for (int v = 0; v < position.length; v++) {
            findParent(v);
        }
    }

    private void findParent(int v) {
        int own = position[v];
        // If the previous vertex is a neighbour, it is the parent. That is usual inside a clique, and testing it first
        // saves reading a long list of neighbours.
        if (graph.degree(v) > HIGH_DEGREE && own > 0 && graph.adjacent(v, order.get(own - 1))) {
            parentPosition[v] = own - 1;
            toTest.set(v);
            return;
        }
        int nearest = Integer.MAX_VALUE;
        int leftCount = 0;
        for (int arc = graph.firstArc(v), end = graph.firstArc(v + 1); arc < end; arc++) {
            // This avoids a branch on left or right, which the CPU cannot predict. A neighbour on the right has a
            // negative gap, which becomes huge when its sign bit is cleared, and so is never the nearest.
            int gap = own - position[graph.arcTarget(arc)];
            nearest = Math.min(nearest, gap & Integer.MAX_VALUE);
            leftCount += -gap >>> 31;
        }
        parentPosition[v] = leftCount == 0 ? NONE : own - nearest;
        if (leftCount > 1) {
            toTest.set(v);
        }
    }

    /**
     * Tests a start of the order parent by parent, so that no neighbourhood is marked twice, and returns the positions
     * that fail. Children come after their parents, so the first failure is known once the parents have reached one.
     */
    private BitSet failures(int length, boolean stopAtFirst) {
        BitSet failed = new BitSet();
        if (toTest.isEmpty()) {
            return failed;
        }
        Children children = new Children(length);
        ReadAhead ahead = new ReadAhead(graph);
        // While the parent at position i is handled, reach[y] ≥ i means that y is that parent, comes after it, or is
        // its neighbour.
        int[] reach = position.clone();
        for (int i = 0; i < length && !(stopAtFirst && failed.get(i)); i++) {
            if (ahead.isDue(i)) {
                readAhead(ahead, children, i, Math.min(i + ReadAhead.STEPS, length));
            }
            if (children.first[i] < children.first[i + 1]) {
                markNeighbours(order.get(i), reach, i);
            }
            for (int k = children.first[i]; k < children.first[i + 1]; k++) {
                int v = children.vertices[k];
                if (!allNeighboursReach(v, reach, i)) {
                    failed.set(position[v]);
                }
            }
        }
        return failed;
    }

    private void readAhead(ReadAhead ahead, Children children, int from, int to) {
        for (int i = from; i < to; i++) {
            ahead.neighboursOf(order.get(i));
        }
        for (int k = children.first[from]; k < children.first[to]; k++) {
            ahead.neighboursOf(children.vertices[k]);
        }
    }

    private void markNeighbours(int p, int[] reach, int i) {
        for (int arc = graph.firstArc(p), end = graph.firstArc(p + 1); arc < end; arc++) {
            int y = graph.arcTarget(arc);
            reach[y] = Math.max(reach[y], i);
        }
    }

    private boolean allNeighboursReach(int v, int[] reach, int i) {
        for (int arc = graph.firstArc(v), end = graph.firstArc(v + 1); arc < end; arc++) {
            if (reach[graph.arcTarget(arc)] < i) {
                return false;
            }
        }
        return true;
    }

    /** The vertices that have to be tested, sorted by the positions of their parents. */
    private final class Children {
        final int[] vertices = new int[toTest.cardinality()];

        /** The children of the vertex at position i stand from first[i] up to first[i + 1]. */
        final int[] first;

        /** Takes the length of the start of the order in which these vertices, and so their parents, lie. */
        Children(int length) {
            first = new int[length + 1];
            for (int v = toTest.nextSetBit(0); v >= 0; v = toTest.nextSetBit(v + 1)) {
                first[parentPosition[v]]++;
            }
            for (int i = 1; i < first.length; i++) {
                first[i] += first[i - 1];
            }
            for (int v = toTest.nextSetBit(0); v >= 0; v = toTest.nextSetBit(v + 1)) {
                vertices[--first[parentPosition[v]]] = v;
            }
        }
    }
}
