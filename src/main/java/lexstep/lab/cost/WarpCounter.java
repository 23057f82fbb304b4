package lexstep.lab.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.lab.compiler.Instruction;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.cost.CostRow.Spread;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.judge.Scheduler;
import lexstep.support.Cancellation;

/** Schedules each launch as warps, and counts as it goes. */
final class WarpCounter implements Scheduler {
    private static final int SECTOR_BYTES = 32;

    private final int n;
    private final int warp;
    /** For each line of each kernel, the sums of its instructions. Equal instructions on one line are kept apart. */
    private final Map<Place, Map<Instruction, Sum>> known = new HashMap<>();

    private final List<Sum> sums = new ArrayList<>();

    private record Place(String kernel, int line) {}

    private final class Sum {
        final Place place;
        final String access;
        final boolean writes;
        final int[] lanes = new int[warp];

        long runs;
        long sectors;
        long wastedSectors;
        Spread spread = Spread.ALONE;

        Sum(Place place, String access, boolean writes) {
            this.place = place;
            this.access = access;
            this.writes = writes;
        }

        CostRow row() {
            return new CostRow(
                    place.kernel(), place.line(), access, writes, runs, Ints.of(lanes), sectors, wastedSectors, spread);
        }
    }

    WarpCounter(int n, int warp) {
        this.n = n;
        this.warp = warp;
    }

    @Override
    public void run(int number, KernelLaunch launch) {
        launch.stoppingAtStatements();
        for (int first = 0; first < n; first += warp) {
            Ints lanes = Ints.from(IntStream.range(first, Math.min(n, first + warp)));
            for (Ints busy = launch.hindmost(lanes); !busy.isEmpty(); busy = launch.hindmost(lanes)) {
                Cancellation.check();
                count(launch, busy);
                busy.stream().forEach(thread -> launch.run(thread, 1));
            }
        }
    }

    /** Returns a row for each access, and one for each line, which counts the first statement on that line. */
    List<CostRow> rows() {
        Set<Place> told = new HashSet<>();
        return sums.stream()
                .filter(sum -> !sum.access.isEmpty() || told.add(sum.place))
                .map(Sum::row)
                .sorted(Comparator.<CostRow>comparingInt(row -> KernelProgram.KERNELS.indexOf(row.kernel()))
                        .thenComparingInt(CostRow::line))
                .toList();
    }

    private void count(KernelLaunch launch, Ints busy) {
        List<MemoryAccess> accesses =
                busy.stream().mapToObj(launch::next).flatMap(Optional::stream).toList();
        Place place = new Place(launch.kernel().name(), launch.line(busy.get(0)));
        Sum sum = known.computeIfAbsent(place, absent -> new IdentityHashMap<>())
                .computeIfAbsent(launch.instruction(busy.get(0)), step -> {
                    Sum fresh = accesses.isEmpty()
                            ? new Sum(place, "", false)
                            : new Sum(
                                    place,
                                    name(step, accesses.get(0)),
                                    accesses.get(0).writes());
                    sums.add(fresh);
                    return fresh;
                });
        sum.runs++;
        busy.stream().forEach(thread -> sum.lanes[thread % warp]++);
        long sectors = accesses.stream()
                .map(access -> sectorOf(access.cell()))
                .distinct()
                .count();
        sum.sectors += sectors;
        if (!accesses.isEmpty()) {
            // Cells that lie side by side touch one sector more if they do not begin where a sector does.
            int sideBySide = (warp - 1) / cellsInASector(accesses.get(0).cell()) + 2;
            sum.wastedSectors += Math.max(0, sectors - sideBySide);
        }
        sum.spread = sum.spread.and(spread(accesses));
    }

    private static CellAddress sectorOf(CellAddress cell) {
        return new CellAddress(cell.array(), cell.index() / cellsInASector(cell));
    }

    private static int cellsInASector(CellAddress cell) {
        return SECTOR_BYTES / cell.array().type().bytes();
    }

    /** An access is called as the source writes it. One inside a shipped helper is called after its array. */
    private static String name(Instruction step, MemoryAccess access) {
        return step.line() == access.line()
                ? step.name()
                : access.cell().array().id() + "[…]";
    }

    private Spread spread(List<MemoryAccess> accesses) {
        IntPredicate stridesBy = stride -> accesses.stream()
                        .map(access -> access.cell().index() - stride * access.thread())
                        .distinct()
                        .count()
                == 1;
        if (accesses.size() < 2) {
            return Spread.ALONE;
        }
        return stridesBy.test(0)
                ? Spread.ONE_CELL
                : stridesBy.test(1) ? Spread.SIDE_BY_SIDE : stridesBy.test(n) ? Spread.STRIDE : Spread.SCATTERED;
    }
}
