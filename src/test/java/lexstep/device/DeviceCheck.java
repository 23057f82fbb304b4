package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.Mcs;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.PeoTest;
import lexstep.algorithm.ProofCheck;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.backend.Kernel;
import lexstep.device.search.CheckpointedRecording;
import lexstep.device.search.DeviceFallback;
import lexstep.device.search.LexBfsSearch;
import lexstep.device.search.McsSearch;
import lexstep.device.search.ParallelSearch;
import lexstep.device.search.TieRecorder;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.hardware.CandidateDevice;
import lexstep.hardware.Devices;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Assertions;

/** What every device must get right. Each constant is one test, which each device's test class runs. */
enum DeviceCheck {
    ALL_GRAPHS_UP_TO_FIVE_VERTICES {
        @Override
        void on(DeviceChoice device) {
            watchAll(
                    IntStream.rangeClosed(0, 5)
                            .boxed()
                            .flatMap(TestGraphs::allLabelled)
                            .toList(),
                    device);
        }
    },

    ALL_GRAPHS_OF_SIX_VERTICES {
        @Override
        void on(DeviceChoice device) {
            watchAll(graphsOfSixVertices(device).toList(), device);
        }
    },

    RANDOM_GRAPHS_AROUND_THE_BLOCK_SIZE {
        @Override
        void on(DeviceChoice device) {
            Random random = new Random(128);
            for (int n : new int[] {7, 31, 63, 64, 65, 127, 128, 129, 255, 256, 257, 300}) {
                watch(TestGraphs.random(n, Math.pow(random.nextDouble(), 2), n), device, n % 2 == 0 ? RACE : seeded(n));
                watch(Generators.generate(Generators.Kind.CHORDAL, n, n), device, n % 2 == 0 ? seeded(n) : RACE);
            }
        }
    },

    THE_SAME_MEMORY_AS_THE_CPU {
        @Override
        void on(DeviceChoice device) {
            for (Graph graph : assorted()) {
                for (Ties ties : List.of(Ties.LOWEST, seeded(5))) {
                    assertEquals(dump(graph, DeviceChoice.CPU, ties), dump(graph, device, ties));
                }
            }
        }
    },

    UNWATCHED_RUNS_MATCH_THE_SEQUENTIAL_SEARCHES {
        @Override
        void on(DeviceChoice device) {
            Stream.concat(Stream.of(0, 1, 2, 4).flatMap(TestGraphs::allLabelled), assorted().stream())
                    .forEach(graph -> {
                        int n = graph.vertexCount();
                        Ties last = Ties.LOWEST.withStart(n == 0 ? OptionalInt.empty() : OptionalInt.of(n - 1));
                        boolean chordal = TestGraphs.chordalByJGraphT(graph);
                        for (Ties ties : List.of(last, seeded(n))) {
                            DeviceRun lexBfs = Devices.runLexBfs(graph, device, ties);
                            assertEquals(new PartitionLexBfs(graph, ties).run(), lexBfs.order());
                            assertEquals(chordal, lexBfs.peo());
                            assertEquals(device, lexBfs.device().kind());
                            assertThat(lexBfs.kernelNanos()).isBetween(0L, lexBfs.totalNanos());
                            DeviceRun paper = Devices.runPaperLexBfs(graph, device, ties);
                            assertEquals(paper.order(), lexBfs.order());
                            assertEquals(chordal, paper.peo());
                            DeviceRun mcs = Devices.runMcs(graph, device, ties);
                            assertEquals(new Mcs(graph, ties).run(), mcs.order());
                            assertEquals(chordal, mcs.peo());
                        }
                        int[] priority = seeded(3).priorities(n);
                        assertEquals(
                                Sweep.SEQUENTIAL.order(graph, priority),
                                Devices.sweep(device, Assertions::fail).order(graph, priority));
                        assertTrue(TestGraphs.hasPropertyLb(
                                graph, Devices.runLexBfs(graph, device, RACE).order()));
                    });
        }
    },

