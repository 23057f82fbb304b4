package lexstep.device.search;

import java.util.function.BiFunction;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceRun;
import lexstep.device.Recording;
import lexstep.device.backend.Backend;
import lexstep.device.cpu.CpuBackend;
import lexstep.graph.Graph;

/**
 * The devices that the core is handed. The desktop program hands it those of this computer, and where there is nothing
 * but Java, {@link #cpuOnly} will do.
 *
 * <p>Every method may take long. It may throw a {@code DeviceException}, a {@code GraphTooLargeException} or, if the
 * thread is interrupted, a {@code CancellationException}.
 */
@FunctionalInterface
public interface DeviceProvider {
    /** Opens the best device that a choice allows. The others that it allows stand by, in case that one fails. */
    DeviceFallback open(DeviceChoice choice);

    /** Returns a provider that answers every choice with the CPU device, whose arrays may take so many bytes. */
    static DeviceProvider cpuOnly(long memory) {
        return choice -> new DeviceFallback(DeviceChoice.CPU, new CpuBackend(memory));
    }

    /** Starts a run whose memory can be looked at after any launch. The caller must close it. */
    default <M> Recording<M> record(ParallelSearch<M> search, Graph graph, DeviceChoice choice, Ties ties) {
        search.refuseIfTooLarge(graph);
        TieRecorder tieRecorder = new TieRecorder(ties, ties.priorities(graph.vertexCount()));
        return new CheckpointedRecording<>(graph, search, tieRecorder, open(choice), CheckpointedRecording.CACHE_BYTES);
    }

    /** Runs a search and the PEO test to the end, in the quickest way that the search and its ties allow. */
    default DeviceRun run(ParallelSearch<?> search, Graph graph, DeviceChoice choice, Ties ties) {
        return run(
                search,
                graph,
                choice,
                ties,
                (backend, recorder) -> search.runUnwatched(backend, graph, recorder, true));
    }

    /** Runs a search and the PEO test to the end with the paper's own kernels, even if there are quicker ones. */
    default DeviceRun runAsInThePaper(ParallelSearch<?> search, Graph graph, DeviceChoice choice, Ties ties) {
        return run(
                search,
                graph,
                choice,
                ties,
                (backend, recorder) -> UnwatchedRun.run(backend, graph, search, recorder, true));
    }

    private DeviceRun run(
            ParallelSearch<?> search,
            Graph graph,
            DeviceChoice choice,
            Ties ties,
            BiFunction<Backend, TieRecorder, UnwatchedRun> kernels) {
        search.refuseIfTooLarge(graph);
        TieRecorder tieRecorder = new TieRecorder(ties, ties.priorities(graph.vertexCount()));
        DeviceFallback fallback = open(choice);
        UnwatchedRun run = fallback.attempt(() -> "from the start", backend -> kernels.apply(backend, tieRecorder));
        return new DeviceRun(
                run.order(), run.peo(), fallback.inUse(), run.kernelNanos(), run.totalNanos(), run.traffic());
    }
}
