package lexstep.experiment;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.device.DeviceChoice;
import lexstep.graph.Generators.Kind;

/**
 * What to measure.
 *
 * @param cases the graphs
 * @param device the one device to compare with partition refinement; {@code AUTO} stands for every usable one
 * @param repeatFor how long to go on repeating a measurement
 * @param seed the seed of the random graphs
 */
public record ExperimentPlan(List<Case> cases, DeviceChoice device, Duration repeatFor, long seed) {
    /** The paper's graphs. This takes minutes. */
    public static final ExperimentPlan FULL = of(10, 10_000, Duration.ofSeconds(1));

    /** The same classes, with at most 2,000 vertices. This takes seconds. */
    public static final ExperimentPlan QUICK = of(4, 2000, Duration.ofMillis(100));

    /** A graph of a class and a size. */
    public record Case(Kind kind, int vertices) {}

    public ExperimentPlan withDevice(DeviceChoice other) {
        return new ExperimentPlan(cases, other, repeatFor, seed);
    }

    public ExperimentPlan withSeed(long other) {
        return new ExperimentPlan(cases, device, repeatFor, other);
    }

    private static ExperimentPlan of(int cliques, int n, Duration repeatFor) {
        List<Case> cases = Stream.concat(
                        IntStream.rangeClosed(1, cliques).mapToObj(k -> new Case(Kind.CLIQUE, k * n / cliques)),
                        Stream.of(Kind.DENSE, Kind.SPARSE, Kind.TREE, Kind.CHORDAL)
                                .map(kind -> new Case(kind, n)))
                .toList();
        return new ExperimentPlan(cases, DeviceChoice.AUTO, repeatFor, 1);
    }
}
