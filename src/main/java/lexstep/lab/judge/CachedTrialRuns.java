package lexstep.lab.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.lab.interpreter.SimulatedMemory;

/**
 * Runs a trial again and again without repeating the half of the program that has not been edited. Most sources change
 * either the search or the PEO test, and LexStep's own kernels for the other half are known to be right.
 */
final class CachedTrialRuns {
    /** An unedited search is run so many times, and after that the memories that those runs left are used in turn. */
    private static final int WHOLE_SEARCHES = ScheduleSearch.PLAIN_SCHEDULES;

    private final Trial trial;
    private final boolean searchIsShipped;
    private final boolean testIsShipped;
    private final List<SimulatedMemory> afterSearch = new ArrayList<>();
    private int runs;

    CachedTrialRuns(Trial trial) {
        this.trial = trial;
        searchIsShipped = trial.program().searchIsAsShipped();
        testIsShipped = trial.program().testIsAsShipped();
    }

    /** Tells whether the latest run took over the search of an earlier one, so that its schedule alone does not repeat it. */
    boolean reusedASearch() {
        return searchIsShipped && runs > WHOLE_SEARCHES;
    }

    Optional<Failure> run(Scheduler scheduler) {
        runs++;
        SimulatedMemory memory;
        if (reusedASearch()) {
            memory = afterSearch.get(runs % afterSearch.size()).copy();
        } else {
            memory = trial.start();
            Optional<Failure> failure = trial.run(memory, 0, trial.searchLaunches(), scheduler);
            if (failure.isPresent()) {
                return failure;
            }
            if (searchIsShipped) {
                afterSearch.add(memory.copy());
            }
        }
        // The order has been found right by now, and LexStep's own test reads nothing else but the graph.
        return testIsShipped && trial.changedCellOfAdj(memory).isEmpty()
                ? Optional.empty()
                : trial.run(memory, trial.searchLaunches(), trial.launches(), scheduler);
    }
}
