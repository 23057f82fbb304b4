package lexstep.trace.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.OrderCheck;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceChoice;
import lexstep.device.search.DeviceProvider;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.SearchDefinition;

/**
 * The vertices that a search is asked to visit first, such as those of an example in a book. The search itself is not
 * changed: the order only settles its ties, so an order that breaks the search's rule cannot be run.
 *
 * @param visits different vertices of the graph, the first visit first; they need not be all
 */
public record GivenOrder(Graph graph, Ints visits) {
    /** Returns the ties under which a search makes these visits, if it can. The rule still settles all later ties. */
    public Ties settle(Ties ties) {
        Map<Integer, Integer> winners = new HashMap<>();
        for (int iteration = 2; iteration <= visits.size(); iteration++) {
            winners.put(iteration, visits.get(iteration - 1));
        }
        return ties.withStart(visits.stream().findFirst()).withWinners(new Winners(winners, Map.of()));
    }

    /** Returns the same vertices from the last to the first, which turns a textbook's σ into visits. */
    public GivenOrder reversed() {
        return new GivenOrder(graph, visits.reversed());
    }

    public boolean isComplete() {
        return visits.size() == graph.vertexCount();
    }

    /** Returns sentences that name the first vertex that the search cannot visit in its turn, and say why. */
    public Optional<String> objection(Algorithm algorithm) {
        Ints found = orderOnHost(graph, algorithm, settle(Ties.LOWEST));
        OptionalInt firstWrong = IntStream.range(0, visits.size())
                .filter(place -> found.get(place) != visits.get(place))
                .findFirst();
        if (firstWrong.isEmpty()) {
            return Optional.empty();
        }
        int place = firstWrong.getAsInt();
        int wrong = visits.get(place);
        String reason = propertyOf(algorithm)
                .flatMap(property -> new OrderCheck(graph, completed(place + 1)).witness(property))
                .filter(witness -> witness.vertices().contains(wrong))
                .map(OrderCheck.Witness::sentence)
                .orElse("The search ranks " + graph.name(found.get(place)) + " higher.");
        return Optional.of(algorithm.title() + " cannot visit " + graph.name(wrong) + " in iteration " + (place + 1)
                + ". " + reason);
    }

    /**
     * Returns the order that a search finds, without using a device. A parallel search is replaced by a sequential one
     * that ranks the vertices alike, so this needs no N × N matrix.
     */
    public static Ints orderOnHost(Graph graph, Algorithm algorithm, Ties ties) {
        SearchDefinition sequential = Stream.concat(
                        Stream.of(algorithm, Algorithm.PARTITION), Stream.of(Algorithm.values()))
                .map(Algorithm::definition)
                .filter(search -> !search.isParallel()
                        && search.family() == algorithm.definition().family())
                .findFirst()
                .orElseThrow();
        return sequential
                .runToEnd(graph, ties, DeviceProvider.cpuOnly(0), DeviceChoice.CPU)
                .order();
    }

    /** Returns the first visits followed by all other vertices. A mistake among those visits does not depend on the rest. */
    private Ints completed(int count) {
        Ints beginning = visits.slice(0, count);
        BitSet placed = new BitSet();
        beginning.stream().forEach(placed::set);
        return Ints.from(IntStream.concat(
                beginning.stream(), IntStream.range(0, graph.vertexCount()).filter(v -> !placed.get(v))));
    }

    /** Returns the property that explains why the search cannot find an order. A family need not have one. */
    private static Optional<Property> propertyOf(Algorithm algorithm) {
        return switch (algorithm.definition().family()) {
            case LEXBFS -> Optional.of(Property.LEXBFS);
            case MCS -> Optional.of(Property.MCS);
            case BFS -> Optional.of(Property.BFS);
        };
    }
}
