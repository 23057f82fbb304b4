package lexstep.lab.lanes;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.trace.CodeListing;
import lexstep.trace.kernel.Pseudocode;

/** A kernel's pseudocode together with its compiled source, so that a memory access can be shown beside its line. */
public record CompiledPseudocode(Pseudocode pseudocode, KernelProgram program) {
    private static final Map<Pseudocode, KernelProgram> MISPRINTS = new ConcurrentHashMap<>();

    public static CompiledPseudocode of(Pseudocode kernel) {
        boolean misprinted = kernel == Pseudocode.PRINTED_KERNEL4 || kernel == Pseudocode.PRINTED_TESTING;
        return new CompiledPseudocode(
                kernel,
                misprinted
                        ? MISPRINTS.computeIfAbsent(kernel, absent -> KernelProgram.edited(kernel.source() + "\n"))
                        : KernelProgram.shipped());
    }

    public CompiledFunction function() {
        return program.kernel(pseudocode.function());
    }

    /** Returns the pseudocode with the threads that made some accesses, each beside its line. */
    public CodeListing ranBy(List<MemoryAccess> accesses) {
        List<String> pieces = pseudocode.pieces();
        Map<Integer, Ints> threads = SourceLines.threadsBy(accesses, access -> lineOf(access, pieces));
        return pseudocode.ranBy(IntStream.range(0, pieces.size())
                .mapToObj(line -> threads.getOrDefault(line, Ints.EMPTY))
                .toArray(Ints[]::new));
    }

    /** Where one line of the source is two lines of pseudocode, the first of them reads and the second writes. */
    private int lineOf(MemoryAccess access, List<String> pieces) {
        String source = function().body().file().get(access.line() - 1);
        IntStream lines = IntStream.range(0, pieces.size()).filter(line -> source.contains(pieces.get(line)));
        return (access.writes() ? lines.max() : lines.min()).orElse(-1);
    }
}
