package lexstep.device;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Ints;

/** Everything that a copy of the memory shows, as numbers that can be compared. */
final class Dump {
    private Dump() {}

    static Ints of(LexBfsMemory memory, int n) {
        IntStream.Builder cells = IntStream.builder().add(memory.current());
        memory.order().stream().forEach(cells);
        for (int x = 0; x < n; x++) {
            cells.add(memory.active(x) ? 1 : 0).add(memory.label(x)).add(memory.oldNextLabel(x));
            cells.add(memory.adjRow(x) ? 1 : 0).add(memory.nextLabelRow(x)).add(memory.counterRow(x));
        }
        memory.list().stream()
                .forEach(set -> cells.add(set).add(memory.nextLabel(set)).add(memory.counter(set)));
        return Ints.from(cells.build());
    }

    static Ints of(McsMemory memory, int n) {
        IntStream.Builder cells = IntStream.builder().add(memory.current()).add(memory.largest());
        memory.order().stream().forEach(cells);
        for (int x = 0; x < n; x++) {
            cells.add(memory.active(x) ? 1 : 0).add(memory.label(x)).add(memory.adjRow(x) ? 1 : 0);
        }
        return Ints.from(cells.build());
    }

    static Ints of(PeoMemory memory, int n) {
        IntStream.Builder cells = IntStream.builder().add(memory.flag() ? 1 : 0);
        for (int x = 0; x < n; x++) {
            cells.add(memory.parent(x)).add(memory.failedOn(x));
            memory.leftNeighbours(x).stream().forEach(cells);
        }
        return Ints.from(cells.build());
    }

    /** Returns the memory after each launch of LexBFS, and then the PEO test's. */
    static List<Ints> ofRun(Recording<LexBfsMemory> recording, int n) {
        List<Ints> dumps = new ArrayList<>();
        for (int launches = 0; launches <= 4 * n; launches++) {
            dumps.add(of(recording.after(launches), n));
        }
        dumps.add(of(recording.peoTest(), n));
        return dumps;
    }
}
