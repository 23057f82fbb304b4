package lexstep.lab.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.judge.Failure;
import lexstep.lab.judge.Trial;

/**
 * Checks that the PEO test is coalesced, which means that the threads of a warp touch neighbouring cells and so few
 * sectors. A thread may rightly read its parent's cell of LN, wherever that lies. So this counts on a graph in which
 * nearly all vertices have the same parent, where a coalesced test has no scattered access at all.
 */
public final class Coalescing {
    private static final int WARP = 32;

    /** A row of bytes has six sectors, so that lanes which are scattered along one row show too. */
    private static final int VERTICES = 6 * WARP;

    /** The first so many vertices are joined to all others, and there are no other edges. */
    private static final int HUBS = 16;

    /** An access that each thread makes only once or twice may be scattered, since it costs little. */
    private static final int MOST_WASTED_SECTORS = 4 * VERTICES;

    /** The paper's test touches more than 3 N² sectors here, and so do lanes that take turns and never work together. */
    private static final int MOST_SECTORS = 3 * VERTICES * VERTICES / 2;

    /** A kernel that loops must keep so many threads at work, or else a warp touches few sectors only by being idle. */
    private static final int FEWEST_AT_WORK = 3 * VERTICES / 4;

    private Coalescing() {}

    /** Says where the PEO test of a right program is not coalesced, if it is not. */
    public static Optional<String> complaint(KernelProgram program) {
        // The ties are random, so that a thread's place in the order says nothing about its vertex.
        Trial trial = new Trial(program, graph(), Ties.LOWEST.withRule(Ties.Rule.RANDOM, 1));
        WarpCounter counter = new WarpCounter(VERTICES, WARP);
        List<KernelLaunch> launches = new ArrayList<>();
        Optional<Failure> failure = trial.run((number, launch) -> {
            if (number >= trial.searchLaunches()) {
                counter.run(number, launch);
                launches.add(launch);
            }
        });
        if (failure.isPresent()) {
            return Optional.of(SharedWork.cannotBeMeasured(trial, failure.get()));
        }
        return scattered(counter.rows()).or(() -> idle(launches));
    }

    private static Optional<String> idle(List<KernelLaunch> launches) {
        return launches.stream()
                .filter(launch -> launch.mostAccessesOfAThread() >= VERTICES && launch.threadsAtWork() < FEWEST_AT_WORK)
                .findFirst()
                .map(launch -> "The work is not shared among the threads: on " + VERTICES + " vertices, only "
                        + launch.threadsAtWork() + " threads of "
                        + launch.kernel().name() + " do any of it. See Cost.");
    }

    private static Optional<String> scattered(List<CostRow> rows) {
        if (rows.stream().mapToLong(CostRow::wastedSectors).sum() > MOST_WASTED_SECTORS) {
            CostRow worst = Collections.max(rows, Comparator.comparingLong(CostRow::wastedSectors));
            return Optional.of(String.format(
                    Locale.ROOT,
                    "The lanes of %s in %s are still %s: on %d vertices, a warp of %d touches %.0f sectors there at a time."
                            + " See Cost.",
                    worst.access(),
                    worst.kernel(),
                    worst.spread() == CostRow.Spread.STRIDE ? "N cells apart" : "scattered",
                    VERTICES,
                    WARP,
                    worst.meanSectors()));
        }
        long sectors = rows.stream().mapToLong(CostRow::sectors).sum();
        return sectors <= MOST_SECTORS
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "On %d vertices the PEO test still touches %,d sectors, and %,d are allowed. The lanes of a warp"
                                + " must make their accesses together. See Cost.",
                        VERTICES,
                        sectors,
                        MOST_SECTORS));
    }

    private static Graph graph() {
        GraphBuilder builder = GraphBuilder.numbered(VERTICES);
        for (int hub = 0; hub < HUBS; hub++) {
            for (int other = hub + 1; other < VERTICES; other++) {
                builder.edge(hub, other);
            }
        }
        return builder.build();
    }
}
