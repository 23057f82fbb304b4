package lexstep.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.CliqueCover;
import lexstep.algorithm.IntervalGraphs;
import lexstep.algorithm.IntervalVerdict;
import lexstep.algorithm.PeoTest;
import lexstep.algorithm.PermutationGraphs;
import lexstep.algorithm.Sweep;
import lexstep.algorithm.Triangulation;
import lexstep.algorithm.Verdict;
import lexstep.device.DeviceException;
import lexstep.device.DeviceInUse;
import lexstep.device.DeviceRun;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.hardware.Devices;
import lexstep.trace.Algorithm;
import lexstep.trace.FollowUp;
import lexstep.trace.FollowUpResult;
import lexstep.trace.RunOptions;
import lexstep.trace.followup.FollowUpStages;
import lexstep.trace.sequential.SequentialSearches;

/**
 * What {@code check} has found out about one graph.
 *
 * @param device where the search ran, unless it is sequential
 * @param nanos the time of the search and the PEO test
 * @param interval the result of the interval test, if it was asked for
 * @param conclusions those of the other follow-ups that were asked for
 */
record CheckResult(
        Graph graph,
        Algorithm algorithm,
        Optional<DeviceInUse> device,
        long nanos,
        Verdict verdict,
        Optional<IntervalVerdict> interval,
        List<FollowUpResult> conclusions) {

    /** Runs the tests. Each time that a device fails and another takes over, {@code handovers} gets a sentence. */
    static CheckResult of(Graph graph, RunOptions options, Consumer<String> handovers) {
        return options.algorithm().isParallel() ? onDevice(graph, options, handovers) : sequentially(graph, options);
    }

    BigDecimal millis() {
        return BigDecimal.valueOf(nanos, 6);
    }

    private static CheckResult sequentially(Graph graph, RunOptions options) {
        long start = System.nanoTime();
        Ints order = SequentialSearches.search(options.algorithm(), graph, options.ties())
                .run();
        PeoTest test = new PeoTest(graph, order);
        long nanos = System.nanoTime() - start;
        Verdict verdict = Chordality.prove(test);
        Optional<IntervalVerdict> interval = interval(graph, options, verdict, Sweep.SEQUENTIAL);
        return new CheckResult(
                graph,
                options.algorithm(),
                Optional.empty(),
                nanos,
                verdict,
                interval,
                conclusions(graph, options, verdict, Sweep.SEQUENTIAL));
    }

    private static CheckResult onDevice(Graph graph, RunOptions options, Consumer<String> handovers) {
        DeviceRun run = options.algorithm() == Algorithm.PARALLEL_MCS
                ? Devices.runMcs(graph, options.device(), options.ties())
                : Devices.runLexBfs(graph, options.device(), options.ties());
        run.device().handovers().forEach(handovers);
        Verdict verdict = prove(graph, run);
        Sweep sweep = Devices.sweep(options.device(), handovers);
        Optional<IntervalVerdict> interval = interval(graph, options, verdict, sweep);
        return new CheckResult(
                graph,
                options.algorithm(),
                Optional.of(run.device()),
                run.totalNanos(),
                verdict,
                interval,
                conclusions(graph, options, verdict, sweep));
    }

    /** The proof is built on the host, so a device that has gone wrong is caught here. */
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

    private static List<FollowUpResult> conclusions(Graph graph, RunOptions options, Verdict verdict, Sweep sweep) {
        Optional<Ints> peo = verdict instanceof Verdict.Chordal ? Optional.of(verdict.order()) : Optional.empty();
        List<FollowUpResult> conclusions = new ArrayList<>();
        if (options.has(FollowUp.CLIQUE_TREE)) {
            conclusions.add(FollowUpResult.Decomposed.of(
                    graph,
                    peo.map(order -> new Triangulation(order, List.of()))
                            .orElseGet(() ->
                                    FollowUpStages.fillSearch(graph, options).triangulate())));
        }
        if (options.has(FollowUp.INDEPENDENT_SET)) {
            conclusions.add(new FollowUpResult.Covered(peo.map(order -> CliqueCover.of(graph, order))));
        }
        if (options.has(FollowUp.ORIENT)) {
            conclusions.add(new FollowUpResult.Oriented(PermutationGraphs.test(graph, sweep)));
        }
        return conclusions;
    }

    private static Optional<IntervalVerdict> interval(Graph graph, RunOptions options, Verdict verdict, Sweep sweep) {
        if (!options.has(FollowUp.INTERVAL)) {
            return Optional.empty();
        }
        return Optional.of(
                verdict instanceof Verdict.NotChordal no
                        ? new IntervalVerdict.Hole(no.hole())
                        : IntervalGraphs.test(graph, sweep));
    }
}
