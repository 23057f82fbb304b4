package lexstep.trace.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lexstep.device.backend.KernelFiles;
import lexstep.graph.Ints;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;

/**
 * The kernels as the window shows them, indented by two spaces a level. Behind the bar on each line stands a piece of
 * the line in {@code kernels/} that it describes. {@code PseudocodeTest} checks these pieces against the source, and
 * the lab uses them to find the line of a memory access.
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

    private static final Map<Pseudocode, List<String>> SOURCES = new ConcurrentHashMap<>();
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

    /** Returns the name of the kernel's function in the source. */
    public String function() {
        return function;
    }

    /** Returns the kernel's text in {@code kernels/}, with the paper's misprint put back in if this is the printed one. */
    public String source() {
        String shipped = KernelFiles.kernelText(family.file, function);
        return switch (this) {
            case PRINTED_KERNEL4 -> shipped.replace("s != NIL && counter[s] == 0", "counter[label[x]] == 0");
            case PRINTED_TESTING -> shipped.replace(" && y != p[x]", "");
            default -> shipped;
        };
    }

    List<String> lines() {
        return linesOf(text).stream()
                .map(line -> line.substring(0, line.indexOf(BAR)).stripTrailing())
                .toList();
    }

    /** Returns, for each line, the piece of the source that it describes. */
    public List<String> pieces() {
        return linesOf(text).stream()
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
                SOURCES.computeIfAbsent(this, kernel -> linesOf(kernel.source())));
    }

    /** Returns other lines under this kernel's tab. */
    public CodeListing showing(List<CodeListing.Line> lines, List<String> source) {
        return new CodeListing(family.tabs(), tab, lines, "threads", source);
    }

    private static List<String> linesOf(String text) {
        return List.of(text.split("\n", -1));
    }

    /** A group of kernels that are launched in turn and are defined in one file. */
    private enum Family {
        LEXBFS("lexbfs.cu"),
        MCS("mcs.cu"),
        PEO("peo.cu");

        private final String file;

        Family(String file) {
            this.file = file;
        }

        List<String> tabs() {
            return switch (this) {
                case LEXBFS -> List.of("kernel1", "kernel2", "kernel3", "kernel4");
                case MCS -> List.of("kernel1", "kernel2", "kernel3");
                case PEO -> List.of("preparationLNandP", "testing");
            };
        }
    }
}
