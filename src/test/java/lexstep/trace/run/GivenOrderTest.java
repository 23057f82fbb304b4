package lexstep.trace.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceChoice;
import lexstep.device.search.DeviceProvider;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.testing.TestGraphs;
import lexstep.trace.SearchFamily;
import lexstep.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Given orders are judged here by the searches' definitions, which the class under test does not use. */
class GivenOrderTest {
    private static final DeviceProvider CPU = DeviceProvider.cpuOnly(Long.MAX_VALUE);

    @ParameterizedTest
    @EnumSource
    void everyPossibleBeginningIsFollowedAndEveryOtherIsRefusedAtItsFirstWrongVertex(Algorithm algorithm) {
        Random random = new Random(21);
        for (int seed = 0; seed < 40; seed++) {
            Graph graph = TestGraphs.random(1 + seed % 9, 0.4, seed);
            Ties rule = Ties.LOWEST.withRule(Ties.Rule.values()[seed % 3], seed);
            List<Integer> visits = new ArrayList<>();
            for (int length = 1 + random.nextInt(graph.vertexCount()); visits.size() < length; ) {
                List<Integer> allowed =
                        allowedNext(graph, algorithm.definition().family(), visits);
                for (int v = 0; v < graph.vertexCount(); v++) {
                    if (!visits.contains(v) && !allowed.contains(v)) {
                        assertThat(new GivenOrder(graph, followedBy(visits, v)).objection(algorithm))
                                .as("seed %d: %s, then %d", seed, visits, v)
                                .get()
                                .asString()
                                .contains("cannot visit " + graph.name(v) + " in iteration " + (visits.size() + 1))
                                .doesNotContain("ranks");
                    }
                }
                visits.add(allowed.get(random.nextInt(allowed.size())));
            }
            GivenOrder given = new GivenOrder(graph, Ints.from(visits.stream().mapToInt(v -> v)));
            assertThat(given.objection(algorithm)).as("seed %d", seed).isEmpty();
            RunOptions options = RunOptions.DEFAULT.withAlgorithm(algorithm).withTies(given.settle(rule));
            try (Trace trace = TraceFactory.open(graph, options, CPU)) {
                Ints watched = trace.step(trace.outline().prepareStep()).order();
                Ints unwatched = orderOf(graph, algorithm, options.ties());
                assertThat(watched.slice(0, visits.size())).as("seed %d", seed).isEqualTo(given.visits());
                assertThat(unwatched.slice(0, visits.size()))
                        .as("seed %d", seed)
                        .isEqualTo(given.visits());
                if (rule.rule() != Ties.Rule.RACE) {
                    assertThat(unwatched).as("seed %d", seed).isEqualTo(watched);
                }
            }
        }
    }

    @Test
    void theQuickKernelsStillIgnoreAWinnerThatIsNotTied() {
        Graph path = TestGraphs.letters("ab bc bd");
        Ties ties = Ties.LOWEST.withStart(OptionalInt.of(0)).withWinners(new Winners(Map.of(2, 3), Map.of()));

        assertThat(orderOf(path, Algorithm.PARALLEL_LEXBFS, ties)).isEqualTo(Ints.of(0, 1, 2, 3));
    }

    private static Ints orderOf(Graph graph, Algorithm algorithm, Ties ties) {
        return algorithm
                .definition()
                .runToEnd(graph, ties, CPU, DeviceChoice.CPU)
                .order();
    }

    private static Ints followedBy(List<Integer> visits, int v) {
        return Ints.from(IntStream.concat(visits.stream().mapToInt(u -> u), IntStream.of(v)));
    }

    private static List<Integer> allowedNext(Graph graph, SearchFamily family, List<Integer> visits) {
        // Each visit is a bit, the first the highest, so a larger number is a larger label.
        Comparator<Integer> urgency = Comparator.comparingInt(v -> {
            int label = visits.stream().reduce(0, (bits, u) -> 2 * bits + (graph.adjacent(u, v) ? 1 : 0));
            return switch (family) {
                case LEXBFS -> label;
                case MCS -> Integer.bitCount(label);
                case BFS -> Integer.highestOneBit(label);
            };
        });
        List<Integer> unvisited = IntStream.range(0, graph.vertexCount())
                .boxed()
                .filter(v -> !visits.contains(v))
                .toList();
        int best = unvisited.stream().max(urgency).orElseThrow();
        return unvisited.stream().filter(v -> urgency.compare(v, best) == 0).toList();
    }
}
