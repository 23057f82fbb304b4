package lexstep.algorithm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;

/**
 * Orders the vertices so that pointing each edge from the earlier to the later is transitive, if any orientation is
 * (Habib, McConnell, Paul and Viennot, 2000). The vertices stand in a row that is cut into classes, at first one.
 *
 * <ul>
 *   <li>A <em>pivot</em> splits each other class into its neighbours and the rest. The rest stay nearer to it.
 *   <li>When nothing splits, a class of several vertices is a module. Its last vertex in a LexBFS order of the
 *       complement can be a source, and is cut off in front.
 * </ul>
 *
 * <p>A pivot looks only at the vertices that have left its class since it last looked, so all moves take O(N²).
 */
public final class OrientingPartition {
    private final BitMatrix adjacent;
    private final int[] row; // Within each class, the vertices keep their LexBFS order.
    private final Span[] classOf;
    private final Span[] classWhenLastPivot; // A vertex can split nothing outside that old class.
    private final Queue<Integer> pivots = new ArrayDeque<>(); // Vertices whose class has shrunk since they were pivots.

    /** One change of the partition. */
    public sealed interface Move {}

    /** The pivot has split these classes, which are listed as they were before the split. */
    public record Split(int pivot, List<Ints> classes) implements Move {}

    /**
     * No pivot could split anything, so the source was moved in front of its class, the module, into a class of its
     * own.
     */
    public record Cut(int source, Ints module) implements Move {}

    /** A class: the places of the row from {@code start} up to but not including {@code end}. */
    private record Span(int start, int end) {}

    /**
     * Starts with one class.
     *
     * @param order a LexBFS order of the graph's complement
     * @throws IllegalArgumentException unless the order holds each vertex once
     * @throws LimitException past {@link Comparability#MAX_VERTICES}
     */
    public OrientingPartition(Graph graph, Ints order) {
        this(BitMatrix.of(Comparability.withinLimit(graph), false), order);
        Orders.positions(graph, order);
    }

    OrientingPartition(BitMatrix adjacent, Ints order) {
        this.adjacent = adjacent;
        row = order.toArray();
        classOf = new Span[row.length];
        Arrays.fill(classOf, new Span(0, row.length));
        classWhenLastPivot = classOf.clone();
    }

    /** Makes all the moves that are left, and returns the row. */
    public Ints run() {
        while (move().isPresent()) {
            Cancellation.check();
        }
        return Ints.of(row);
    }

    /** Makes the next move, unless every class is a single vertex. */
    public Optional<Move> move() {
        while (!pivots.isEmpty()) {
            int pivot = pivots.remove();
            List<Ints> split = splitBy(pivot);
            if (!split.isEmpty()) {
                return Optional.of(new Split(pivot, split));
            }
        }
        return Arrays.stream(row)
                .mapToObj(v -> classOf[v])
                .filter(span -> span.end - span.start > 1)
                .findFirst()
                .map(this::cutSourceOff);
    }

    /** Returns the classes from the front to the back. */
    public List<Ints> classes() {
        return IntStream.iterate(0, place -> place < row.length, place -> classOf[row[place]].end)
                .mapToObj(place -> members(classOf[row[place]]))
                .toList();
    }

    private List<Ints> splitBy(int pivot) {
        Span own = classOf[pivot];
        Span unseen = classWhenLastPivot[pivot];
        classWhenLastPivot[pivot] = own;
        List<Ints> split = new ArrayList<>();
        for (int place = unseen.start; place < unseen.end; ) {
            Span other = classOf[row[place]];
            if (!other.equals(own) && tellsApart(pivot, other)) {
                boolean neighboursInFront = other.start < own.start;
                split.add(members(other));
                divide(other, v -> adjacent.get(pivot, v) == neighboursInFront);
            }
            place = other.end;
        }
        return split;
    }

    private boolean tellsApart(int pivot, Span span) {
        for (int place = span.start + 1; place < span.end; place++) {
            if (adjacent.get(pivot, row[place]) != adjacent.get(pivot, row[span.start])) {
                return true;
            }
        }
        return false;
    }

    private Move cutSourceOff(Span module) {
        Cut cut = new Cut(row[module.end - 1], members(module));
        divide(module, v -> v == cut.source);
        return cut;
    }

    /** Makes two classes of one. Their vertices may now split each other, so they become pivots. */
    private void divide(Span span, IntPredicate inFront) {
        Ints members = members(span);
        int middle = span.start + (int) members.stream().filter(inFront).count();
        assignClass(members.stream().filter(inFront), new Span(span.start, middle));
        assignClass(members.stream().filter(inFront.negate()), new Span(middle, span.end));
    }

    private void assignClass(IntStream members, Span span) {
        int place = span.start;
        for (int v : members.toArray()) {
            if (classWhenLastPivot[v].equals(classOf[v])) {
                pivots.add(v);
            }
            classOf[v] = span;
            row[place++] = v;
        }
    }

    private Ints members(Span span) {
        return Ints.wrap(Arrays.copyOfRange(row, span.start, span.end));
    }
}
