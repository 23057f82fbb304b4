package lexstep.device.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceException;
import lexstep.device.DeviceInUse;
import lexstep.device.PeoMemory;
import lexstep.device.Recording;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.backend.Kernel;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.support.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The cache around the {@link LaunchLoop}, which lets the user jump to any step. Keeping every copy would take O(N²)
 * memory, so it keeps only the latest ones, and a checkpoint every few iterations. Any other iteration is launched
 * again from the checkpoint before it, with the same winners of its races. A device that takes over from a failed one
 * starts from a checkpoint in the same way.
 */
public final class CheckpointedRecording<M> implements Recording<M> {
    /** The cached copies may take about this much memory. */
    public static final long CACHE_BYTES = 48L << 20;

    /** One copy takes at most this much for each vertex. */
    private static final int MOST_BYTES_PER_VERTEX = 80;
    /** Every copy also has a part of fixed size, which is counted as so many more vertices. */
    private static final long OVERHEAD_IN_VERTICES = 4;

    /** A step needs the memory before it too, which may belong to the iteration before. */
    private static final int LEAST_CACHED_ITERATIONS = 2;

    private static final int MOST_CHECKPOINTS = 256;
    private static final int LEAST_SPACING = 8;
    private static final int NO_ITERATION = -1;

    private final Graph graph;
    private final int n;
    private final ParallelSearch<M> search;
    private final TieRecorder tieRecorder;
    private final DeviceFallback fallback;

    /** The memory at the start, and then at the end of every {@code spacing}th iteration. */
    private final List<M> checkpoints = new ArrayList<>();

    private final int spacing;

    /** The copies after each launch of an iteration, keyed by its time. The least recently used come first. */
    private final Map<Integer, List<M>> cache = new LinkedHashMap<>(16, 0.75f, true);

    private final long cachedIterations;

    /** The vertices chosen so far. Each cell is written only once, so all copies can share this array. */
    private final int[] order;

    /** How many iterations have ever been run. */
    private int reached;

    private @Nullable HostProgram host;

    /** The iteration that the device is ready for. */
    private int next = NO_ITERATION;

    /** What the PEO test left on the present device. */
    private @Nullable PeoMemory tested;

    private boolean closed;

    public CheckpointedRecording(
            Graph graph, ParallelSearch<M> search, TieRecorder tieRecorder, DeviceFallback fallback, long cacheBytes) {
        this.graph = graph;
        this.n = graph.vertexCount();
        this.search = search;
        this.tieRecorder = tieRecorder;
        this.fallback = fallback;
        this.spacing = Math.max(LEAST_SPACING, n / MOST_CHECKPOINTS);
        long bytesPerIteration = (n + OVERHEAD_IN_VERTICES)
                * MOST_BYTES_PER_VERTEX
                * search.kernels().size();
        this.cachedIterations = Math.max(LEAST_CACHED_ITERATIONS, cacheBytes / bytesPerIteration);
        this.order = new int[n];
        if (n > 0) {
            order[0] = tieRecorder.first();
        }
        checkpoints.add(onDevice(() -> "at the start", device -> {
            restore(device, 0);
            return search.copyBack(device.buffers(), 0, Ints.EMPTY, false, null);
        }));
    }

    @Override
    public M after(int launches) {
        int perIteration = search.kernels().size();
        Objects.checkIndex(launches, perIteration * n + 1);
        return launches == 0
                ? checkpoints.get(0)
                : iteration((launches - 1) / perIteration).get((launches - 1) % perIteration);
    }

    private List<M> iteration(int time) {
        List<M> copies = cache.get(time);
        if (copies == null) {
            copies =
                    onDevice(() -> "in iteration " + (Math.min(time, reached) + 1), device -> runThrough(device, time));
            cache.put(time, copies);
            if (cache.size() > cachedIterations) {
                cache.remove(cache.keySet().iterator().next());
            }
        }
        return copies;
    }

    /** Brings the device to an iteration by the shortest way, runs that iteration, and returns its copies. */
    private List<M> runThrough(HostProgram device, int time) {
        int checkpoint = Math.min(time / spacing, checkpoints.size() - 1);
        if (next > time || next < checkpoint * spacing) {
            restore(device, checkpoint);
        }
        while (next < time) {
            runNext(device, false);
        }
        return runNext(device, true);
    }

    private void restore(HostProgram device, int checkpoint) {
        int time = checkpoint * spacing;
        if (checkpoint == 0) {
            device.resume(Ints.EMPTY, tieRecorder.first());
            search.start(device.buffers(), tieRecorder.first());
        } else {
            device.resume(visited(time), order[time]);
            search.restore(device.buffers(), checkpoints.get(checkpoint));
        }
        next = time;
    }

