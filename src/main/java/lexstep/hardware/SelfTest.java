package lexstep.hardware;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceException;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.device.backend.Backend;
import lexstep.device.search.CheckpointedRecording;
import lexstep.device.search.DeviceFallback;
import lexstep.device.search.LexBfsSearch;
import lexstep.device.search.McsSearch;
import lexstep.device.search.TieRecorder;
import lexstep.device.search.UnwatchedRun;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;

/** Runs every kernel on graphs whose answers are known. No device is trusted before it has passed. */
public final class SelfTest {
    /** A chordal graph on which LexBFS, MCS and plain BFS all differ. */
    private static final int[][] EDGES = {
        {0, 1}, {0, 2}, {0, 3}, {0, 5}, {0, 6}, {1, 3}, {1, 4}, {1, 5}, {3, 4}, {3, 5}, {4, 7}, {2, 6}, {8, 9}
    };

    private static final int KERNELS = 4;
    private static final int VERTICES = 10;
    private static final Ints LEX_BFS_ORDER = Ints.of(0, 1, 3, 5, 2, 6, 4, 7, 8, 9);
    private static final Ints MCS_ORDER = Ints.of(0, 1, 3, 5, 4, 2, 6, 7, 8, 9);

    /** A cycle of this length needs more threads than one block has, and more iterations than one tuned launch runs. */
    private static final int CYCLE = 131;

    private SelfTest() {}

    /** Throws a {@link DeviceException} unless the device gets everything right. */
    public static void run(DeviceChoice kind, Backend backend) {
        String wrong = backend.name() + " gave a wrong answer in its self-test, and is not trusted.";
        boolean right;
        try {
            right = watchesLexBfs(kind, backend) && runsMcs(backend) && runsLexBfs(backend) && findsCycle(backend);
        } catch (DeviceException failure) {
            // A failure without a cause means that the driver reported nothing, but the memory that came back made no
            // sense.
            throw new DeviceException(
                    failure.getCause() == null ? wrong : failure.withClause("so it did not pass its self-test"),
                    failure);
        }
        if (!right) {
            throw new DeviceException(wrong);
        }
    }

    /** Goes to the end, and then back to a step that must be restored from a checkpoint. */
    private static boolean watchesLexBfs(DeviceChoice kind, Backend backend) {
        DeviceFallback alone = new DeviceFallback(kind, backend);
        try (Recording<LexBfsMemory> run =
                new CheckpointedRecording<>(chordal(), new LexBfsSearch(), lowest(VERTICES), alone, 0)) {
            LexBfsMemory end = run.after(KERNELS * VERTICES);
            // Vertex 8 is visited at time 8, and in kernel2 its neighbour 9 then links a new set behind the first one.
            LexBfsMemory ninthSplit = run.after(KERNELS * 8 + 2);
            Ints sets = ninthSplit.list();
            return end.order().equals(LEX_BFS_ORDER)
                    && sets.equals(Ints.of(0, 8 * VERTICES + 9))
                    && run.peoTest().flag();
        }
    }

    private static boolean runsMcs(Backend backend) {
        UnwatchedRun run = UnwatchedRun.run(backend, chordal(), new McsSearch(), lowest(VERTICES), true);
        return run.peo() && run.order().equals(MCS_ORDER);
    }

    /** Tests the quick kernels: the tuned ones on CUDA and OpenCL, and the packed ones on the CPU. */
    private static boolean runsLexBfs(Backend backend) {
        UnwatchedRun run = new LexBfsSearch().runUnwatched(backend, chordal(), lowest(VERTICES), true);
        return run.peo() && run.order().equals(LEX_BFS_ORDER);
    }

    /** LexBFS goes down both sides of a cycle in turn: 0, 1, N − 1, 2, N − 2 and so on. */
    private static boolean findsCycle(Backend backend) {
        GraphBuilder cycle = GraphBuilder.numbered(CYCLE);
        IntStream.range(0, CYCLE).forEach(v -> cycle.edge(v, (v + 1) % CYCLE));
        Ints order = Ints.from(IntStream.range(0, CYCLE).map(i -> i % 2 == 1 ? (i + 1) / 2 : (CYCLE - i / 2) % CYCLE));
        Graph graph = cycle.build();
        LexBfsSearch search = new LexBfsSearch();
        return Stream.of(
                        UnwatchedRun.run(backend, graph, search, lowest(CYCLE), true),
                        search.runUnwatched(backend, graph, lowest(CYCLE), true))
                .allMatch(run -> !run.peo() && run.order().equals(order));
    }

    private static Graph chordal() {
        GraphBuilder builder = GraphBuilder.numbered(VERTICES);
        for (int[] edge : EDGES) {
            builder.edge(edge[0], edge[1]);
        }
        return builder.build();
    }

    private static TieRecorder lowest(int n) {
        return new TieRecorder(Ties.LOWEST, Ties.LOWEST.priorities(n));
    }
}
