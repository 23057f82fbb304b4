package lexstep.lab.judge;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.ThreadTurn;

/** A schedule that is written down: for some launches, by their numbers, the turns that they begin with. */
public record FixedSchedule(Map<Integer, List<ThreadTurn>> turns) implements Scheduler {
    public static final FixedSchedule NONE = new FixedSchedule(Map.of());

    @Override
    public void run(int number, KernelLaunch launch) {
        launch.run(of(number));
    }

    public List<ThreadTurn> of(int launch) {
        return turns.getOrDefault(launch, List.of());
    }

    /** Returns how many turns it prescribes. Each one is a switch from one thread to another. */
    int switches() {
        return turns.values().stream().mapToInt(List::size).sum();
    }

    FixedSchedule with(int launch, List<ThreadTurn> launchTurns) {
        Map<Integer, List<ThreadTurn>> changed = new TreeMap<>(turns);
        changed.put(launch, List.copyOf(launchTurns));
        changed.values().removeIf(List::isEmpty);
        return new FixedSchedule(changed);
    }
}
