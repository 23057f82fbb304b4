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
    /** By kernel and line; then by instruction, of which equal ones can stand on one line. */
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
        Spread spread = Spread.ALONE;

        Sum(Place place, String access, boolean writes) {
            this.place = place;
            this.access = access;
            this.writes = writes;
        }

        CostRow row() {

            return new CostRow(place.kernel(), place.line(), access, writes, runs, Ints.of(lanes), sectors, spread);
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

    /** A line has one row of its own, for the first statement on it. */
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
        sum.sectors += accesses.stream()
                .map(access -> new CellAddress(
                        access.cell().array(),
                        access.cell().index()
                                / (SECTOR_BYTES / access.cell().array().type().bytes())))
                .distinct()
                .count();
        sum.spread = sum.spread.and(spread(accesses));
    }

    /** An access through a pointer is called after the array that it leads into. */
    private static String name(Instruction step, MemoryAccess access) {
        String array = access.cell().array().id();
        return step.name().startsWith(array + "[") ? step.name() : array + "[…]";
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
