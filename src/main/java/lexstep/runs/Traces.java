package lexstep.runs;

import lexstep.concurrent.ThreadSafeTrace;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import lexstep.lab.whatif.SimulatedRuns;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;
import lexstep.trace.run.TraceFactory;

/** Opens the runs of the window and the commands. The lab is loaded only for a run whose kernels are changed. */
public final class Traces {
    private Traces() {}

    /**
     * Opens a run, which the caller must close. This can take long: it finds a device and copies the graph to it. A
     * what-if run is always on the CPU device, and is run at once as far as the step that breaks it.
     *
     * @throws lexstep.device.DeviceException if the device that was asked for is missing or fails
     * @throws lexstep.device.GraphTooLargeException if the graph is too large for the kernels
     * @throws lexstep.algorithm.LimitException if it is too large for a follow-up
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     * @throws IllegalArgumentException for a what-if with another algorithm than parallel LexBFS
     */
    public static Trace open(Graph graph, RunOptions options) {
        return options.isSimulated()
                ? SimulatedRuns.open(graph, options)
                : new ThreadSafeTrace(TraceFactory.open(graph, options, Devices.PROVIDER));
    }
}
