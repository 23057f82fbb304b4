package lexstep.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.PeoTest;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Verdict;
import lexstep.device.DeviceException;
import lexstep.device.DeviceInUse;
import lexstep.device.DeviceRun;
import lexstep.graph.Graph;
import lexstep.hardware.Devices;
import lexstep.trace.FollowUpResult;
import lexstep.trace.SearchDefinition;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.followup.interval.IntervalResult;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;

/**
 * What {@code check} has found out about one graph.
 *
 * @param device where the search ran, unless it is sequential
 * @param nanos the time of the search and the PEO test
 * @param conclusions the results of the follow-ups that were asked for
 */
record CheckResult(
        Graph graph,
        Algorithm algorithm,
        Optional<DeviceInUse> device,
        long nanos,
        Verdict verdict,

        List<FollowUpResult> conclusions) {

    /** Runs the tests. Each time that a device fails and another takes over, {@code handovers} gets a sentence. */
    static CheckResult of(Graph graph, RunOptions options, Consumer<String> handovers) {
        SearchDefinition search = options.algorithm().definition();
        long start = System.nanoTime();
        SearchDefinition.Outcome outcome = search.runToEnd(graph, options.ties(), Devices.PROVIDER, options.device());
        Optional<DeviceInUse> device = outcome.deviceRun().map(DeviceRun::device);
        long nanos;
        Verdict verdict;
        Sweep sweep;
        if (outcome.deviceRun().isPresent()) {
            DeviceRun run = outcome.deviceRun().get();
            run.device().handovers().forEach(handovers);
            nanos = run.totalNanos();
            verdict = prove(graph, run);
            sweep = Devices.sweep(options.device(), handovers);
        } else {
            PeoTest test = new PeoTest(graph, outcome.order());
            nanos = System.nanoTime() - start;
            verdict = Chordality.prove(test);
            sweep = Sweep.SEQUENTIAL;
        }
        FollowUpDefinition.Input input =
                new FollowUpDefinition.Input(graph, verdict, search.family(), options.ties(), sweep);
        List<FollowUpResult> conclusions = options.followUps().stream()
                .map(followUp -> followUp.definition().result(input))
                .toList();
        return new CheckResult(graph, options.algorithm(), device, nanos, verdict, conclusions);
    }

    /** Returns the result of the interval test, which the headline mentions, if it was asked for. */
    Optional<IntervalResult> interval() {
        return conclusions.stream()
                .filter(IntervalResult.class::isInstance)
                .map(IntervalResult.class::cast)
                .findFirst();
    }

    BigDecimal millis() {
        return BigDecimal.valueOf(nanos, 6);
    }

    /**
     * Builds the proof for a device's result. That is done on the host, so a device that has given a wrong result is
     * caught here.
     */
    private static Verdict prove(Graph graph, DeviceRun run) {
        String wrong = run.device().name() + " gave a result that cannot be proved; try another --device.";
        try {
            PeoTest test = new PeoTest(graph, run.order());
            if (test.passes() != run.peo()) {
                throw new DeviceException(wrong);
            }
            return Chordality.prove(test);
        } catch (IllegalArgumentException noSearchOrder) {
            throw new DeviceException(wrong, noSearchOrder);
        }
    }
}