    /** Runs one iteration, and returns a copy of the memory after each launch if it is watched. */
    private List<M> runNext(HostProgram device, boolean watched) {
        Cancellation.check();
        DeviceBuffers buffers = device.buffers();
        int time = next;
        boolean endsInCheckpoint = time + 1 == checkpoints.size() * spacing;
        // If this iteration fails halfway, the device is ready for no iteration and must be restored.
        next = NO_ITERATION;
        search.prepareWatchedIteration(buffers, time);
        LaunchLoop<M> loop = new LaunchLoop<>(device, search);
        List<M> copies = List.of();
        if (watched || endsInCheckpoint) {
            copies = loop.runAndCopyBack(time, visited(time + 1));
        } else {
            loop.run(time, time + 1);
        }
        if (time == reached) {
            noteOutcome(buffers, time);
        }
        if (endsInCheckpoint) {
            checkpoints.add(copies.get(copies.size() - 1));
        }
        next = time + 1;
        return copies;
    }

    /**
     * Notes which vertex an iteration chose, and who won its races. All is read before anything is noted, in case the
     * device fails.
     */
    private void noteOutcome(DeviceBuffers buffers, int time) {
        int visited = buffers.readInt(DeviceArray.ORDER, time);
        if (visited != order[time]) {
            throw new DeviceException("The device did not visit the vertex that it had chosen.");
        }
        int chosen = VertexArrays.winner(buffers, time + 1);
        if (tieRecorder.races() && chosen != Graph.NONE) {
            int[] label = buffers.readInts(DeviceArray.LABEL, 0, n);
            tieRecorder.noteVisit(time + 1, chosen, buffers.readBytes(DeviceArray.ACTIVE, 0, n), label);
            if (search.kernels().contains(Kernel.KERNEL2)) {
                tieRecorder.noteLinks(time, visited, label);
            }
        }
        if (chosen != Graph.NONE) {
            order[time + 1] = chosen;
        }
        reached++;
    }

    private Ints visited(int count) {
        return Ints.wrap(order).slice(0, count);
    }

    @Override
    public PeoMemory peoTest() {
        if (reached < n) {
            iteration(n - 1);
        }
        return onDevice(() -> "in the PEO test", this::tested);
    }

    private PeoMemory tested(HostProgram device) {
        if (tested == null) {
            DeviceBuffers buffers = device.buffers();
            // A device that took over has not seen the earlier iterations.
            buffers.write(DeviceArray.ORDER, 0, order);
            boolean flag = device.testPeo();
            tested = new CopiedPeoMemory(
                    flag, buffers.readInts(DeviceArray.P, 0, n), buffers.readInts(DeviceArray.FAILED_ON, 0, n));
        }
        return tested;
    }

    private Ints readLeftNeighbours(int x) {
        Objects.checkIndex(x, n);
        byte[] row = onDevice(() -> "in the PEO test", device -> {
            tested(device);
            return device.buffers().readBytes(DeviceArray.LN, x * n, n);
        });
        return Ints.from(IntStream.range(0, n).filter(y -> row[y] != 0));
    }

    @Override
    public Ints sweep(Graph swept, int[] priority) {
        release(); // the sweep needs the memory, and may end on another device
        return fallback.sweep(swept, priority);
    }

    /** Does some work on the device. If that fails, its memory is freed and the next device, if any, starts afresh. */
    private <T> T onDevice(Supplier<String> when, Function<HostProgram, T> work) {
        if (closed) {
            throw new IllegalStateException("The recording is closed");
        }
        return fallback.attempt(when, backend -> {
            try {
                if (host == null) {
                    host = new HostProgram(backend, graph, search, tieRecorder);
                }
                return work.apply(host);
            } catch (DeviceException failure) {
                release();
                throw failure;
            }
        });
    }

    private void release() {
        if (host != null) {
            host.close();
        }
        host = null;
        tested = null;
        next = NO_ITERATION;
    }

    @Override
    public Winners winners() {
        return tieRecorder.winners();
    }

    @Override
    public DeviceInUse device() {
        return fallback.inUse();
    }

    @Override
    public void close() {
        closed = true;
        release();
    }

    private final class CopiedPeoMemory implements PeoMemory {
        private final boolean flag;
        private final int[] parent;
        private final int[] failedOn;

        CopiedPeoMemory(boolean flag, int[] parent, int[] failedOn) {
            this.flag = flag;
            this.parent = parent;
            this.failedOn = failedOn;
        }

        @Override
        public boolean flag() {
            return flag;
        }

        @Override
        public int parent(int x) {
            return parent[x];
        }

        @Override
        public int failedOn(int x) {
            return failedOn[x];
        }

        @Override
        public Ints leftNeighbours(int x) {
            return readLeftNeighbours(x);
        }
    }
}
