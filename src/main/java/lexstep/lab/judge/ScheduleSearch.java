package lexstep.lab.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexstep.graph.Graph;

/** Looks for a schedule that breaks a trial. It tries the same ones every time, so a lesson need not store the one found. */
public final class ScheduleSearch {
    /** A thorough search spends so many instructions on the schedules of one graph. */
    public static final long THOROUGH_WORK = 12_000_000;

    static final int THOROUGH_SCHEDULES = 400;

    /** The first schedules run the threads in turn, in the opposite turn and in step. They are tried however long they take. */
    static final int PLAIN_SCHEDULES = 3;
    /** Up to so many failing schedules are shrunk, because one that needs luck in many launches shrinks badly. */
    private static final int FINDS = 8;

    private static final long HASH_PRIME = 1_000_003;

    private final Trial trial;
    private final Function<Scheduler, Optional<Failure>> runner;
    private final long seed;
    private int tried;
    private Optional<Failure> failure = Optional.empty();

    ScheduleSearch(Trial trial) {
        this(trial, trial::run);
    }

    /** Takes another way to run the trial under a schedule. */
    ScheduleSearch(Trial trial, Function<Scheduler, Optional<Failure>> runner) {
        this.trial = trial;
        this.runner = runner;
        Graph graph = trial.graph();
        seed = IntStream.range(0, graph.vertexCount())
                .mapToLong(v -> graph.neighbours(v).hashCode())
                .reduce(0, (sum, row) -> HASH_PRIME * sum + row);
    }

    /** Returns a schedule under which the trial fails, with as few switches as could be found. */
    public static Optional<FixedSchedule> shortestFailing(Trial trial) {
        ScheduleSearch search = new ScheduleSearch(trial);
        List<FixedSchedule> finds = new ArrayList<>();
        long spentOnShrinking = 0;
        while (finds.size() < FINDS
                && finds.stream().allMatch(find -> find.switches() > 1)
                && spentOnShrinking < ScheduleShrinker.MOST_WORK
                && (search.breaks(PLAIN_SCHEDULES, Long.MAX_VALUE)
                        || search.breaks(THOROUGH_SCHEDULES, THOROUGH_WORK + spentOnShrinking))) {
            long before = trial.work();
            finds.add(
                    search.tried == 1
                            ? FixedSchedule.NONE
                            : new ScheduleShrinker(trial, search.schedule(search.tried - 1)).shrink());
            spentOnShrinking += trial.work() - before;
        }
        return finds.stream().min(Comparator.comparingInt(FixedSchedule::switches));
    }

    /** Goes on until a schedule fails, or so many have been tried, or the trial has done so much work. */
    boolean breaks(int schedules, long work) {
        while (tried < schedules && trial.work() < work) {
            failure = runner.apply(schedule(tried++));
            if (failure.isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Returns how the latest schedule failed, if it did. */
    Optional<Failure> failure() {
        return failure;
    }

    int tried() {
        return tried;
    }

    private Scheduler schedule(int number) {
        return switch (number) {
            case 0 -> Scheduler.IN_TURN;
            case 1 -> (ignored, launch) -> launch.finish(launch.threads().reversed());
            case 2 -> Scheduler.IN_STEP;
            default -> new RandomScheduler(seed * THOROUGH_SCHEDULES + number);
        };
    }
}
