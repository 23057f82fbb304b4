package lexstep.trace.parallel;

import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.device.DeviceRun;
import lexstep.device.Recording;
import lexstep.device.search.DeviceProvider;
import lexstep.device.search.ParallelSearch;
import lexstep.graph.Graph;
import lexstep.trace.SearchDefinition;
import lexstep.trace.SearchFamily;
import lexstep.trace.SearchSteps;
import lexstep.trace.VertexPhrases;

/**
 * The definition of a search that runs as kernels on a device.
 *
 * @param <M> what is copied back from the device after a launch
 * @param search the kernels to launch, and how to copy the memory back
 * @param steps turns the copies into steps
 */
public record ParallelDefinition<M>(SearchFamily family, ParallelSearch<M> search, StepsFactory<M> steps)
        implements SearchDefinition {
    /** Makes the steps of a search from its recording, which they take over and close. */
    @FunctionalInterface
    public interface StepsFactory<M> {
        SearchSteps of(Graph graph, VertexPhrases words, Recording<M> recording);
    }

    @Override
    public boolean isParallel() {
        return true;
    }

    @Override
    public SearchSteps open(Graph graph, Ties ties, VertexPhrases words, DeviceProvider devices, DeviceChoice choice) {
        return steps.of(graph, words, devices.record(search, graph, choice, ties));
    }

    @Override
    public Outcome runToEnd(Graph graph, Ties ties, DeviceProvider devices, DeviceChoice choice) {
        DeviceRun run = devices.run(search, graph, choice, ties);
        return new Outcome(run.order(), Optional.of(run));
    }
}
