package lexstep.lab.lanes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Ints;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.trace.CodeLines;
import lexstep.trace.CodeListing;
import lexstep.trace.kernel.Pseudocode;

/** Makes the code listing of an edited kernel, which has no pseudocode. It shows a few numbered lines of the source. */
public final class SourceLines {
    private static final int LINES = 6;
    private static final int LINE_LENGTH = 44;

    private SourceLines() {}

    /** Returns a kernel with the threads that made some accesses: as pseudocode if it is a shipped one. */
    public static CodeListing of(CompiledFunction kernel, List<MemoryAccess> accesses) {
        return kernel.body().edited()
                ? of(kernel, threadsBy(accesses, MemoryAccess::line))
                : CompiledPseudocode.of(Pseudocode.named(kernel.name())).ranBy(accesses);
    }

    /**
     * Returns a listing of the lines that the threads ran, and of the lines around them. If not all fit, the last are
     * kept.
     */
    public static CodeListing of(CompiledFunction kernel, Map<Integer, Ints> threads) {
        CompiledFunction.Body body = kernel.body();
        IntFunction<String> text = line -> body.file().get(line - 1).strip().replaceAll("\\s+", " ");
        IntUnaryOperator distance = line -> threads.keySet().stream()
                .mapToInt(lit -> Math.abs(lit - line))
                .min()
                .orElse(line);
        IntStream nonTrivial = IntStream.rangeClosed(body.firstLine(), body.lastLine())
                .filter(line -> text.apply(line).length() > 1)
                .filter(line ->
                        !text.apply(line).startsWith("//") || text.apply(line).equals(KernelEdits.NO_BARRIER));
        List<CodeListing.Line> lines = Stream.concat(threads.keySet().stream(), nonTrivial.boxed())
                .distinct()
                .sorted(Comparator.<Integer>comparingInt(
                                line -> text.apply(line).equals(KernelEdits.NO_BARRIER) ? 0 : distance.applyAsInt(line))
                        .thenComparing(Comparator.reverseOrder()))
                .limit(LINES)
                .sorted()
                .map(line ->
                        CodeLines.ran(shortened(line + " " + text.apply(line)), threads.getOrDefault(line, Ints.EMPTY)))
                .toList();
        return Pseudocode.named(kernel.name())
                .showing(
                        lines,
                        kernel.source().stream()
                                .map(line -> line.replace("\t", "    "))
                                .toList());
    }

    /** Returns the threads that made the accesses, grouped by the line of each access. */
    public static Map<Integer, Ints> threadsBy(List<MemoryAccess> accesses, ToIntFunction<MemoryAccess> line) {
        Map<Integer, List<MemoryAccess>> byLine = accesses.stream().collect(Collectors.groupingBy(line::applyAsInt));
        Map<Integer, Ints> threads = new TreeMap<>();
        byLine.forEach((number, some) -> threads.put(
                number,
                Ints.from(
                        some.stream().mapToInt(MemoryAccess::thread).distinct().sorted())));
        return threads;
    }

    private static String shortened(String line) {
        if (line.length() <= LINE_LENGTH) {
            return line;
        }
        return line.substring(0, LINE_LENGTH - (Character.isLowSurrogate(line.charAt(LINE_LENGTH - 1)) ? 2 : 1)) + "…";
    }
}
