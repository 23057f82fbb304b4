package lexstep.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.algorithm.Ties;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.RandomScheduler;
import lexstep.lab.judge.Scheduler;
import lexstep.lab.judge.Trial;
import lexstep.lab.whatif.LabReport;
import lexstep.testing.Fork;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The lab's verdicts on kernels as students write them, with g++ as the independent judge of what their C means. */
@Slow
class StudentKernelsTest {
    /** A whole test of a source takes a second or more, so only CI makes it for each. */
    private static final boolean THOROUGH = Boolean.getBoolean("lexstep.requireAll");

    @TempDir
    Path folder;

    static List<StudentKernel> kernels() throws IOException {
        return StudentKernel.all();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("kernels")
    void getsItsVerdict(StudentKernel kernel) {
        if (!kernel.compiles()) {
            assertThatThrownBy(() -> KernelProgram.edited(kernel.source())).isInstanceOf(SourceError.class);
            return;
        }
        KernelProgram program = KernelProgram.edited(kernel.source());
        if (!kernel.exercise().isEmpty()) {
            assertThat(ShippedExercises.get(kernel.exercise())
                            .stillToDo(program)
                            .map(why -> "unsolved")
                            .orElse("solved"))
                    .isEqualTo(kernel.must());
        }
        if (THOROUGH && !kernel.must().equals("unsolved")) {
            assertThat(ForkedJudge.firstFailure(kernel).isPresent())
                    .isEqualTo(kernel.must().equals("fails"));
        } else if (!kernel.must().equals("fails")) {
            assertThat(new Trial(program, TestGraphs.firstSample(), Ties.LOWEST).run(new RandomScheduler(1)))
                    .isEmpty();
        }
    }

    @Test
    void aSearchThatOverwritesTheGraphIsToldSo() {
        String source = KernelEdits.replaced(
                "kernel3", "counter[label[x]] = 1;", "counter[label[x]] = 1; Adj[x * N + current] = 0;");
        assertThat(LabReport.of(source).reason()).contains("The search has overwritten Adj[");
    }

    @Test
    void anOverloadIsRefusedByName() {
        assertThatThrownBy(() -> KernelProgram.edited(
                        "DEVICE int at(Ints a) { return *a; } DEVICE int at(Bytes a) { return *a; }"))
                .hasMessageContaining("'at' is overloaded");
    }

    @Test
    void whatTheLabCallsInvalidIsNoCpp() throws IOException {
        List<StudentKernel> invalid = kernels().stream()
                .filter(kernel ->
                        kernel.must().equals("invalid") || kernel.name().equals("const-write.cu"))
                .toList();
        StringBuilder cpp = new StringBuilder(StudentKernel.hostInCpp());
        for (StudentKernel kernel : invalid) {
            cpp.append("namespace k%d {\n#line 1 \"%s\"\n%s}\n"
                    .formatted(invalid.indexOf(kernel), kernel, kernel.deviceCode()));
        }
        String errors = compile(cpp, "-fsyntax-only").err();
        assertThat(invalid).allSatisfy(kernel -> assertThat(errors).containsPattern(kernel + ":\\d+:\\d+: error"));
    }

    /**
     * A right kernel must leave the same order and flag natively as in the interpreter. In CI, a wrong one must also go
     * wrong natively on the lab's counterexample, unless it needs a schedule for that.
     */
    @Test
    void meansWhatGppMakesOfIt() throws IOException {
        Needs.linuxOnX64();
        StringBuilder cpp = new StringBuilder(StudentKernel.hostInCpp());
        cpp.append(KernelEdits.shipped(List.of("claimLink", "claimCurrent")))
                .append(KernelEdits.shipped(KernelProgram.KERNELS));
        StringBuilder main = new StringBuilder("int main() {\n");
        Map<String, String> expected = new TreeMap<>();
        for (StudentKernel kernel : kernels()) {
            Optional<Trial> trial = nativeTrial(kernel);
            if (trial.isPresent()) {
                String namespace = "k" + expected.size();
                cpp.append(inNamespace(namespace, kernel, trial.get().program()));
                main.append(call(kernel.name(), namespace, trial.get()));
                expected.put(kernel.name(), interpreted(trial.get()));
            }
        }
        String program = folder.resolve("kernels").toString();
        Fork build = compile(
                cpp.append(main).append("}\n"),
                "-o",
                program,
                THOROUGH ? "-fsanitize=address,undefined" : "-O0",
                "-fno-sanitize-recover=all");
        assertThat(build.status()).as(build.err()).isZero();
        Map<String, String> found = new TreeMap<>();
        Pattern.compile("result of (\\S+): (.*)")
                .matcher(Fork.run(Map.of("ASAN_OPTIONS", "detect_leaks=0:symbolize=0"), List.of(program))
                        .err())
                .results()
                .forEach(result -> found.put(result.group(1), result.group(2)));
        assertThat(found).hasSizeGreaterThan(THOROUGH ? 45 : 25).containsAllEntriesOf(expected);
    }

    private static Optional<Trial> nativeTrial(StudentKernel kernel) {
        if (!kernel.compiles()) {
            return Optional.empty();
        }
        KernelProgram program = KernelProgram.edited(kernel.source());
        if (!kernel.must().equals("fails")) {
            return Optional.of(new Trial(program, TestGraphs.random(40, 0.3, 1), Ties.LOWEST));
        }
        return Optional.of(kernel)
                .filter(any -> THOROUGH)
                .flatMap(any -> ForkedJudge.firstFailure(kernel))
                .map(found -> new Trial(program, found.graph(), found.ties()));
    }

    /** Returns the flag and the order with the threads in turn, or "crash" if the run does not get that far. */
    private static String interpreted(Trial trial) {
        SimulatedMemory memory = trial.start();
        for (int number = 0; number < trial.launches(); number++) {
            boolean stops = trial.run(number, trial.launch(number, memory), Scheduler.IN_TURN)
                    .filter(failure -> failure.crash().isPresent() || failure.kind() == FaultKind.NO_NEXT_VERTEX)
                    .isPresent();
            if (stops) {
                return "crash";
            }
        }
        return (memory.get(KernelArray.FLAG, 0) == 0 ? "0" : "1")
                + Trial.order(memory).stream().mapToObj(v -> " " + v).collect(Collectors.joining());
    }

    private static String inNamespace(String namespace, StudentKernel kernel, KernelProgram program) {
        String launches = KernelProgram.KERNELS.stream()
                .map(name -> program.kernel(name).body().parameters().stream()
                        .map(parameter -> "host::" + parameter)
                        .collect(Collectors.joining(", ", "[] { " + name + "(", "); }")))
                .collect(Collectors.joining(",\n"));
        return "namespace %s {\n%s\nvoid (*const all[])() = {%s};\n}\n"
                .formatted(namespace, kernel.deviceCode(), launches);
    }

    private static String call(String name, String namespace, Trial trial) {
        int n = trial.graph().vertexCount();
        String matrix = IntStream.range(0, n * n)
                .mapToObj(pair -> trial.graph().adjacent(pair / n, pair % n) ? "1" : "0")
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT,
                "host::attempt(\"%s\", %s::all, %d, %d, \"%s\");\n",
                name,
                namespace,
                n,
                trial.firstSet() / n,
                matrix);
    }

    private Fork compile(CharSequence cpp, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("kernels.cpp"), cpp);
        List<String> command =
                new ArrayList<>(List.of(Needs.program("g++").toString(), "-std=c++17", "-w", file.toString()));
        command.addAll(List.of(options));
        return Fork.run(Map.of("LC_ALL", "C"), command);
    }

    /** Debian's main archive has no nvcc, so not even CI can insist on it. */
    @Test
    void nvccCompilesTheKernelsAndEachExercise() throws IOException {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(path -> new File(path, "nvcc").canExecute()),
                "needs nvcc on the PATH");
        List<String> files =
                new ArrayList<>(List.of(Path.of("kernels", "all.cu").toString()));
        for (Exercise exercise : THOROUGH ? ShippedExercises.all() : List.<Exercise>of()) {
            files.add(Files.writeString(folder.resolve(exercise.id() + ".cu"), exercise.start())
                    .toString());
        }
        for (String file : files) {
            Fork build = Fork.run(
                    Map.of(),
                    List.of(
                            "nvcc",
                            "-Ikernels",
                            "-c",
                            file,
                            "-o",
                            folder.resolve("out.o").toString()));
            assertThat(build.status()).as(file + ": " + build.err()).isZero();
        }
    }
}
