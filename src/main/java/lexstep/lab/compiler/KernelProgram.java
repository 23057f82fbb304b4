package lexstep.lab.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lexstep.device.backend.KernelFiles;

/** The teaching kernels, compiled, with those of an edited file in the place of their namesakes. */
public final class KernelProgram {
    /** The kernels that a file may replace: the four of an iteration, and the two of the PEO test. */
    public static final List<String> KERNELS =
            List.of("kernel1", "kernel2", "kernel3", "kernel4", "preparationLNandP", "testing");

    /** The headers whose words every source may use. Beside them, nvcc compiles it too. */
    public static final List<String> HEADERS = List.of("portable.h", "ties.h");

    /** The most characters in a source. */
    public static final int LONGEST_SOURCE = 100_000;

    /** The parameter that points to the cell in which an iteration names the next one's vertex, {@code winner[time + 1]}. */
    public static final String NEXT_CURRENT = "next_current";

    /** The functions of {@code ties.h}, which a file may replace too. */
    static final Set<String> HELPERS = Set.of("claimLink", "claimCurrent");

    private static final List<String> SEARCH_KERNELS = KERNELS.subList(0, 4);
    private static final List<String> FILES = List.of("ties.h", "lexbfs.cu", "mcs.cu", "peo.cu", "plumbing.cu");

    private static final KernelProgram SHIPPED = new KernelProgram();

    private final List<CompiledFunction> functions = new ArrayList<>();
    private final Map<String, CompiledFunction> byName = new HashMap<>();

    private boolean searchIsAsShipped = true;
    private boolean testIsAsShipped = true;

    private KernelProgram() {
        FILES.forEach(file ->
                new FileCompiler(KernelFiles.read(file), FileCompiler.Origin.SHIPPED, functions, byName).compile());
    }

    /** Returns the kernels as they are in {@code kernels/}. */
    public static KernelProgram shipped() {
        return SHIPPED;
    }

    /**
     * Compiles an edited file.
     *
     * @throws SourceError at the first mistake
     */
    public static KernelProgram edited(String source) {
        return compile(source, FileCompiler.Origin.EDITED);
    }

    /**
     * Compiles an edited file that is only to be run, and not judged. It may write to what is {@code const}, because earlier
     * releases allowed that and their lessons must still open.
     */
    public static KernelProgram toRun(String source) {
        return compile(source, FileCompiler.Origin.STORED);
    }

    private static KernelProgram compile(String source, FileCompiler.Origin origin) {
        if (source.length() > LONGEST_SOURCE) {
            throw new SourceError(
                    1, 1, 0, String.format(Locale.ROOT, "A source may have at most %,d characters.", LONGEST_SOURCE));
        }
        KernelProgram program = new KernelProgram();
        Set<String> defined =
                new FileCompiler(source.replaceAll("\r\n?", "\n"), origin, program.functions, program.byName).compile();
        if (Collections.disjoint(defined, KERNELS) && Collections.disjoint(defined, HELPERS)) {
            throw new SourceError(
                    1,
                    1,
                    0,
                    "There is nothing to test: the source defines none of " + String.join(", ", KERNELS) + ".");
        }
        program.searchIsAsShipped = program.compileAsShipped(SEARCH_KERNELS) && program.compileAsShipped(HELPERS);
        program.testIsAsShipped = program.compileAsShipped(KERNELS.subList(SEARCH_KERNELS.size(), KERNELS.size()));
        return program;
    }

    public CompiledFunction kernel(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** Tells whether a kernel's text is not the shipped one. */
    public boolean isChanged(String name) {
        return !kernel(name).source().equals(SHIPPED.kernel(name).source());
    }

    /** Returns the kernels that the edited file defines. */
    public List<String> replaced() {
        return KERNELS.stream().filter(name -> kernel(name).body().edited()).toList();
    }

    /** Tells whether the four kernels of the search have compiled to the shipped code, however they are written. */
    public boolean searchIsAsShipped() {
        return searchIsAsShipped;
    }

    /** Tells whether the two kernels of the PEO test have compiled to the shipped code. */
    public boolean testIsAsShipped() {
        return testIsAsShipped;
    }

    private boolean compileAsShipped(Collection<String> names) {
        return names.stream().allMatch(name -> kernel(name).hasSameCodeAs(SHIPPED.kernel(name)));
    }

    /** Returns how many of the four kernels of an iteration are not empty. */
    public int launchesOfAnIteration() {
        return (int)
                SEARCH_KERNELS.stream().filter(name -> !kernel(name).isEmpty()).count();
    }

    /** Returns the kernels whose names stand in a source, outside its comments. The source need not compile. */
    public static List<String> kernelsNamedIn(String source) {
        try {
            return KERNELS.stream().filter(Lexer.words(source)::contains).toList();
        } catch (SourceError unclosedComment) {
            return List.of();
        }
    }

    /** Tells whether the edited file calls {@code printf}. */
    public boolean prints() {
        return editedCode().anyMatch(step -> step.op() == Instruction.Op.PRINT);
    }

    /** Returns the instructions of all functions of the edited file. */
    public Stream<Instruction> editedCode() {
        return functions.stream()
                .filter(function -> function.isDefined() && function.body().edited())
                .flatMap(function -> Arrays.stream(function.code()));
    }

    /** Tells whether two sources differ only in their comments and their spacing. They need not compile. */
    public static boolean isSameCode(String one, String other) {
        try {
            return Lexer.words(one).equals(Lexer.words(other));
        } catch (SourceError unclosedComment) {
            return one.equals(other);
        }
    }

    /** Returns the function that a call names. */
    public CompiledFunction function(int number) {
        return functions.get(number);
    }
}