    /** On the CPU the packed kernels stand in for the tuned ones. */
    TUNED_KERNELS_ON_SMALL_GRAPHS {
        @Override
        void on(DeviceChoice device) {
            Stream.concat(TestGraphs.allLabelled(5), graphsOfSixVertices(device))
                    .forEach(graph -> agreesWithPartition(graph, device, seeded(graph.edgeCount())));
        }
    },

    TUNED_KERNELS_AROUND_A_WORD_AND_A_LAUNCH {
        @Override
        void on(DeviceChoice device) {
            int launch = Kernel.ITERATIONS_PER_TUNED_LAUNCH;
            for (int n : new int[] {31, 32, 33, 64, launch - 1, launch, launch + 1, 2 * launch + 1}) {
                for (Generators.Kind kind : Generators.Kind.values()) {
                    agreesWithPartition(Generators.generate(kind, n, n), device, n % 2 == 0 ? Ties.LOWEST : seeded(n));
                }
                agreesWithPartition(TestGraphs.random(n, 1.0 / n, n), device, seeded(n));
            }
        }
    },

    /** A block has 128 threads, so each takes a second word only past 4,096 vertices. The one hole lies there. */
    TUNED_KERNELS_WITH_MORE_WORDS_THAN_THREADS {
        @Override
        void on(DeviceChoice device) {
            int hole = 128 * Integer.SIZE;
            int n = hole + 4;
            GraphBuilder treeAndHole = GraphBuilder.numbered(n);
            Random random = new Random(1);
            IntStream.rangeClosed(1, hole).forEach(v -> treeAndHole.edge(random.nextInt(v), v));
            IntStream.range(0, 4).forEach(k -> treeAndHole.edge(hole + k, hole + (k + 1) % 4));
            agreesWithPartition(treeAndHole.build(), device, seeded(1));
            agreesWithPartition(Generators.generate(Generators.Kind.TREE, n, 1), device, Ties.LOWEST);
        }
    },

    /** A clique less two edges has one hole, so a single bit of one row decides the verdict. */
    TUNED_TEST_FINDS_THE_ONLY_HOLE_IN_ANY_WORD {
        @Override
        void on(DeviceChoice device) {
            int n = 70;
            for (int seed = 0; seed < 20; seed++) {
                int[] number = seeded(seed).priorities(n);
                GraphBuilder builder = GraphBuilder.numbered(n);
                for (int v = 2; v < n; v++) {
                    for (int u = 0; u < (v == 3 ? 2 : v); u++) {
                        builder.edge(number[u], number[v]);
                    }
                }
                assertFalse(
                        Devices.runLexBfs(builder.build(), device, Ties.LOWEST).peo());
            }
        }
    },

    A_RACED_RUN_SHOWS_THE_SAME_IN_ANY_ORDER_AND_REPLAYS {
        @Override
        void on(DeviceChoice device) {
            for (Graph graph : assorted()) {
                int n = graph.vertexCount();
                try (Recording<LexBfsMemory> raced = forgetful(graph, new LexBfsSearch(), device)) {
                    // Half of the run is first met in a jump, and half step by step.
                    raced.after(2 * n);
                    List<Ints> seen = Dump.ofRun(raced, n);
                    for (int launches : someLaunches(4 * n)) {
                        assertEquals(seen.get(launches), Dump.of(raced.after(launches), n));
                    }
                    assertEquals(seen.get(4 * n + 1), Dump.of(raced.peoTest(), n));
                    Ties replay = RACE.withWinners(raced.winners());
                    assertEquals(seen, dump(graph, DeviceChoice.CPU, replay));
                    assertEquals(
                            raced.after(4 * n).order(),
                            Devices.runLexBfs(graph, device, replay).order());
                }
            }
        }
    },

