package lexstep.experiment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import lexstep.support.Cancellation;

/** Repeats a measurement, and takes the median. */
final class Stopwatch {
    private static final int MIN_RUNS = 3;
    private static final int MAX_RUNS = 99;

    private Stopwatch() {}

    /** Returns the results of at least three runs, and of more until the given time is up. */
    static <T> List<T> repeat(Duration repeatFor, Supplier<T> run) {
        List<T> results = new ArrayList<>();
        long start = System.nanoTime();
        while (results.size() < MIN_RUNS
                || (results.size() < MAX_RUNS && System.nanoTime() - start < repeatFor.toNanos())) {
            Cancellation.check();
            results.add(run.get());
        }
        return results;
    }

    static <T> double medianMillis(List<T> runs, ToLongFunction<T> nanos) {
        long[] sorted = runs.stream().mapToLong(nanos).sorted().toArray();
        // A coarse clock can read 0, which cannot be used in a ratio or a logarithm.
        return Math.max(1, (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2) / 1e6;
    }
}
