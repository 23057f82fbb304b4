package lexstep.lab.figure.lanes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.lab.lanes.ThreadLanes.Access;

/** The accesses in a kernel's lanes, as they stand when the first {@code done} of them have happened. */
final class AccessesSoFar {
    private final ThreadLanes lanes;
    private final int done;
    private final int current;
    private final Map<String, List<Integer>> sharedCells;

    /** Moment 0 is before the first access, moment k is the k-th access, and the one after the last is the result. */
    AccessesSoFar(ThreadLanes lanes, int moment) {
        this.lanes = lanes;
        int size = lanes.accesses().size();
        done = Math.min(moment, size);
        current = moment > size ? ThreadLanes.NONE : moment - 1;
        sharedCells = IntStream.range(0, size)
                .boxed()
                .collect(groupingBy(index -> access(index).cell(), LinkedHashMap::new, toList()));
        sharedCells.values().removeIf(touches -> !isShared(touches));
    }

    ThreadLanes lanes() {
        return lanes;
    }

    int done() {
        return done;
    }

    /** Returns the access that is happening, or {@link ThreadLanes#NONE} before the first and after the last. */
    int current() {
        return current;
    }

    Access access(int index) {
        return lanes.accesses().get(index);
    }

    /** Returns the accesses to each cell that one thread writes and another one touches, past and future. */
    Map<String, List<Integer>> sharedCells() {
        return sharedCells;
    }

    /** Tells whether a write has lost to another by now. */
    boolean hasLost(int index) {
        return access(index).lostTo() != ThreadLanes.NONE && access(index).lostTo() < done;
    }

    /** Returns the pairs of accesses that have affected each other so far. */
    List<Tie> ties() {
        return IntStream.range(0, done)
                .filter(index -> hasLost(index) || access(index).writtenBy() != ThreadLanes.NONE)
                .mapToObj(index -> hasLost(index)
                        ? new Tie(index, access(index).lostTo(), true)
                        : new Tie(access(index).writtenBy(), index, false))
                .toList();
    }

    /** A write, and either the write that overwrote it or a read that saw it. */
    record Tie(int write, int other, boolean lost) {
        int later() {
            return Math.max(write, other);
        }

        int earlier() {
            return Math.min(write, other);
        }
    }

    private boolean isShared(List<Integer> touches) {
        int firstThread = access(touches.get(0)).thread();
        return touches.stream().anyMatch(index -> access(index).writes())
                && touches.stream().anyMatch(index -> access(index).thread() != firstThread);
    }
}
