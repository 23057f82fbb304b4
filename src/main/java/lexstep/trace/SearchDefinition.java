package lexstep.trace;

import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceRun;
import lexstep.device.search.DeviceProvider;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** All that LexStep needs to know about one search. A line in {@code run.Algorithm} registers it. */
public interface SearchDefinition {
    SearchFamily family();

    /** Tells whether the search runs as kernels on a device. A search that does not ignores the devices it is given. */
    boolean isParallel();

    /** Starts the search so that it can be watched step by step. The caller must close it. */
    SearchSteps open(Graph graph, Ties ties, VertexPhrases words, DeviceProvider devices, DeviceChoice choice);

    /** Runs the search to its end as quickly as possible, which is what {@code check} does. */
    Outcome runToEnd(Graph graph, Ties ties, DeviceProvider devices, DeviceChoice choice);

    /** The order that a search found and, for a parallel search, the rest of what its device returned. */
    record Outcome(Ints order, Optional<DeviceRun> deviceRun) {}
}
