package lexstep.lab.judge;

import java.util.Optional;
import java.util.OptionalInt;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.FaultKind;

/** Runs one program on the graphs that it is given, and keeps count of the schedules and the instructions spent. */
final class TrialRunner {
    private final KernelProgram program;
    private int schedules;
    private long work;

    /**
     * What came of trying one graph.
     *
     * @param workOfARun the instructions of the first run
     * @param workOfAThread the most instructions of any thread in one launch
     */
    record Result(Optional<FaultKind> fault, long workOfARun, long workOfAThread) {
        boolean fails() {
            return fault.isPresent();
        }
    }

    /** A graph gets so many schedules, unless they take more instructions than this. It always gets one. */
    record Share(int schedules, long work) {
        static final Share THOROUGH = new Share(ScheduleSearch.THOROUGH_SCHEDULES, ScheduleSearch.THOROUGH_WORK);
        static final Share ONE_SCHEDULE = new Share(1, Long.MAX_VALUE);
    }

    TrialRunner(KernelProgram program) {
        this.program = program;
    }

    /** Runs a graph from its first or its last vertex, until a schedule fails or its share is used up. */
    Result attempt(Graph graph, boolean fromLast, Share share) {
        Trial trial = new Trial(program, graph, ties(graph, fromLast));
        CachedTrialRuns quick = new CachedTrialRuns(trial);
        Result result = attempt(trial, new ScheduleSearch(trial, quick::run), share);
        if (result.fails() && quick.reusedASearch()) {
            // The student is shown a whole run that fails, so there must be one that the same search finds again.
            Trial whole = new Trial(program, graph, ties(graph, fromLast));
            return attempt(whole, new ScheduleSearch(whole), Share.THOROUGH);
        }
        return result;
    }

    private Result attempt(Trial trial, ScheduleSearch search, Share share) {
        long firstRun;
        try {
            boolean failed = search.breaks(1, Long.MAX_VALUE);
            firstRun = trial.work();
            if (!failed) {
                search.breaks(share.schedules(), share.work());
            }
        } finally {
            schedules += search.tried();
            work += trial.work();
        }
        return new Result(search.failure().map(Failure::kind), firstRun, trial.mostWorkOfAThread());
    }

    static Ties ties(Graph graph, boolean fromLast) {
        return fromLast ? Ties.LOWEST.withStart(OptionalInt.of(graph.vertexCount() - 1)) : Ties.LOWEST;
    }

    int schedules() {
        return schedules;
    }

    long work() {
        return work;
    }
}
