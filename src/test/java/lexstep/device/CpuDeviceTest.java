package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.hardware.Devices;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class CpuDeviceTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"THE_SAME_MEMORY_AS_THE_CPU", "TUNED_KERNELS_ON_SMALL_GRAPHS"})
    void passes(DeviceCheck check) {
        check.on(DeviceChoice.CPU);
    }

    @Test
    void thePackedKernelsAgreeOnAllGraphsOfSixVertices() {
        long chordal = TestGraphs.allLabelled(6)
                .filter(graph -> {
                    DeviceRun run = Devices.runLexBfs(graph, DeviceChoice.CPU, Ties.LOWEST);
                    assertThat(run.order()).isEqualTo(new PartitionLexBfs(graph, Ties.LOWEST).run());
                    return run.peo();
                })
                .count();
        assertThat(chordal).as("labelled chordal graphs, OEIS A058862").isEqualTo(18_154);
    }

    @ParameterizedTest
    @EnumSource
    void thePackedKernelsAgreeOnLargerGraphs(Generators.Kind kind) {
        Graph graph = Generators.generate(kind, 700, 1);
        Ties ties = Ties.LOWEST.withRule(Ties.Rule.RANDOM, 2);
        DeviceRun packed = Devices.runLexBfs(graph, DeviceChoice.CPU, ties);
        try (Recording<LexBfsMemory> watched = Devices.recordLexBfs(graph, DeviceChoice.CPU, ties)) {
            assertThat(packed.order()).isEqualTo(watched.after(4 * 700).order());
            assertThat(packed.peo()).isEqualTo(watched.peoTest().flag());
        }
    }

    @Test
    void everyContenderCanWinEitherRace() {
        Graph star = TestGraphs.letters("ab ac ad");
        Set<Ints> outcomes = new HashSet<>();
        for (int run = 0; run < 500; run++) {
            try (Recording<LexBfsMemory> raced = Devices.recordLexBfs(star, DeviceChoice.CPU, DeviceCheck.RACE)) {
                outcomes.add(
                        Ints.of(raced.after(4).list().get(0), raced.after(4).current()));
            }
        }
        assertThat(outcomes).hasSize(3 * 3);
    }

    @Test
    void winnersAreTheContestedRacesOrTheGivenPins() {
        // Only b and c ever tie: for the link and for the second visit.
        Graph graph = TestGraphs.letters("ab ac bc cd");
        try (Recording<LexBfsMemory> raced = Devices.recordLexBfs(graph, DeviceChoice.CPU, DeviceCheck.RACE)) {
            Ints order = raced.after(16).order();
            assertThat(raced.winners())
                    .isEqualTo(new Winners(
                            Map.of(2, order.get(1)),
                            Map.of(1, raced.after(4).list().slice(1, 2))));
        }
        Winners click = Winners.NONE.choosing(2, 2);
        try (Recording<LexBfsMemory> run =
                Devices.recordLexBfs(graph, DeviceChoice.CPU, Ties.LOWEST.withWinners(click))) {
            assertThat(run.after(16).order()).isEqualTo(Ints.of(0, 2, 1, 3));
            assertThat(run.winners()).isEqualTo(click);
        }
    }

    @Test
    void kernel4StillShowsTheSetsThatItRemoves() {
        try (Recording<LexBfsMemory> run =
                Devices.recordLexBfs(TestGraphs.firstSample(), DeviceChoice.CPU, Ties.LOWEST)) {
            int removed = 0;
            for (int launches = 4; launches <= 32; launches += 4) {
                LexBfsMemory before = run.after(launches - 1);
                LexBfsMemory after = run.after(launches);
                for (int set : before.list().stream()
                        .filter(id -> !after.list().contains(id))
                        .toArray()) {
                    assertThat(after.counter(set)).isZero();
                    assertThat(after.nextLabel(set)).isEqualTo(before.nextLabel(set));
                    removed++;
                }
            }
            assertThat(removed).isGreaterThan(5);
        }
    }

    @Test
    void anInterruptionCancelsAndLeavesTheRecordingUsable() {
        Graph graph = TestGraphs.random(50, 0.2, 1);
        try (Recording<LexBfsMemory> run = Devices.recordLexBfs(graph, DeviceChoice.CPU, Ties.LOWEST)) {
            run.after(60);
            assertCancelled(() -> run.after(200));
            run.after(200);
            assertCancelled(run::peoTest);
            assertCancelled(() -> Devices.runLexBfs(graph, DeviceChoice.CPU, Ties.LOWEST));
            assertCancelled(() -> Devices.runMcs(graph, DeviceChoice.CPU, Ties.LOWEST));
            assertThat(Dump.ofRun(run, 50)).isEqualTo(DeviceCheck.dump(graph, DeviceChoice.CPU, Ties.LOWEST));
        }
    }

    private static void assertCancelled(Runnable work) {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void refusesMoreThanTwentyThousandVertices() {
        assertThatThrownBy(
                        () -> Devices.runLexBfs(GraphBuilder.numbered(20_001).build(), DeviceChoice.AUTO, Ties.LOWEST))
                .isInstanceOf(GraphTooLargeException.class)
                .hasMessageContainingAll("2.6 GB", "20,001 vertices", "20,000");
    }

    @Test
    void livesWithinASmallHeap() {
        Fork.call(Map.of(), CpuDeviceTest.class, "inSmallHeap", "-Xmx256m");
    }

    /** Keeping every step of the first graph would take 500 MB. The second fits the heap only on paper. */
    static void inSmallHeap() {
        Graph dense = Generators.generate(Generators.Kind.DENSE, 2_500, 1);
        try (Recording<LexBfsMemory> run = Devices.recordLexBfs(dense, DeviceChoice.CPU, Ties.LOWEST)) {
            IntStream.rangeClosed(0, 4 * 2_500).forEach(run::after);
            assertThat(run.after(4 * 1_234).order())
                    .isEqualTo(new PartitionLexBfs(dense, Ties.LOWEST).run().slice(0, 1_234));
        }
        for (Map.Entry<Integer, String> size :
                Map.of(6_050, "245 MB", 10_000, "669 MB").entrySet()) {
            Graph graph = GraphBuilder.numbered(size.getKey()).build();
            assertThatThrownBy(() -> Devices.recordLexBfs(graph, DeviceChoice.CPU, Ties.LOWEST))
                    .isInstanceOf(GraphTooLargeException.class)
                    .hasMessageContainingAll(size.getValue(), "-Xmx");
        }
    }
}