    MCS_COUNTS_VISITED_NEIGHBOURS_AND_REPLAYS {
        @Override
        void on(DeviceChoice device) {
            Stream.concat(Stream.of(0, 1, 4).flatMap(TestGraphs::allLabelled), assorted().stream())
                    .forEach(graph -> {
                        int n = graph.vertexCount();
                        try (Recording<McsMemory> raced = forgetful(graph, new McsSearch(), device)) {
                            for (int iteration = 1; iteration <= n; iteration++) {
                                checkMcs(graph, raced.after(3 * iteration));
                            }
                            assertEquals(
                                    TestGraphs.chordalByJGraphT(graph),
                                    raced.peoTest().flag());
                            try (Recording<McsMemory> replay =
                                    Devices.recordMcs(graph, DeviceChoice.CPU, RACE.withWinners(raced.winners()))) {
                                for (int launches : someLaunches(3 * n)) {
                                    assertEquals(Dump.of(replay.after(launches), n), Dump.of(raced.after(launches), n));
                                }
                            }
                        }
                    });
        }
    },

    PINS_WIN_THEIR_RACES_AND_ARE_IGNORED_ELSEWHERE {
        @Override
        void on(DeviceChoice device) {
            // From a, the set {b, c, d} is split off, and e stays behind.
            Graph graph = TestGraphs.letters("ab ac ad de");
            Winners inRace = new Winners(Map.of(2, 3), Map.of(1, Ints.of(2)));
            Winners outside = new Winners(Map.of(2, 4, 3, 99), Map.of(1, Ints.of(4, -7)));
            for (Ties ties : List.of(Ties.LOWEST, RACE)) {
                try (Recording<LexBfsMemory> run = Devices.recordLexBfs(graph, device, ties.withWinners(inRace))) {
                    assertEquals(Ints.of(0, 2), run.after(2).list());
                    assertEquals(3, run.after(4).current());
                }
            }
            assertEquals(dump(graph, device, Ties.LOWEST), dump(graph, device, Ties.LOWEST.withWinners(outside)));
        }
    },

    RUNS_SHARE_A_DEVICE_AND_MOVE_BETWEEN_THREADS {
        @Override
        void on(DeviceChoice device) {
            Graph graph = TestGraphs.random(40, 0.3, 1);
            try (Recording<LexBfsMemory> one = Devices.recordLexBfs(graph, device, Ties.LOWEST);
                    Recording<LexBfsMemory> other = Devices.recordLexBfs(graph, device, seeded(1))) {
                CompletableFuture<List<Ints>> elsewhere =
                        CompletableFuture.supplyAsync(() -> Dump.ofRun(one, 40), task -> new Thread(task).start());
                assertEquals(dump(graph, DeviceChoice.CPU, seeded(1)), Dump.ofRun(other, 40));
                assertEquals(dump(graph, DeviceChoice.CPU, Ties.LOWEST), elsewhere.join());
            }
        }
    };

    static final Ties RACE = Ties.LOWEST.withRule(Ties.Rule.RACE, 0);

    abstract void on(DeviceChoice device);

    static List<Ints> dump(Graph graph, DeviceChoice device, Ties ties) {
        try (Recording<LexBfsMemory> recording = Devices.recordLexBfs(graph, device, ties)) {
            return Dump.ofRun(recording, graph.vertexCount());
        }
    }

    static void agreesWithPartition(Graph graph, DeviceChoice device, Ties ties) {
        PeoTest expected = new PeoTest(graph, new PartitionLexBfs(graph, ties).run());
        DeviceRun run = Devices.runLexBfs(graph, device, ties);
        assertEquals(expected.order(), run.order());
        assertEquals(expected.passes(), run.peo());
    }

