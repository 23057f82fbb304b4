package lexstep.trace.proof;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lexstep.algorithm.PeoTest;
import lexstep.device.PeoMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.lookup.IndexLookup;
import lexstep.trace.Diagram;

/** The outcome of the PEO test for each vertex, whether a device or the sequential test found it. */
final class PeoOutcome {
    private final Ints order;
    private final IndexLookup places;
    private final Ints parents;
    private final Ints failedOn;
    private final Ints failed;
    private final IntFunction<Ints> left;

    private PeoOutcome(Ints order, IntUnaryOperator parent, IntUnaryOperator failsOn, IntFunction<Ints> left) {
        this.order = order;
        this.left = left;
        places = new IndexLookup(order);
        parents = Ints.from(IntStream.range(0, order.size()).map(parent));
        failedOn = Ints.from(IntStream.range(0, order.size()).map(failsOn));
        failed = Ints.from(order.stream().filter(v -> failedOn.get(v) != Graph.NONE));
    }

    static PeoOutcome onDevice(Ints order, PeoMemory memory) {
        return new PeoOutcome(order, memory::parent, memory::failedOn, memory::leftNeighbours);
    }

    static PeoOutcome sequential(PeoTest test) {
        IndexLookup failing = new IndexLookup(test.failing());
        IntUnaryOperator failsOn =
                v -> failing.of(v) < 0 ? Graph.NONE : test.missing(v).get(0);
        return new PeoOutcome(test.order(), test::parent, failsOn, test::leftNeighbours);
    }

    Ints order() {
        return order;
    }

    /** Returns v's index in the order. */
    int place(int v) {
        return places.of(v);
    }

    Ints parents() {
        return parents;
    }

    /** Returns the left neighbour that v failed on, or {@code Graph.NONE}. */
    int failedOn(int v) {
        return failedOn.get(v);
    }

    /** Returns all vertices that failed, in the order. */
    Ints failed() {
        return failed;
    }

    /**
     * Returns a vertex's left neighbours in the search's order, or none for {@code Graph.NONE}. This may copy a row
     * from the device.
     */
    Ints left(int v) {
        return v == Graph.NONE
                ? Ints.EMPTY
                : Ints.from(left.apply(v).stream().map(this::place).sorted().map(order::get));
    }

    Diagram.Tested tested(int v, IndexLookup leftOfParent) {
        int parent = parents.get(v);
        Ints own = left(v);
        Ints missing = Ints.from(own.stream().filter(y -> y != parent && leftOfParent.of(y) < 0));
        int failures = (int) failed.stream().filter(u -> place(u) <= place(v)).count();
        return new Diagram.Tested(v, own, parent, missing, failed.slice(0, failures));
    }
}
