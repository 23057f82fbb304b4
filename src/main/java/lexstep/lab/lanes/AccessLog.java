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

/** A launch's accesses, with who saw whose write and whose write was overwritten. */
final class AccessLog {
    private final List<MemoryAccess> log;
    private final CellNames names;
    private final Function<MemoryAccess, CodeListing> code;
    /** For each access, the other thread's write that the cell held just then. */
    private final int[] held;

    private final int[] lostTo;
    private final Map<List<Object>, CodeListing> codes = new HashMap<>();

    private AccessLog(List<MemoryAccess> log, CellNames names, Function<MemoryAccess, CodeListing> code) {
        this.log = log;
        this.names = names;
        this.code = code;
        held = new int[log.size()];
        lostTo = new int[log.size()];
        Arrays.fill(lostTo, NONE);
        Map<CellAddress, Integer> holders = new HashMap<>();
        for (int index = 0; index < log.size(); index++) {
            follow(index, holders);
        }
    }

    static List<ThreadLanes.Access> tell(
            List<MemoryAccess> log, CellNames names, Function<MemoryAccess, CodeListing> code) {
        return IntStream.range(0, log.size())
                .mapToObj(new AccessLog(log, names, code)::tell)
                .toList();
    }

    private void follow(int index, Map<CellAddress, Integer> holders) {
        MemoryAccess access = log.get(index);
        int holder = holders.getOrDefault(access.cell(), NONE);
        // A thread without a lane may have written in between.
        boolean seen = holder != NONE && (access.writes() || log.get(holder).value() == access.value());
        held[index] = seen && log.get(holder).thread() != access.thread() ? holder : NONE;
        if (access.writes()) {
            if (held[index] != NONE && log.get(holder).value() != access.value()) {
                lostTo[holder] = index;
            }
            holders.put(access.cell(), index);
        }
    }

    private ThreadLanes.Access tell(int index) {
        MemoryAccess access = log.get(index);
        return new ThreadLanes.Access(
                access.thread(),
                access.writes(),
                names.cell(access.cell()),
                names.value(access),
                names.setIn(access.cell().array(), access.value()),
                codes.computeIfAbsent(
                        List.of(access.line(), access.thread(), access.writes()), absent -> code.apply(access)),
                access.writes() ? NONE : held[index],
                lostTo[index],
                names.words().fit(w -> new AccessMeaning(access, names, w).sentence() + "." + encounter(w, index)));
    }

    private String encounter(VertexPhrases w, int index) {
        if (held[index] == NONE) {
            return "";
        }
        MemoryAccess access = log.get(index);
        MemoryAccess earlier = log.get(held[index]);
        String other = w.name(earlier.thread());
        if (!access.writes()) {
            return " That value comes from thread " + other + ".";
        }
        return earlier.value() == access.value()
                ? " Thread " + other + " wrote the same value, so it does not matter who comes last."
                : " This overwrites the " + names.value(earlier) + " that thread " + other + " wrote.";
    }
}