    /** A driver takes ten times as long over each small run, so it gets one graph in 64, and in CI one in 16. */
    private static Stream<Graph> graphsOfSixVertices(DeviceChoice device) {
        int sample = Boolean.getBoolean("lexstep.requireAll") ? 16 : 64;
        int stride = device == DeviceChoice.CPU || Boolean.getBoolean("lexstep.exhaustive") ? 1 : sample;
        Random random = new Random(6);
        return TestGraphs.allLabelled(6).filter(graph -> random.nextInt(stride) == 0);
    }

    static Ties seeded(long seed) {
        return Ties.LOWEST.withRule(Ties.Rule.RANDOM, seed);
    }

    private static List<Graph> assorted() {
        return List.of(
                TestGraphs.firstSample(),
                TestGraphs.random(30, 0.04, 1),
                TestGraphs.random(45, 0.9, 2),
                Generators.generate(Generators.Kind.CLIQUE, 20, 0),
                Generators.generate(Generators.Kind.TREE, 70, 3),
                Generators.generate(Generators.Kind.CHORDAL, 140, 4));
    }

    /** Returns a raced recording with next to no cache, so that nearly every look launches kernels again. */
    private static <M> Recording<M> forgetful(Graph graph, ParallelSearch<M> search, DeviceChoice device) {
        TieRecorder tieRecorder = new TieRecorder(RACE, RACE.priorities(graph.vertexCount()));
        return new CheckpointedRecording<>(
                graph, search, tieRecorder, new DeviceFallback(CandidateDevice.of(device)), 0);
    }

    private static List<Integer> someLaunches(int last) {
        List<Integer> launches =
                new ArrayList<>(IntStream.rangeClosed(0, last).boxed().toList());
        Collections.shuffle(launches, new Random(last));
        return launches.subList(0, Math.min(launches.size(), 100));
    }

    /** Small graphs spend their time in calls to the driver, so several run at once. Half of them race. */
    private static void watchAll(List<Graph> graphs, DeviceChoice device) {
        int[] coins = new Random(1).ints(graphs.size(), 0, 2).toArray();
        IntStream.range(0, graphs.size())
                .parallel()
                .forEach(i -> watch(graphs.get(i), device, coins[i] == 0 ? RACE : Ties.LOWEST));
    }

    /** Checks the list after every kernel, then the order, the PEO test's memory, the verdict and its proof. */
    private static void watch(Graph graph, DeviceChoice device, Ties ties) {
        try (Recording<LexBfsMemory> recording = Devices.recordLexBfs(graph, device, ties)) {
            Ints order = ListOracle.check(graph, recording);
            assertTrue(TestGraphs.hasPropertyLb(graph, order));
            PeoMemory memory = recording.peoTest();
            assertEquals(TestGraphs.chordalByJGraphT(graph), memory.flag());
            PeoTest sequential = new PeoTest(graph, order);
            for (int x = 0; x < graph.vertexCount(); x++) {
                assertEquals(sequential.parent(x), memory.parent(x));
                assertEquals(Ints.from(sequential.leftNeighbours(x).stream().sorted()), memory.leftNeighbours(x));
                assertEquals(sequential.missing(x).stream().min().orElse(Graph.NONE), memory.failedOn(x));
            }
            assertTrue(ProofCheck.flaw(graph, Chordality.prove(sequential)).isEmpty());
        }
    }

    private static void checkMcs(Graph graph, McsMemory memory) {
        Ints order = memory.order();
        int largest = 0;
        for (int x = 0; x < graph.vertexCount(); x++) {
            assertEquals(!order.contains(x), memory.active(x));
            assertEquals(graph.adjacent(order.get(order.size() - 1), x), memory.adjRow(x));
            if (memory.active(x)) {
                assertEquals(
                        graph.neighbours(x).stream().filter(order::contains).count(), memory.label(x));
                largest = Math.max(largest, memory.label(x));
            }
        }
        assertEquals(largest, memory.largest());
        int next = memory.current();
        assertTrue(
                order.size() == graph.vertexCount()
                        ? next == Graph.NONE
                        : memory.active(next) && memory.label(next) == largest);
    }
}
