package lexstep.lab.lanes;

import static lexstep.lab.lanes.ThreadLanes.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.trace.CodeListing;
import lexstep.trace.VertexPhrases;

/** Describes a launch's memory accesses, including which write each read saw and which writes were overwritten. */
final class AccessLog {
    private final List<MemoryAccess> log;
    private final CellNames names;
    private final Function<MemoryAccess, CodeListing> code;
    /** For each access, the index of another thread's write whose value was in the cell at that moment, or NONE. */
    private final int[] previousWrite;

    private final int[] lostTo;
    private final Map<List<Object>, CodeListing> codes = new HashMap<>();

    private AccessLog(List<MemoryAccess> log, CellNames names, Function<MemoryAccess, CodeListing> code) {
        this.log = log;
        this.names = names;
        this.code = code;
        previousWrite = new int[log.size()];
        lostTo = new int[log.size()];
        Arrays.fill(lostTo, NONE);
        Map<CellAddress, Integer> lastWriteByCell = new HashMap<>();
        for (int index = 0; index < log.size(); index++) {
            follow(index, lastWriteByCell);
        }
    }

    static List<ThreadLanes.Access> describe(
            List<MemoryAccess> log, CellNames names, Function<MemoryAccess, CodeListing> code) {
        return IntStream.range(0, log.size())
                .mapToObj(new AccessLog(log, names, code)::describe)
                .toList();
    }

    private void follow(int index, Map<CellAddress, Integer> lastWriteByCell) {
        MemoryAccess access = log.get(index);
        int lastWrite = lastWriteByCell.getOrDefault(access.cell(), NONE);
        // A thread without a lane may have written in between.
        boolean seen =
                lastWrite != NONE && (access.writes() || log.get(lastWrite).value() == access.value());
        previousWrite[index] = seen && log.get(lastWrite).thread() != access.thread() ? lastWrite : NONE;
        if (access.writes()) {
            if (previousWrite[index] != NONE && log.get(lastWrite).value() != access.value()) {
                lostTo[lastWrite] = index;
            }
            lastWriteByCell.put(access.cell(), index);
        }
    }

    private ThreadLanes.Access describe(int index) {
        MemoryAccess access = log.get(index);
        return new ThreadLanes.Access(
                access.thread(),
                access.writes(),
                names.cell(access.cell()),
                names.value(access),
                names.setIn(access.cell().array(), access.value()),
                codes.computeIfAbsent(
                        List.of(access.line(), access.thread(), access.writes()), absent -> code.apply(access)),
                access.writes() ? NONE : previousWrite[index],
                lostTo[index],
                names.words().fit(w -> new AccessMeaning(access, names, w).sentence() + "." + encounter(w, index)));
    }

    private String encounter(VertexPhrases w, int index) {
        if (previousWrite[index] == NONE) {
            return "";
        }
        MemoryAccess access = log.get(index);
        MemoryAccess earlier = log.get(previousWrite[index]);
        String other = w.name(earlier.thread());
        if (!access.writes()) {
            return " That value comes from thread " + other + ".";
        }
        return earlier.value() == access.value()
                ? " Thread " + other + " wrote the same value, so it does not matter who comes last."
                : " This overwrites the " + names.value(earlier) + " that thread " + other + " wrote.";
    }
}
