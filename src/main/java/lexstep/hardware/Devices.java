package lexstep.hardware;

import java.util.List;
import java.util.function.Consumer;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Ties;
import lexstep.concurrent.ThreadSafeRecording;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceReport;
import lexstep.device.DeviceRun;
import lexstep.device.LexBfsMemory;
import lexstep.device.McsMemory;
import lexstep.device.Recording;
import lexstep.device.search.DeviceFallback;
import lexstep.device.search.DeviceProvider;
import lexstep.device.search.LexBfsSearch;
import lexstep.device.search.McsSearch;
import lexstep.device.search.ParallelSearch;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/**
 * The devices of this computer, and short ways to run the parallel searches on them. Every method may take long, and
 * may throw a {@code DeviceException}, a {@code GraphTooLargeException} or, if the thread is interrupted, a {@code
 * CancellationException}.
 */
public final class Devices {

    /** What the core is handed: CUDA, OpenCL and the CPU, with recordings that any thread may use. */
    public static final DeviceProvider PROVIDER = new DeviceProvider() {
        @Override
        public DeviceFallback open(DeviceChoice choice) {
            return new DeviceFallback(CandidateDevice.of(choice));
        }

        @Override
        public <M> Recording<M> record(ParallelSearch<M> search, Graph graph, DeviceChoice choice, Ties ties) {
            return new ThreadSafeRecording<>(DeviceProvider.super.record(search, graph, choice, ties));
        }
    };

    private Devices() {}

    /** Starts a watched LexBFS: launch 4(i − 1) + k is kernel k of iteration i. */
    public static Recording<LexBfsMemory> recordLexBfs(Graph graph, DeviceChoice choice, Ties ties) {
        return PROVIDER.record(new LexBfsSearch(), graph, choice, ties);
    }

    /** Starts a watched maximum cardinality search: launch 3(i − 1) + k is kernel k of iteration i. */
    public static Recording<McsMemory> recordMcs(Graph graph, DeviceChoice choice, Ties ties) {
        return PROVIDER.record(new McsSearch(), graph, choice, ties);
    }

    /**
     * Runs LexBFS and the PEO test without steps. Quicker kernels than the paper's are used, unless ties are left to
     * races or have set winners.
     */
    public static DeviceRun runLexBfs(Graph graph, DeviceChoice choice, Ties ties) {
        return PROVIDER.run(new LexBfsSearch(), graph, choice, ties);
    }

    /** Runs LexBFS and the PEO test, unwatched, with the paper's own kernels. */
    public static DeviceRun runPaperLexBfs(Graph graph, DeviceChoice choice, Ties ties) {
        return PROVIDER.runAsInThePaper(new LexBfsSearch(), graph, choice, ties);
    }

    /** Runs maximum cardinality search and the PEO test, unwatched. */
    public static DeviceRun runMcs(Graph graph, DeviceChoice choice, Ties ties) {
        return PROVIDER.runAsInThePaper(new McsSearch(), graph, choice, ties);
    }

    /**
     * Returns a way to run further searches of LexBFS on a device. Whenever a device fails and is replaced, {@code
     * handovers} gets a sentence about it.
     */
    public static Sweep sweep(DeviceChoice choice, Consumer<String> handovers) {
        return (graph, priority) -> {
            DeviceFallback fallback = PROVIDER.open(choice);
            Ints order = fallback.sweep(graph, priority);
            fallback.inUse().handovers().forEach(handovers);
            return order;
        };
    }

    /** Has later runs on OpenCL use the device with this label, or the best one if it is empty. This is quick. */
    public static void pickOpenCl(String label) {
        OpenClChoice.THIS_COMPUTER.pick(label);
    }

    /** Has a thread open the device that {@code auto} takes, so that a GPU's driver starts while the window does. */
    public static void prepareAuto() {
        Thread thread = new Thread(() -> PROVIDER.open(DeviceChoice.AUTO), "lexstep-devices");
        thread.setDaemon(true);
        thread.start();
    }

    /** Looks at CUDA, OpenCL and the CPU, in that order. The first call can take seconds, to compile the kernels. */
    public static List<DeviceReport> survey() {
        return DeviceSurvey.run();
    }
}
