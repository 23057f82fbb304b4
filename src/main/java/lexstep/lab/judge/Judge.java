package lexstep.lab.judge;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.judge.Judgement.Counterexample;
import lexstep.lab.judge.TrialRunner.Share;

/**
 * Tries a program on graph after graph, smallest first. Small graphs get many schedules, which finds races. Large ones
 * get a single schedule, which finds what outgrows a mask, a local array or a narrow type. Their sizes are one short of
 * a multiple of 4, so that a loop that takes a row in pieces has a remainder to forget. The effort is counted in
 * instructions and not in time, so the answer is the same on every machine.
 */
public final class Judge {
    /** Every labelled graph of up to so many vertices is tried. */
    static final int EXHAUSTIVE = 5;

    /** After so many instructions, no further graph is begun. */
    static final long MOST_WORK = 300_000_000;

    /** Graphs of each kind are tried at these sizes, under a few schedules. */
    private static final List<Integer> SMALL_SIZES = List.of(6, 7, 8, 10, 12);

    /** Most races show on four vertices, so the graphs of up to that size get the most schedules. */
    private static final Share SHARE_UP_TO_FOUR = new Share(150, 1_200_000);

    private static final Share SHARE_OF_FIVE = new Share(8, 90_000);
    private static final Share SHARE_OF_LARGER = new Share(8, 250_000);

    /** A row of so many vertices does not fit in the bits of an int. */
    private static final int BEYOND_AN_INT = 39;

    /** A row of so many vertices does not fit in the bits of a long, or in a local array of 64. */
    private static final int BEYOND_A_LONG = 71;

    /**
     * The first of these sizes that the kernels are fast enough for is tried last. With 259 vertices, a vertex does not fit
     * in a byte and a set's id not in 16 bits; with 191, an id does not fit in a short; with 135, a vertex not in a char.
     */
    private static final List<Integer> LARGEST_SIZES = List.of(259, 191, 135);

    private static final int VALUES_OF_A_BYTE = 256;

    /** If a path ends in a hole of this length, only the last column of LN shows that the graph is not chordal. */
    private static final int HOLE_SEEN_IN_LAST_COLUMN = 5;

    /** A size is tried only if one run at that size is expected to take fewer instructions than this. */
    private static final long MOST_WORK_OF_A_RUN = 60_000_000;

    private final TrialRunner effort;
    private final boolean shrinks;
    private int graphs;
    private int allUpTo;
    private int largest;
    /** For each size that was tried: the most instructions that a run took. */
    private final NavigableMap<Integer, Long> heaviestRun = new TreeMap<>();
    /** For each size that was tried: the most instructions that one thread took in one launch. */
    private final NavigableMap<Integer, Long> heaviestThread = new TreeMap<>();

    private Judge(KernelProgram program, boolean shrinks) {
        this.shrinks = shrinks;
        effort = new TrialRunner(program);
    }

    /** Takes a few seconds at most, and throws a {@code CancellationException} if the thread is interrupted. */
    public static Judgement test(KernelProgram program) {
        return test(program, List.of());
    }

    /** Like {@link #test(KernelProgram)}, with the extra graphs of an exercise. */
    public static Judgement test(KernelProgram program, List<Graph> extraGraphs) {
        Judge judge = new Judge(program, true);
        Optional<Counterexample> found = judge.tryAll(extraGraphs);
        return new Judgement(judge.graphs, judge.effort.schedules(), judge.allUpTo, judge.largest, found);
    }

    /** Gives the same verdict as {@link #test(KernelProgram)}, but saves the time that shrinking a failing graph takes. */
    public static Optional<Counterexample> firstFailure(KernelProgram program) {
        return new Judge(program, false).tryAll(List.of());
    }

    private Optional<Counterexample> tryAll(List<Graph> extraGraphs) {
        return trySmallGraphs().or(() -> tryExtraGraphs(extraGraphs)).or(this::tryLargeGraphs);
    }

    private Optional<Counterexample> trySmallGraphs() {
        List<Integer> sizes = Stream.concat(IntStream.rangeClosed(1, EXHAUSTIVE).boxed(), SMALL_SIZES.stream())
                .toList();
        for (int n : sizes) {
            for (Graph graph : n <= EXHAUSTIVE ? TrialGraphs.allLabelled(n) : TrialGraphs.some(n)) {
                if (effort.work() > MOST_WORK) {
                    return Optional.empty();
                }
                // Every third of the other graphs starts at its last vertex, to show if a kernel relies on starting at
                // 0.
                boolean fromLast = n > EXHAUSTIVE && graphs % 3 == 0;
                if (attempt(graph, fromLast, shareOf(n)).fails()) {
                    return shrunk(graph, fromLast, shareOf(n));
                }
            }
            allUpTo = Math.min(n, EXHAUSTIVE);
        }
        return Optional.empty();
    }

