package lexstep.device.search;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import lexstep.device.DeviceException;
import lexstep.device.DriverTraffic;
import lexstep.device.backend.Backend;
import lexstep.device.backend.DeviceArray;
import lexstep.device.backend.DeviceBuffers;
import lexstep.device.cpu.CpuBackend;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * A run whose steps nobody looks at. Its launches follow each other directly, and nothing is copied back until the end.
 */
public record UnwatchedRun(
        Ints order, boolean peo, long kernelNanos, long totalNanos, Optional<DriverTraffic> traffic) {
    /** Runs the search as in the paper. Without {@code testPeo} the test is left out, and {@code peo} is false. */
    public static UnwatchedRun run(
            Backend backend, Graph graph, ParallelSearch<?> search, TieRecorder tieRecorder, boolean testPeo) {
        long begun = System.nanoTime();
        try (HostProgram host = new HostProgram(backend, graph, search, tieRecorder)) {
            host.resume(Ints.EMPTY, tieRecorder.first());
            search.start(host.buffers(), tieRecorder.first());
            return timed(backend, host.buffers(), begun, () -> {
                new LaunchLoop<>(host, search).run(0, graph.vertexCount());
                return testPeo && host.testPeo();
            });
        }
    }

    /** Runs LexBFS with the tuned kernels of CUDA or OpenCL, which know neither races nor pinned winners. */
    static UnwatchedRun runTuned(Backend backend, Graph graph, TieRecorder tieRecorder, boolean testPeo) {
        long begun = System.nanoTime();
        try (DeviceBuffers buffers = backend.allocate(TunedHostProgram.arrays(), graph.vertexCount())) {
            TunedHostProgram host = new TunedHostProgram(buffers, graph, tieRecorder);
            return timed(backend, buffers, begun, () -> {
                host.search();
                return testPeo && host.testPeo();
            });
        }
    }

    /** Times the launches, which return the PEO test's flag, and then copies the order back. */
    private static UnwatchedRun timed(Backend backend, DeviceBuffers buffers, long begun, BooleanSupplier launches) {
        buffers.finish();
        long launched = System.nanoTime();
        boolean peo = launches.getAsBoolean();
        buffers.finish();
        long kernelNanos = System.nanoTime() - launched;

        int n = buffers.vertexCount();
        Ints order = Ints.wrap(buffers.readInts(DeviceArray.ORDER, 0, n));
        long totalNanos = System.nanoTime() - begun;
        if (order.stream().filter(v -> v >= 0 && v < n).distinct().count() != n) {
            throw new DeviceException(backend.name() + " returned an order that leaves out a vertex.");
        }
        return new UnwatchedRun(order, peo, kernelNanos, totalNanos, buffers.traffic());
    }

    /** Runs LexBFS on the CPU over packed arrays, which gives the same order sooner. */
    static UnwatchedRun runPacked(CpuBackend cpu, Graph graph, TieRecorder tieRecorder, boolean testPeo) {
        long begun = System.nanoTime();
        int n = graph.vertexCount();
        BitRows adj = cpu.onHeap(BitRows.bytes(n), n, () -> new BitRows(graph));
        PackedLexBfs search = new PackedLexBfs(adj, tieRecorder.priorities(Ints.EMPTY));

        long launched = System.nanoTime();
        int[] order = search.run(tieRecorder.first());
        boolean peo = testPeo && adj.testPeo(order);
        long ended = System.nanoTime();
        return new UnwatchedRun(Ints.wrap(order), peo, ended - launched, ended - begun, Optional.empty());
    }
}
