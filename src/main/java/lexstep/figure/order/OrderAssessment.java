package lexstep.figure.order;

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
import lexstep.figure.order.OrderSlide.Mistake;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;

/**
 * The result of checking an order that the user has typed.
 *
 * @param order the order's vertices, which may be only the first few
 * @param state how much of the order could be read
 * @param remark a sentence on the names that are unknown, repeated or missing
 * @param mistakes the mistakes that no continuation of the order can repair, in the order of their properties
 * @param backwards the searches that produce this order only when it is read from its end, as a textbook's σ is
 * @param elimination the fill edges that eliminating these vertices adds; absent if the graph is too large for the
 *     elimination game
 * @param againstElimination the reason why the complete order is not a PEO in the sense of most textbooks, if it is not
 */
public record OrderAssessment(
        Ints order,
        State state,
        String remark,
        List<Mistake> mistakes,
        Set<Property> backwards,
        Optional<EliminationState> elimination,
        Optional<OrderCheck.Witness> againstElimination) {
    /**
     * The elimination game is limited to this many vertices, because it keeps a bit for each pair of vertices and
     * replays every move after each key press.
     */
    public static final int MAX_VERTICES_TO_PLAY = 1000;

    /** How much of an order could be read. */
    public enum State {
        EMPTY,
        /** A name is unknown or repeated. */
        UNREADABLE,
        PARTIAL,
        COMPLETE
    }

    public static OrderAssessment empty(Graph graph) {
        return unchecked(
                graph,
                Ints.EMPTY,
                State.EMPTY,
                "Type the names with commas or spaces between them, or click the vertices one by one.");
    }

    /**
     * Checks a typed text. If it cannot be read, the result keeps {@code lastRead}, so that the last readable order
     * stays in view.
     */
    public static OrderAssessment of(Graph graph, String text, Ints lastRead, Notation notation) {
        Ints order;
        try {
            order = Orders.parseBeginningIgnoringCase(graph, text);
        } catch (IllegalArgumentException unreadable) {
            return unchecked(graph, lastRead, State.UNREADABLE, sentence(unreadable));
        }
        if (order.isEmpty() && graph.vertexCount() > 0) {
            return empty(graph);
        }
        try {
            return complete(graph, Orders.parse(graph, Orders.format(graph, order)), notation);
        } catch (IllegalArgumentException incomplete) {
            return new OrderAssessment(
                    order,
                    State.PARTIAL,
                    sentence(incomplete),
                    mistakes(graph, order),
                    Set.of(),
                    playElimination(graph, order),
                    Optional.empty());
        }
    }

    private static OrderAssessment unchecked(Graph graph, Ints order, State state, String remark) {
        return new OrderAssessment(
                order, state, remark, List.of(), Set.of(), playElimination(graph, order), Optional.empty());
    }

    /**
     * Checks a complete order. If a search produces it in neither direction, the mistake reported is the one in the
     * direction in which the notation writes orders.
     */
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
                playElimination(graph, order),
                forwards.eliminationWitness());
    }

    private static Optional<EliminationState> playElimination(Graph graph, Ints order) {
        return graph.vertexCount() > MAX_VERTICES_TO_PLAY
                ? Optional.empty()
                : Optional.of(EliminationState.of(graph, order));
    }

    /**
     * Returns whether a mistake counts in a notation. In the textbook notation, the paper's PEO property does not
     * count, and the searches are judged only when σ is complete, because σ is read from its end.
     */
    public boolean counts(Mistake mistake, Notation notation) {
        return notation == Notation.PAPER || (mistake.property() != Property.PEO && state == State.COMPLETE);
    }

    /** Tells whether the text is an order, or the beginning of one. */
    public boolean isReadable() {
        return state == State.PARTIAL || state == State.COMPLETE;
    }

    /** Returns the mistake to draw: the one for the property whose card was chosen last, or else the first that counts. */
    public Optional<Mistake> mistakeToDraw(Optional<Property> chosen, Notation notation) {
        return chosen.flatMap(this::mistake)
                .or(() -> mistakes.stream()
                        .filter(mistake -> counts(mistake, notation))
                        .findFirst());
    }

    public Optional<Mistake> mistake(Property property) {
        return mistakes.stream()
                .filter(mistake -> mistake.property() == property)
                .findFirst();
    }

    /**
     * Returns the mistakes in the beginning of an order. Whether a vertex is wrong depends only on the vertices before
     * it, so the beginning is completed in any way and then checked.
     */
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
