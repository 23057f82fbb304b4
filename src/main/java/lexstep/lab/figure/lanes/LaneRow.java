package lexstep.lab.figure.lanes;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Places the accesses so far along the lanes. Each starts to the right of the one before it. When space runs out, the
 * least important ones shrink from cards to small marks, and finally the oldest ones disappear on the left.
 */
final class LaneRow {
    static final double MARK = 11;

    private static final double CARD_STAGGER = 34;
    private static final double GAP = 5;
    private static final double SHARE_OF_MARKS = 0.55;
    private static final int RECENT = 3;

    private final AccessesSoFar schedule;
    private final IntToDoubleFunction cardWidths;
    private final int first;
    private final double[] starts;
    private final Set<Integer> shrunk = new HashSet<>();

    LaneRow(AccessesSoFar schedule, IntToDoubleFunction cardWidths, double space) {
        this.schedule = schedule;
        this.cardWidths = cardWidths;
        first = Math.max(0, schedule.done() - (int) (SHARE_OF_MARKS * space / (MARK + 2)));
        starts = new double[schedule.done() - first];
        List<AccessesSoFar.Tie> ties = schedule.ties();
        List<Integer> leastImportantFirst = IntStream.range(first, schedule.done())
                .boxed()
                .sorted(Comparator.comparingInt(index -> importance(index, ties)))
                .toList();
        while (arrange() > space && shrunk.size() < starts.length) {
            shrunk.add(leastImportantFirst.get(shrunk.size()));
        }
    }

    /** Returns the oldest access that is still in sight. */
    int first() {
        return first;
    }

    boolean isCard(int index) {
        return !shrunk.contains(index);
    }

    double start(int index) {
        return starts[index - first];
    }

    double width(int index) {
        return isCard(index) ? cardWidths.applyAsDouble(index) : MARK;
    }

    /** Places the accesses, and returns the width that they take. */
    private double arrange() {
        Map<Integer, Double> freeFrom = new HashMap<>();
        double earliest = 0;
        double end = 0;
        for (int index = first; index < schedule.done(); index++) {
            int thread = schedule.access(index).thread();
            double start = Math.max(earliest, freeFrom.getOrDefault(thread, 0.0));
            starts[index - first] = start;
            freeFrom.put(thread, start + width(index) + (isCard(index) ? GAP : 2));
            earliest = start + (isCard(index) ? CARD_STAGGER : MARK + 2);
            end = Math.max(end, start + width(index));
        }
        return end;
    }

    private int importance(int index, List<AccessesSoFar.Tie> ties) {
        List<AccessesSoFar.Tie> own = ties.stream()
                .filter(tie -> tie.write() == index || tie.other() == index)
                .toList();
        if (index == schedule.current()) {
            return 6;
        }
        if (own.stream().anyMatch(tie -> tie.later() == schedule.current())) {
            return 5;
        }
        if (own.stream().anyMatch(AccessesSoFar.Tie::lost)) {
            return 4;
        }
        if (index > schedule.current() - RECENT && index < schedule.current()) {
            return 3;
        }
        if (!own.isEmpty()) {
            return 2;
        }
        return schedule.sharedCells().containsKey(schedule.access(index).cell()) ? 1 : 0;
    }
}
