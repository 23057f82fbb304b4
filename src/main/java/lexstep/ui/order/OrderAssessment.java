package lexstep.ui.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.OrderCheck;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.Orders;
import lexstep.figure.order.EliminationState;
import lexstep.figure.order.OrderSlide.Mistake;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;

/**
 * What is to be said about a typed order.
 *
 * @param order its vertices, which may be only the first few
 * @param state how much can be told
 * @param remark a sentence on the names that are unknown, repeated or missing
 * @param mistakes those that no way of going on can mend, by their properties' order
 * @param backwards the searches that give the order only when it is read from its end, as a textbook's σ is
 * @param elimination what eliminating these vertices adds, unless the graph is too large to play on
 * @param againstElimination why the complete order is no PEO as most textbooks mean it
 */
record OrderAssessment(
        Ints order,
        State state,
        String remark,
        List<Mistake> mistakes,
        Set<Property> backwards,
        Optional<EliminationState> elimination,
        Optional<OrderCheck.Witness> againstElimination) {
    /** The game keeps a bit for each pair of vertices, and plays every move anew at each key. */
    static final int MOST_VERTICES_TO_PLAY = 1000;

    /** How much can be told of an order. */
    enum State {
        EMPTY,
        /** A name is unknown or repeated. */
        UNREADABLE,
        PARTIAL,
        COMPLETE
    }

    static OrderAssessment empty(Graph graph) {
        return unmarked(
                graph,
                Ints.EMPTY,
                State.EMPTY,
                "Type the names with commas or spaces between them, or click the vertices one by one.");
    }

    /** Marks a text. If it cannot be read, the order that could be read last stays in view. */
    static OrderAssessment of(Graph graph, String text, Ints lastRead, Notation notation) {
        Ints order;
        try {
            order = Orders.parseBeginning(graph, text);
        } catch (IllegalArgumentException unreadable) {
            return unmarked(graph, lastRead, State.UNREADABLE, sentence(unreadable));
        }
        if (order.isEmpty() && graph.vertexCount() > 0) {
            return empty(graph);
        }
        try {
            return complete(graph, Orders.parse(graph, text), notation);
        } catch (IllegalArgumentException incomplete) {
            return new OrderAssessment(
                    order,
                    State.PARTIAL,
                    sentence(incomplete),
                    mistakes(graph, order),
                    Set.of(),
                    play(graph, order),
                    Optional.empty());
        }
    }

    private static OrderAssessment unmarked(Graph graph, Ints order, State state, String remark) {
        return new OrderAssessment(order, state, remark, List.of(), Set.of(), play(graph, order), Optional.empty());
    }

    /** Where a search gives the order in neither direction, its mistake is that of the notation's own direction. */
    private static OrderAssessment complete(Graph graph, Ints order, Notation notation) {
        OrderCheck forwards = new OrderCheck(graph, order);
        OrderCheck reversed = new OrderCheck(graph, order.reversed());
        List<Mistake> mistakes = new ArrayList<>();
        Set<Property> backwards = EnumSet.noneOf(Property.class);
        for (Property property : Property.values()) {
            boolean isSearch = property != Property.PEO;
            if (isSearch && !forwards.has(property) && reversed.has(property)) {
                backwards.add(property);
            } else if (!forwards.has(property)) {
                OrderCheck own = isSearch ? notation.either(forwards, reversed) : forwards;
                mistakes.add(new Mistake(property, own.witness(property).orElseThrow()));
            }
        }
        return new OrderAssessment(
                order,
                State.COMPLETE,
                "The order has every vertex once.",
                mistakes,
                backwards,
                play(graph, order),
                forwards.eliminationWitness());
    }

    private static Optional<EliminationState> play(Graph graph, Ints order) {
        return graph.vertexCount() > MOST_VERTICES_TO_PLAY
                ? Optional.empty()
                : Optional.of(EliminationState.of(graph, order));
    }

    /** Tells whether a mistake counts in a notation. A textbook has its own PEO, and its σ is judged from the end. */
    boolean counts(Mistake mistake, Notation notation) {
        return notation == Notation.PAPER || (mistake.property() != Property.PEO && state == State.COMPLETE);
    }

    Optional<Mistake> mistake(Property property) {
        return mistakes.stream()
                .filter(mistake -> mistake.property() == property)
                .findFirst();
    }

    /** A vertex is wrong because of those before it alone, so any completion shows the mistakes of a beginning. */
    private static List<Mistake> mistakes(Graph graph, Ints beginning) {
        BitSet placed = new BitSet();
        beginning.stream().forEach(placed::set);
        IntStream rest = IntStream.range(0, graph.vertexCount()).filter(v -> !placed.get(v));
        OrderCheck check = new OrderCheck(graph, Ints.from(IntStream.concat(beginning.stream(), rest)));
        return Stream.of(Property.values())
                .flatMap(property -> check.witness(property).map(witness -> new Mistake(property, witness)).stream())
                .filter(mistake -> placed.get(mistake.culprit()))
                .toList();
    }

    private static String sentence(IllegalArgumentException complaint) {
        String clause = String.valueOf(complaint.getMessage());
        return clause.substring(0, 1).toUpperCase(Locale.ROOT) + clause.substring(1) + ".";
    }
}
