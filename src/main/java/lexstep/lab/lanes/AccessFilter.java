package lexstep.lab.lanes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;

/**
 * Decides which memory accesses are shown as cards in the lanes. The others, called noise, would only crowd them: for
 * example, a thread reading a cell a second time. An access to a cell that another thread writes is always shown.
 */
final class AccessFilter implements Predicate<MemoryAccess> {
    private static final Set<KernelArray> BOOKKEEPING_ARRAYS =
            Set.of(KernelArray.WINNER, KernelArray.ACTIVE, KernelArray.ORDER, KernelArray.PRIORITY);
    private static final int SEVERAL_WRITERS = -1;

    private final int n;
    private final Ints shown;
    private final Map<CellAddress, Integer> writers;
    private final Map<Integer, Set<CellAddress>> cellsShownByThread = new HashMap<>();

    /** The map {@code writers} is the result of {@link #writers} for the same launch under any schedule. */
    AccessFilter(int n, Ints shown, Map<CellAddress, Integer> writers) {
        this.n = n;
        this.shown = shown;
        this.writers = writers;
    }

    /** Runs a launch to find who writes to each cell. */
    static Map<CellAddress, Integer> writers(KernelLaunch launch, Consumer<KernelLaunch> schedule, Ints shown) {
        Map<CellAddress, Integer> writers = new HashMap<>();
        launch.watching(access -> {
                    if (shown.contains(access.thread()) && access.kind() != MemoryAccess.Kind.READ) {
                        writers.merge(
                                access.cell(),
                                access.thread(),
                                (one, other) -> one.equals(other) ? one : SEVERAL_WRITERS);
                    }
                    return false;
                })
                .attempt(schedule);
        return writers;
    }

    /** Takes note of an access that has happened, and tells whether it is shown. */
    @Override
    public boolean test(MemoryAccess access) {
        if (!shown.contains(access.thread()) || isNoise(access)) {
            return false;
        }
        cellsShownByThread
                .computeIfAbsent(access.thread(), absent -> new HashSet<>())
                .add(access.cell());
        return true;
    }

    boolean isNoise(MemoryAccess access) {
        CellAddress cell = access.cell();
        if (access.isAtomic() || writers.getOrDefault(cell, access.thread()) != access.thread()) {
            return false;
        }
        boolean ownRow = cell.array() == KernelArray.LN && cell.index() / n == access.thread();
        if (access.writes()) {
            return cell.array() == KernelArray.FAILED_ON || (ownRow && access.value() == 0);
        }
        return ownRow
                || BOOKKEEPING_ARRAYS.contains(cell.array())
                || cellsShownByThread.getOrDefault(access.thread(), Set.of()).contains(cell);
    }
}
