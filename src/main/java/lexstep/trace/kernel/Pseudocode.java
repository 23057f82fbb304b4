package lexstep.trace.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;

/**
 * The kernels as they are shown, indented by two spaces a level. Behind the bar on each line stands a piece of the
 * source line that it tells of, which is how an access in the interpreter finds its line here.
 */
public enum Pseudocode {
    KERNEL1("kernel1", Family.LEXBFS, 0, """
            if active[x]                               | if (active[x])
              old_next_label[x] ← next_label[label[x]] | old_next_label[x] = next_label[label[x]];
              counter[label[x]] ← 0                    | counter[label[x]] = 0;
            if x = current                             | if (x == current)
              order[time] ← x                          | order[time] = x;
              active[x] ← false                        | active[x] = 0;"""),
    KERNEL2("kernel2", Family.LEXBFS, 1, """
            if active[x] and Adj[current][x]      | if (active[x] && Adj[current * N + x])
              new ← current × N + x               | new_set = current * N + x;
              next_label[label[x]] ← new          | claimLink(&next_label[label[x]],
              next_label[new] ← old_next_label[x] | next_label[new_set] = old_next_label[x];"""),
    KERNEL3("kernel3", Family.LEXBFS, 2, """
            if active[x] and Adj[current][x]           | if (active[x] && Adj[current * N + x])
              label[x] ← next_label[label[x]]          |  label[x] = next_label[label[x]];
            if active[x]                               | if (active[x])
              counter[label[x]] ← 1                    | counter[label[x]] = 1;
              old_next_label[x] ← next_label[label[x]] | old_next_label[x] = next_label[label[x]];"""),
    KERNEL4("kernel4", Family.LEXBFS, 3, """
            if active[x]                             | if (active[x])
              s ← old_next_label[x]                  | s = old_next_label[x];
              if s ≠ NULL and counter[s] = 0         | if (s != NIL && counter[s] == 0)
                next_label[label[x]] ← next_label[s] | next_label[label[x]] = next_label[s];
              if next_label[label[x]] = NULL         | if (next_label[label[x]] == NIL)
                current ← x                          | claimCurrent(&winner[time + 1], x,"""),
    MCS_KERNEL1("mcsKernel1", Family.MCS, 0, """
            if x = current                   | if (x == current)
              order[time] ← x                | order[time] = x;
              active[x] ← false              | active[x] = 0;
            if active[x] and Adj[current][x] | if (active[x] && Adj[current * N + x])
              label[x] ← label[x] + 1        | label[x] = label[x] + 1;"""),
    MCS_KERNEL2("mcsKernel2", Family.MCS, 1, """
            if active[x]                   | if (active[x])
              atomicMax(largest, label[x]) | atomicMax(&largest[time], label[x]);"""),
    MCS_KERNEL3("mcsKernel3", Family.MCS, 2, """
            if active[x] and label[x] = largest | if (active[x] && label[x] == largest[time])
              current ← x                       | claimCurrent(&winner[time + 1], x,"""),
    PREPARATION("preparationLNandP", Family.PEO, 0, """
            p[x] ← none                           | p[x] = NIL;
            for each y before x in order, in turn | y = order[i];
              if Adj[x][y]                        | left && Adj[x * N + y];
                add y to LN[x]                    | LN[x * N + y] =
                p[x] ← y                          | p[x] = y;"""),
    TESTING("testing", Family.PEO, 1, """
            for each y in LN[x]            | for (int y = 0; y < N; y++)
              if y ≠ p[x] and y ∉ LN[p[x]] | y != p[x] && !LN[p[x] * N + y]
                flag ← false, and stop     | *flag = 0;"""),
    PRINTED_KERNEL4("kernel4", Family.LEXBFS, 3, """
            if active[x]                             | if (active[x])
              s ← old_next_label[x]                  | s = old_next_label[x];
              if counter[label[x]] = 0               | if (counter[label[x]] == 0)
                next_label[label[x]] ← next_label[s] | next_label[label[x]] = next_label[s];
              if next_label[label[x]] = NULL         | if (next_label[label[x]] == NIL)
                current ← x                          | claimCurrent(&winner[time + 1], x,"""),
    PRINTED_TESTING("testing", Family.PEO, 1, """
            for each y in LN[x]        | for (int y = 0; y < N; y++)
              if y ∉ LN[p[x]]          | LN[x * N + y] && !LN[p[x] * N + y]
                flag ← false, and stop | *flag = 0;""");

