package lexstep.lab.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.lanes.SourceLines;
import lexstep.trace.CodeListing;
import lexstep.trace.VertexPhrases;

/**
 * What went wrong inside one launch.
 *
 * @param threads the threads involved, by the numbers of the source lines that they were on
 * @param sentence writes the sentence that says what they did, which may be empty
 * @param race whether the harm lies in the order of two accesses
 */
record FaultCause(Map<Integer, Ints> threads, Function<VertexPhrases, String> sentence, boolean race) {
    /** The search for a race compares each access with at most this many earlier accesses to the same cell. */
    private static final int MAX_ACCESSES_PER_CELL = 16;

    FaultCause(Map<Integer, Ints> threads, Function<VertexPhrases, String> sentence) {
        this(threads, sentence, false);
    }

    static FaultCause of(List<MemoryAccess> accesses, Function<VertexPhrases, String> sentence) {
        return new FaultCause(SourceLines.threadsBy(accesses, MemoryAccess::line), sentence);
    }

    static FaultCause of(KernelCrash crash, CellNames names) {
        return new FaultCause(
                Map.of(crash.line(), Ints.of(crash.thread())),
                w -> whoDidWhat(w, crash, names) + (crash.cell().isPresent() ? "," : "") + " on line " + crash.line()
                        + ".");
    }

    /** Returns a clause without its line or full stop, such as "Thread b read counter[S2], which nobody has written". */
    static String whoDidWhat(VertexPhrases w, KernelCrash crash, CellNames names) {
        return subject(w, names, crash.thread()) + " " + crash.getMessage()
                + crash.cell()
                        .map(cell -> " " + names.cell(cell) + why(crash, cell, names))
                        .orElse("");
    }

    private static String why(KernelCrash crash, CellAddress cell, CellNames names) {
        return crash.kind() == FaultKind.UNWRITTEN_READ
                ? ", which nobody has written"
                : ", outside 0 … " + (cell.array().length(names.n()) - 1);
    }

    /**
     * Two accesses whose order matters.
     *
     * @param prevented whether the second is a write that never happens, because of what the first has led to
     */
    record Race(MemoryAccess first, MemoryAccess second, boolean prevented) {
        MemoryAccess read() {
            return first.writes() ? second : first;
        }

        boolean hasRead() {
            return !first.writes() || !second.writes();
        }

        FaultCause cause(CellNames names) {
            return new FaultCause(
                    SourceLines.threadsBy(List.of(first, second), MemoryAccess::line),
                    w -> describe(w, names, this),
                    true);
        }
    }

    /**
     * Finds the pairs of accesses that conflict, and that come in one order in a harmful schedule and in the other in a
     * harmless one. Those with a read come first, since two writes may race on purpose.
     */
    static List<Race> races(List<MemoryAccess> harmful, List<MemoryAccess> harmless) {
        Map<AccessKey, Integer> harmlessIndex = new HashMap<>();
        IntStream.range(0, harmless.size())
                .forEach(index -> harmlessIndex.putIfAbsent(AccessKey.of(harmless.get(index)), index));
        Map<CellAddress, List<MemoryAccess>> earlier = new HashMap<>();
        List<Race> races = new ArrayList<>();
        for (MemoryAccess second : harmful) {
            List<MemoryAccess> rivals = earlier.computeIfAbsent(second.cell(), absent -> new ArrayList<>());
            rivals.stream()
                    .filter(first -> first.conflictsWith(second) && isSwapped(first, second, harmlessIndex))
                    .forEach(first -> races.add(new Race(first, second, false)));
            if (rivals.size() < MAX_ACCESSES_PER_CELL) {
                rivals.add(second);
            }
        }
        races.sort(Comparator.comparing(race -> !race.hasRead()));
        return races;
    }

    /**
     * Tells whether the harmless schedule has the two accesses in the opposite order, and that changes what is read or
     * what is left in the cell. An access that the harmless schedule never makes counts as coming last there.
     */
    private static boolean isSwapped(MemoryAccess first, MemoryAccess second, Map<AccessKey, Integer> harmlessIndex) {
        boolean matters = first.value() != second.value() || (first.writes() && !second.writes());
        return matters
                && harmlessIndex.getOrDefault(AccessKey.of(first), Integer.MAX_VALUE)
                        > harmlessIndex.getOrDefault(AccessKey.of(second), Integer.MAX_VALUE);
    }

    /**
     * Finds the reads of a harmful schedule that come too early for a write which then never happens. In the harmless
     * schedule the same read sees that write.
     */
    static List<Race> readsBeforePreventedWrites(List<MemoryAccess> harmful, List<MemoryAccess> harmless) {
        Map<CellAddress, MemoryAccess> lastWrites = new HashMap<>();
        Map<AccessKey, MemoryAccess> seenWrites = new HashMap<>();
        for (MemoryAccess access : harmless) {
            if (access.writes()) {
                lastWrites.put(access.cell(), access);
            } else if (lastWrites.containsKey(access.cell())) {
                seenWrites.putIfAbsent(AccessKey.of(access), lastWrites.get(access.cell()));
            }
        }
        Set<AccessKey> made = harmful.stream().map(AccessKey::of).collect(Collectors.toSet());
        return harmful.stream()
                .flatMap(read -> Stream.ofNullable(seenWrites.get(AccessKey.of(read)))
                        .filter(write -> write.conflictsWith(read)
                                && write.value() != read.value()
                                && !made.contains(AccessKey.of(write)))
                        .map(write -> new Race(read, write, true)))
                .toList();
    }

    private static String describe(VertexPhrases w, CellNames names, Race race) {
        MemoryAccess first = race.first();
        MemoryAccess second = race.second();
        String cell = names.cell(first.cell());
        if (!first.writes()) {
            return subject(w, names, first.thread()) + " read " + cell + " on line " + first.line() + ", before "
                    + names.thread(w, second.thread()) + (race.prevented() ? " could write " : " wrote ")
                    + names.value(second) + " there on line "
                    + second.line() + ".";
        }
        return subject(w, names, second.thread()) + (second.writes() ? " overwrote " : " read ") + cell + " on line "
                + second.line() + ", after " + names.thread(w, first.thread()) + " had written " + names.value(first)
                + " there on line " + first.line() + ".";
    }

    /** Returns a thread's name for the start of a sentence. */
    static String subject(VertexPhrases w, CellNames names, int thread) {
        return thread < names.n() ? "Thread " + w.name(thread) : "The surplus thread";
    }

    /** Returns the vertices among the threads involved. */
    Ints vertices(int n) {
        return Ints.from(threads.values().stream()
                .flatMapToInt(Ints::stream)
                .filter(x -> x < n)
                .distinct());
    }

    CodeListing code(CompiledFunction kernel, int n) {
        Map<Integer, Ints> vertices = new TreeMap<>();
        threads.forEach((line, some) ->
                vertices.put(line, Ints.from(some.stream().filter(x -> x < n))));
        return SourceLines.of(kernel, vertices);
    }

    /**
     * Identifies an access independently of the schedule, so that it can be recognised in another run of the launch.
     */
    private record AccessKey(int thread, int line, CellAddress cell, boolean writes) {
        static AccessKey of(MemoryAccess access) {
            return new AccessKey(access.thread(), access.line(), access.cell(), access.writes());
        }
    }
}
