package lexstep.trace.parallel;

import static lexstep.graph.Ints.EMPTY;

import java.util.List;
import lexstep.graph.Ints;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.kernel.Pseudocode;

/** Makes the code listing of a launch: its kernel's pseudocode, with the threads that ran each line. */
final class LexBfsCode {
    private LexBfsCode() {}

    static CodeListing of(LexBfsLaunch launch) {
        if (launch.kernel() == 0) {
            return new CodeListing(Pseudocode.KERNELS, -1, host(launch), "threads", List.of());
        }
        return Pseudocode.named("kernel" + launch.kernel()).ranBy(threads(launch));
    }

    private static List<CodeListing.Line> host(LexBfsLaunch launch) {
        return List.of(
                CodeLines.ran("active[x] ← true", launch.active()),
                CodeLines.ran("label[x] ← the first set", launch.active()),
                CodeLines.lit("current ← the start vertex", launch.n() > 0),
                CodeLines.plain("for time ← 1 to N"),
                CodeLines.plain("  launch kernel1 to kernel4, in turn"));
    }

    private static Ints[] threads(LexBfsLaunch launch) {
        Ints active = launch.threads(launch.before()::active);
        Ints current = Ints.of(launch.current());
        Ints neighbours = launch.neighbours();
        return switch (launch.kernel()) {
            case 1 -> new Ints[] {EMPTY, active, active, EMPTY, current, current};
            case 2 -> new Ints[] {EMPTY, neighbours, neighbours, neighbours};
            case 3 -> new Ints[] {EMPTY, neighbours, EMPTY, active, active};
            default -> new Ints[] {EMPTY, active, EMPTY, launch.threads(launch::jumped), EMPTY, launch.contenders()};
        };
    }
}
