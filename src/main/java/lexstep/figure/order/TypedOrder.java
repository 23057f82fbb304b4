package lexstep.figure.order;

import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.Orders;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;
import lexstep.trace.RunOutline;
import lexstep.trace.Trace;

/** The text in the field of "Is my order right?", which need not be readable, and what clicks and buttons make of it. */
public record TypedOrder(Graph graph, String text) {
    /** Returns the order that a run's search ends with, as the notation writes it. It blocks like {@link Trace#step}. */
    public static TypedOrder ofRun(Trace trace, Notation notation) {
        RunOutline outline = trace.outline();
        Ints visits = trace.step(Math.min(outline.lastStep(), outline.prepareStep() - 1))
                .order();
        return of(trace.graph(), notation.written(visits));
    }

    private static TypedOrder of(Graph graph, Ints order) {
        return new TypedOrder(graph, Orders.format(graph, order));
    }

    /** Returns the vertices, unless a name is unknown or repeated. */
    public Optional<Ints> read() {
        try {
            return Optional.of(Orders.parseBeginningIgnoringCase(graph, text));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** Puts a vertex at the end of the order, or takes it out if it is there. */
    public TypedOrder toggling(int v) {
        return read().map(order -> of(
                        graph,
                        Ints.from(
                                order.contains(v)
                                        ? order.stream().filter(u -> u != v)
                                        : IntStream.concat(order.stream(), IntStream.of(v)))))
                .orElseGet(() -> new TypedOrder(graph, text + ", " + Orders.format(graph, Ints.of(v))));
    }

    /** Removes the last vertex. If the text cannot be read, it removes whatever follows the last comma. */
    public TypedOrder withoutLast() {
        return read().map(order -> of(graph, order.slice(0, Math.max(0, order.size() - 1))))
                .orElseGet(() -> new TypedOrder(graph, text.substring(0, Math.max(0, text.lastIndexOf(',')))));
    }

    public TypedOrder reversed() {
        return read().map(order -> of(graph, order.reversed())).orElse(this);
    }
}