    /** The phases of an iteration of parallel LexBFS. */
    public static final List<String> KERNELS = Family.LEXBFS.tabs();

    private static final Map<Pseudocode, KernelProgram> MISPRINTS = new ConcurrentHashMap<>();
    private static final String BAR = " | ";

    private final String function;
    private final Family family;
    private final int tab;
    private final String text;

    Pseudocode(String function, Family family, int tab, String text) {
        this.function = function;
        this.family = family;
        this.tab = tab;
        this.text = text;
    }

    /** Returns the shipped kernel that has this name in the source. */
    public static Pseudocode named(String function) {
        return Arrays.stream(values())
                .filter(kernel -> kernel.function.equals(function))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the program whose kernel this tells of. */
    public KernelProgram program() {
        return switch (this) {
            case PRINTED_KERNEL4 ->
                MISPRINTS.computeIfAbsent(this, absent -> KernelProgram.edited(KernelEdits.printedKernel4()));
            case PRINTED_TESTING ->
                MISPRINTS.computeIfAbsent(this, absent -> KernelProgram.edited(KernelEdits.printedTesting()));
            default -> KernelProgram.shipped();
        };
    }

    public CompiledFunction function() {
        return program().kernel(function);
    }

    List<String> lines() {
        return text.lines()
                .map(line -> line.substring(0, line.indexOf(BAR)).stripTrailing())
                .toList();
    }

    /** Returns, for each line, the piece of the source that it tells of. */
    List<String> pieces() {
        return text.lines()
                .map(line -> line.substring(line.indexOf(BAR) + BAR.length()))
                .toList();
    }

    /** Returns the kernel with the threads that ran each of its lines. */
    public CodeListing ranBy(Ints... threads) {
        return new CodeListing(
                family.tabs(),
                tab,
                CodeLines.ran(lines(), threads),
                "threads",
                function().source());
    }

    /** Returns the kernel with the threads that made some accesses, each beside its line. */
    public CodeListing ranBy(List<MemoryAccess> accesses) {
        List<String> pieces = pieces();
        Map<Integer, Ints> threads = SourceLines.threadsBy(accesses, access -> lineOf(access, pieces));
        return ranBy(IntStream.range(0, pieces.size())
                .mapToObj(line -> threads.getOrDefault(line, Ints.EMPTY))
                .toArray(Ints[]::new));
    }

    /** Where one line of the source is two here, the first reads and the second writes. */
    private int lineOf(MemoryAccess access, List<String> pieces) {
        String source = function().body().file().get(access.line() - 1);
        IntStream lines = IntStream.range(0, pieces.size()).filter(line -> source.contains(pieces.get(line)));
        return (access.writes() ? lines.max() : lines.min()).orElse(-1);
    }

    /** Returns other lines under this kernel's tab. */
    CodeListing showing(List<CodeListing.Line> lines, List<String> source) {
        return new CodeListing(family.tabs(), tab, lines, "threads", source);
    }

    /** Kernels that take turns. */
    private enum Family {
        LEXBFS,
        MCS,
        PEO;

        List<String> tabs() {
            return switch (this) {
                case LEXBFS -> List.of("kernel1", "kernel2", "kernel3", "kernel4");
                case MCS -> List.of("kernel1", "kernel2", "kernel3");
                case PEO -> List.of("preparationLNandP", "testing");
            };
        }
    }
}
