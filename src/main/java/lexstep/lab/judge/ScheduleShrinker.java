package lexstep.lab.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lexstep.lab.interpreter.ThreadTurn;

/** Takes switches out of a failing schedule for as long as it still fails. */
final class ScheduleShrinker {
    /** Shrinking stops after so many instructions. */
    static final long MOST_WORK = 30_000_000;

    private final Trial trial;
    private final long deadline;
    private FixedSchedule best;

    ScheduleShrinker(Trial trial, Scheduler failing) {
        this.trial = trial;
        deadline = trial.work() + MOST_WORK;
        Map<Integer, List<ThreadTurn>> turns = new TreeMap<>();
        trial.run((number, launch) -> {
            try {
                failing.run(number, launch.recordingTurns());
            } finally {
                turns.put(number, List.copyOf(launch.recordedTurns()));
            }
        });
        best = new FixedSchedule(turns);
    }

    FixedSchedule shrink() {
        int before;
        do {
            before = best.switches();
            launches().forEach(launch -> adopt(launch, List.of()));
            launches().forEach(this::shrink);
        } while (best.switches() < before);
        return best;
    }

    /** Returns the launches that have turns. The latest come first, because they depend on who won the earlier races. */
    private List<Integer> launches() {
        return best.turns().keySet().stream().sorted(Comparator.reverseOrder()).toList();
    }

    private void shrink(int launch) {
        int keep = 1;
        while (keep < best.of(launch).size() && !adopt(launch, best.of(launch).subList(0, keep))) {
            keep *= 2;
        }
        for (int index = best.of(launch).size() - 1; index >= 0 && trial.work() < deadline; index--) {
            List<ThreadTurn> rest = new ArrayList<>(best.of(launch));
            ThreadTurn taken = rest.remove(index);
            if (!adopt(launch, rest) && !join(launch, rest, taken, index - 1, -1)) {
                join(launch, rest, taken, index, 1);
            }
        }
    }

    /** Tries to merge a turn into the same thread's nearest turn, which is looked for in the given direction. */
    private boolean join(int launch, List<ThreadTurn> others, ThreadTurn taken, int from, int direction) {
        for (int index = from; index >= 0 && index < others.size(); index += direction) {
            if (others.get(index).thread() == taken.thread()) {
                List<ThreadTurn> joined = new ArrayList<>(others);
                joined.set(
                        index,
                        new ThreadTurn(
                                taken.thread(),
                                taken.accesses() + others.get(index).accesses()));
                return adopt(launch, joined);
            }
        }
        return false;
    }

    private boolean adopt(int launch, List<ThreadTurn> launchTurns) {
        FixedSchedule candidate = best.with(launch, launchTurns);
        boolean fails = trial.work() < deadline && trial.run(candidate).isPresent();
        if (fails) {
            best = candidate;
        }
        return fails;
    }
}
