package lexstep.algorithm;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * Checks whether a given order is a BFS order, a LexBFS order, an MCS order or a PEO, and gives a reason for each that
 * it is not.
 *
 * <p>A search can produce the order exactly when it does so with every tie going to the vertex that is earlier in the
 * order. So each check runs the search once with that tie rule, and the first place where the two orders differ is the
 * mistake.
 */
public final class OrderCheck {
    private final Graph graph;
    private final Ints order;
    private final PeoTest test;
    private final Map<Property, Witness> witnesses = new EnumMap<>(Property.class);

    /** A kind of order that can be checked for. */
    public enum Property {
        /** It has property B: if a &lt; b &lt; c, ac is an edge and ab is not, then some d &lt; a has the edge db. */
        BFS("BFS order"),
        /** It has property LB: the same as property B, and in addition dc is not an edge. */
        LEXBFS("LexBFS order"),
        /** Each vertex has, in its turn, as many visited neighbours as any unvisited vertex. */
        MCS("MCS order"),
        /** Each vertex's left neighbours form a clique. */
        PEO("PEO");

        private final String title;

        Property(String title) {
            this.title = title;
        }

        /** Returns the key in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Returns the name that is shown to the user. */
        public String title() {
            return title;
        }
    }

    /**
     * Why an order lacks a property.
     *
     * @param vertices those that break it, in the order checked: a, b and c of property B or LB; for MCS the vertex
     *     taken and a heavier one; for a PEO two left neighbours and their vertex
     * @param edges the edges that matter; for MCS, those from the two vertices to their visited neighbours
     * @param missing the pairs that matter because they are not edges
     * @param sentence the reason in plain words, with the vertices' names
     */
    public record Witness(Ints vertices, List<Pair> edges, List<Pair> missing, String sentence) {}

    /** Two vertices, the earlier in the order first. */
    public record Pair(int earlier, int later) {}

    /**
     * Checks the order.
     *
     * @throws IllegalArgumentException unless it holds each of the graph's vertices once
     */
    public OrderCheck(Graph graph, Ints order) {
        this.graph = graph;
        this.order = order;
        test = new PeoTest(graph, order);
        TieBreak asGiven = new TieBreak(graph, Orders.positions(graph, order));
        mistake(new Bfs(graph, asGiven)).ifPresent(pair -> witnesses.put(Property.BFS, bfsWitness(pair)));
        mistake(new PartitionLexBfs(graph, asGiven))
                .ifPresent(pair -> witnesses.put(Property.LEXBFS, lexBfsWitness(pair)));
        mistake(new Mcs(graph, asGiven)).ifPresent(pair -> witnesses.put(Property.MCS, mcsWitness(pair)));
        if (!test.passes()) {
            witnesses.put(Property.PEO, peoWitness(test.firstFailing()));
        }
    }

    public boolean has(Property property) {
        return !witnesses.containsKey(property);
    }

    /** Returns the first place at which the order breaks the property, if it does. */
    public Optional<Witness> witness(Property property) {
        return Optional.ofNullable(witnesses.get(property));
    }

    /**
     * Reads the order as most textbooks do, and returns a vertex whose <em>later</em> neighbours are no clique,
     * followed by two of them that are not adjacent. If there is none, eliminating in this order adds no fill.
     */
    public Optional<Witness> eliminationWitness() {
        PeoTest backwards = new PeoTest(graph, order.reversed());
        Ints failing = backwards.failing();
        if (failing.isEmpty()) {
            return Optional.empty();
        }
        int v = failing.get(failing.size() - 1);
        int p = backwards.parent(v);
        int y = backwards.missing(v).get(0);
        String pattern =
                "%2$s and %3$s are later neighbours of %1$s but are not adjacent, so eliminating %1$s adds an edge.";
        return Optional.of(new Witness(
                Ints.of(v, p, y),
                List.of(new Pair(v, p), new Pair(v, y)),
                List.of(new Pair(p, y)),
                withNames(pattern, v, p, y)));
    }

    /** Returns the first vertex that was taken too early, and one that was more urgent then. */
    private Optional<Pair> mistake(SequentialSearch search) {
        for (int i = 0; i < order.size(); i++) {
            int due = search.pick();
            if (due != order.get(i)) {
                return Optional.of(new Pair(order.get(i), due));
            }
            search.update();
        }
        return Optional.empty();
    }

    private Witness bfsWitness(Pair mistake) {
        return triple(
                test.leftNeighbours(mistake.later()).get(0),
                mistake,
                "%1$s puts %3$s in the queue, and neither %1$s nor any vertex before it is adjacent to %2$s."
                        + " So %3$s must come before %2$s.");
    }

    private Witness lexBfsWitness(Pair mistake) {
        int a = test.leftNeighbours(mistake.later()).stream()
                .filter(y -> !graph.adjacent(y, mistake.earlier()))
                .findFirst()
                .orElseThrow();
        return triple(
                a,
                mistake,
                "%1$s is the first vertex that tells %2$s from %3$s: it is adjacent to %3$s but not to %2$s."
                        + " So %3$s has the larger label and must come before %2$s.");
    }

    private Witness triple(int a, Pair mistake, String pattern) {
        int b = mistake.earlier();
        int c = mistake.later();
        return new Witness(
                Ints.of(a, b, c), List.of(new Pair(a, c)), List.of(new Pair(a, b)), withNames(pattern, a, b, c));
    }

    private Witness mcsWitness(Pair mistake) {
        int taken = mistake.earlier();
        int due = mistake.later();
        List<Pair> light = visitedEdges(taken, taken);
        List<Pair> heavy = visitedEdges(due, taken);
        String pattern = "When %1$s is taken it has " + light.size() + " visited "
                + (light.size() == 1 ? "neighbour" : "neighbours") + ", but %2$s has " + heavy.size()
                + ". So it is not the turn of %1$s yet.";
        List<Pair> edges = Stream.concat(light.stream(), heavy.stream()).toList();
        return new Witness(Ints.of(taken, due), edges, List.of(), withNames(pattern, taken, due));
    }

    private List<Pair> visitedEdges(int v, int before) {
        return test.leftNeighbours(v).stream()
                .filter(y -> test.position(y) < test.position(before))
                .mapToObj(y -> new Pair(y, v))
                .toList();
    }

    private Witness peoWitness(int v) {
        int y = test.missing(v).get(0);
        int p = test.parent(v);
        String pattern = "%1$s and %2$s are left neighbours of %3$s but are not adjacent,"
                + " so the left neighbours of %3$s are no clique.";
        return new Witness(
                Ints.of(y, p, v),
                List.of(new Pair(y, v), new Pair(p, v)),
                List.of(new Pair(y, p)),
                withNames(pattern, y, p, v));
    }

    private String withNames(String pattern, int... vertices) {
        return String.format(
                Locale.ROOT,
                pattern,
                IntStream.of(vertices).mapToObj(graph::name).toArray());
    }
}