    private static Share shareOf(int n) {
        if (n < EXHAUSTIVE) {
            return SHARE_UP_TO_FOUR;
        }
        return n == EXHAUSTIVE ? SHARE_OF_FIVE : SHARE_OF_LARGER;
    }

    private Optional<Counterexample> tryExtraGraphs(List<Graph> extraGraphs) {
        for (Graph graph : extraGraphs) {
            graphs++;
            largest = Math.max(largest, graph.vertexCount());
            if (effort.attempt(graph, false, SHARE_UP_TO_FOUR).fails()) {
                return shrunk(graph, false, SHARE_UP_TO_FOUR);
            }
        }
        return Optional.empty();
    }

    private Optional<Counterexample> tryLargeGraphs() {
        if (effort.work() > MOST_WORK) {
            return Optional.empty();
        }
        return tryEveryShape(BEYOND_AN_INT)
                .or(() -> tryEveryShape(BEYOND_A_LONG))
                .or(() -> LARGEST_SIZES.stream()
                        .filter(this::isAffordable)
                        .findFirst()
                        .flatMap(this::tryLargest));
    }

    /** Tries dense and sparse graphs, chordal ones and ones with a single hole in various places. */
    private Optional<Counterexample> tryEveryShape(int n) {
        if (!isAffordable(n)) {
            return Optional.empty();
        }
        int last = n - TrialGraphs.SQUARE;
        return tryOnce(TrialGraphs.generated(Generators.Kind.DENSE, n), false)
                .or(() -> tryOnce(TrialGraphs.generated(Generators.Kind.INTERVAL, n), false))
                .or(() -> tryOnce(TrialGraphs.pathWithHole(n, HOLE_SEEN_IN_LAST_COLUMN), false))
                .or(() -> tryOnce(TrialGraphs.pathWithHole(n, n), true))
                .or(() -> tryOnce(TrialGraphs.cliqueWithHole(n, last), false))
                .or(() -> tryOnce(TrialGraphs.cliqueWithHole(n, last / 2), false))
                .or(() -> tryOnce(TrialGraphs.cliqueWithHole(n, 0), false));
    }

    /** The largest graphs cost the most, so there is one for each verdict, and one in which a count wraps round to 0. */
    private Optional<Counterexample> tryLargest(int n) {
        // With two hubs, one thread fails on all but four of the vertices.
        int sizeThatWraps = VALUES_OF_A_BYTE + 4;
        return tryOnce(TrialGraphs.cliqueWithHole(n, n - TrialGraphs.SQUARE), false)
                .or(() -> tryOnce(TrialGraphs.generated(Generators.Kind.INTERVAL, n), true))
                .or(() -> n > VALUES_OF_A_BYTE ? tryOnce(TrialGraphs.twoHubs(sizeThatWraps), false) : Optional.empty());
    }

    private Optional<Counterexample> tryOnce(Graph graph, boolean fromLast) {
        int n = graph.vertexCount();
        // A thread that is merely slow must not be called endless. One that grows no faster than N³ is given the
        // benefit.
        Map.Entry<Integer, Long> known = Objects.requireNonNull(heaviestThread.lowerEntry(n));
        boolean mayBeSlow =
                known.getValue() * StrictMath.pow((double) n / known.getKey(), 3) > KernelLaunch.MOST_WORK_OF_A_THREAD;
        return attempt(graph, fromLast, Share.ONE_SCHEDULE)
                .fault()
                .filter(fault -> fault != FaultKind.ENDLESS || !mayBeSlow)
                .flatMap(fault -> shrunk(graph, fromLast, Share.ONE_SCHEDULE));
    }

    /** Expects the work to go on growing by the same power of N as it did while the size last grew by half or more. */
    private boolean isAffordable(int n) {
        Map.Entry<Integer, Long> last = heaviestRun.lastEntry();
        Map.Entry<Integer, Long> earlier = Objects.requireNonNull(heaviestRun.floorEntry(2 * last.getKey() / 3));
        double power = StrictMath.log((double) last.getValue() / earlier.getValue())
                / StrictMath.log((double) last.getKey() / earlier.getKey());
        return last.getValue() * StrictMath.pow((double) n / last.getKey(), Math.max(2, power)) < MOST_WORK_OF_A_RUN;
    }

    private TrialRunner.Result attempt(Graph graph, boolean fromLast, Share share) {
        int n = graph.vertexCount();
        graphs++;
        largest = Math.max(largest, n);
        TrialRunner.Result result = effort.attempt(graph, fromLast, share);
        heaviestRun.merge(n, result.workOfARun(), Math::max);
        heaviestThread.merge(n, result.workOfAThread(), Math::max);
        return result;
    }

    private Optional<Counterexample> shrunk(Graph graph, boolean fromLast, Share share) {
        Graph smallest = shrinks ? new GraphShrinker(effort, graph, fromLast, share).shrink() : graph;
        return Optional.of(new Counterexample(smallest, TrialRunner.ties(smallest, fromLast)));
    }
}
