package lexstep.lab.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.graph.Ints;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.RandomScheduler;
import lexstep.lab.judge.Trial;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Slow
class KernelProgramTest {
    private static final String HELPERS = """
            #include <limits.h>
            #define SQUARE(a) ((a) * \\
                               (a))
            #if defined(SQUARE) && !defined(CUBE)
            const int SIX = 6, SEVEN = SIX + 1;
            #else
            nonsense
            #endif
            enum { RED, GREEN = 5, BLUE, };
            typedef unsigned int uint;
            __device__ int factorial(int n);
            DEVICE void swap(int *a, int *b) { int kept = *a; *a = *b; *b = kept; }
            __device__ int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
            """;

    /** Runs statements in one thread, and returns what they leave in r. */
    private static long run(String statements) {
        KernelProgram program = KernelProgram.edited(HELPERS
                + "extern \"C\" __global__ void testing(int *__restrict__ flag, int label[], Bytes active) { int r = 0; "
                + statements + " *flag = r; }");
        SimulatedMemory memory = new SimulatedMemory(4, (array, index) -> index);
        new KernelLaunch(program, program.kernel("testing"), memory, 0, true, Ints.of(0)).finish();
        return memory.get(KernelArray.FLAG, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        r = 1 + 2 * 3 << 1 | 1;                                          ¦ 15
        int a = -7; r = a / 2 * 10 + a % 2;                              ¦ -31
        r = SQUARE(SQUARE(1 + 1)) + SEVEN + BLUE; /* 16 + 7 + 6 */       ¦ 29
        unsigned u = 1; r = -1 < u;                                      ¦ 0
        uint u = -1; r = u >> 31;                                        ¦ 1
        r = INT_MAX; r++; r = r == INT_MIN;                              ¦ 1
        long long big = 1LL << 40; r = big >> 38;                        ¦ 4
        bool b = 256; unsigned char c = 257; r = 10 * b + c;             ¦ 11
        active[0] = 255; r = active[0]++; r += active[0];                ¦ 255
        int i = 1; r = label[i++]; r = 10 * r + label[++i];              ¦ 13
        label[1] += 4; label[1] <<= 1; r = label[1]--;                   ¦ 10
        r = 0 && label[9]; r += label[1] || label[9]; r += 2 && 3;       ¦ 2
        r = label[0] ? 1 : label[1] ? 2 : 3;                             ¦ 2
        for (int i = 0, j = 9; ; i++, j--) { if (i == 1) continue; if (i > j) break; r += i; } ¦ 9
        do { r++; } while (0); while (r < 5) r *= 2;                     ¦ 8
        switch (label[2]) { case 1: r = 1; case 2: r += 2; case 3: r += 3; break; default: r = 9; } ¦ 5
        const int K = 3; int a[K + 1] = {4, 5}; swap(&a[0], &r); r += a[0] + a[3]; ¦ 4
        const int *end = label + 4; for (Ints at = label; at < end; at++) r += *at; ¦ 6
        r = factorial(5); { int r = 1; r++; }                            ¦ 120
        r = atomicAdd(label + 1, 2) + atomicMax(&label[1], 2) + atomicCAS(label, 0, 7) + *label; ¦ 11
        int a[] = {1, 2, 3}; for (auto &v : a) v *= 2; for (int v : a) { if (v == 4) continue; r += v; } ¦ 8
        r = threadIdx.y + blockIdx.z + blockDim.y * gridDim.z;           ¦ 1
        r = min(3, 4) + max(3, 4) + abs(-5) + ~0 + !7 + 0x10 + 010;      ¦ 35
        int i = 0; label[i] = ++i + 6; r = label[1];                     ¦ 7
        int i = 0; label[i++] = i + 5; r = label[0];                     ¦ 5
        int i = 2; label[i ? i : 0] += i > 1 ? i-- : 9; r = label[1];    ¦ 3
        int a = 1; int &b = a; const int &c = b + 1; b = 5; r = a * c;   ¦ 10
        auto u = 1u; auto *at = label; auto &cell = at[2]; cell++; r = (-u > 0) + label[2]; ¦ 4
        int a[] = {1, max(2, 3), 4,}, b[2]{7}; r = sizeof a / sizeof(int) + a[1] + b[0] + b[1]; ¦ 13
        r = static_cast<char>(300) + int(1LL << 32) + short{2} + 'a';    ¦ 143
        r = __popc(-1) + __popcll(-1) + __ffs(8) + __clz(1) + __ldg(label + 2); ¦ 133
        const int *at = NULL; r = !at; at = 0 == r ? nullptr : label; r += at != 0; ¦ 2
        int *const at = label; *at = 1'000; r = std::min(*at, 2000);     ¦ 1000
        constexpr int K = SIX > 5 ? 2 : 3; int a[K] = {}; if (int b = a[1] + K) r = b; ¦ 2
        """)
    void itMeansWhatCMeans(String statements, int result) {
        assertThat(run(statements)).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        r = label[4];                  ¦ OUT_OF_BOUNDS
        int a[2], b = 1; r = a[2];     ¦ OUT_OF_BOUNDS
        int a[2]; r = a[1];            ¦ UNWRITTEN_READ
        r = 1 / 0;                     ¦ DIVISION_BY_ZERO
        r = 1u << 32;                  ¦ SHIFT_OUT_OF_RANGE
        r = 1LL >> (label[1] + 63);    ¦ SHIFT_OUT_OF_RANGE
        assert(label[0]);              ¦ FAILED_ASSERTION
        int *at = NULL; r = *at;       ¦ OUT_OF_BOUNDS
        for (;;);                      ¦ ENDLESS
        r = factorial(1000);           ¦ ENDLESS
        """)
    void whatCLeavesUndefinedIsCaught(String statements, FaultKind kind) {
        assertThatThrownBy(() -> run(statements))
                .isInstanceOfSatisfying(
                        KernelCrash.class, crash -> assertThat(crash.kind()).isEqualTo(kind));
    }

    /** A ^ stands before the place of the error. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        KERNEL kernel1() { int x = 1 ^}                    ¦ Expected ';'
        KERNEL kernel1() { ^label[0] = 1; }                ¦ is not a parameter
        KERNEL kernel1(Ints ^labels) {}                    ¦ The host has nothing called 'labels'
        KERNEL kernel1(Ints ^counter) {}                   ¦ pointer to bytes
        KERNEL ^kernal1() {}                               ¦ never launches
        KERNEL kernel1() { ^__syncthreads(); }             ¦ one block only
        KERNEL kernel1() { ^__shared__ int s; }            ¦ belongs to one block
        KERNEL kernel1() { extern ^__shared__ int s[]; }   ¦ belongs to one block
        KERNEL kernel1() { int ^__shared__ s; }            ¦ belongs to one block
        KERNEL kernel1() { ^__any_sync(1, 1); }            ¦ threads of a warp
        KERNEL kernel1() { printf(^"%f", 1); }             ¦ has no %f
        int half(int n) { ^float f; } KERNEL kernel1() { half(1); } ¦ whole numbers only
        ^struct Pair { int a; }; KERNEL kernel1() {}       ¦ single numbers
        KERNEL kernel4(Ints ^current) {}                   ¦ next_current
        KERNEL kernel1(Bytes Adj) { Adj[0]^[1] = 1; }      ¦ row by row
        KERNEL kernel1(Bytes active) { atomicAdd(^active, 1); } ¦ pointer to ints
        KERNEL kernel1() { const int x = THREAD; ^x = 1; } ¦ cannot be changed
        KERNEL kernel1() ^{ if (1) { }                     ¦ never closed
        KERNEL kernel1() { int x = 1 ^≠ 2; }               ¦ means nothing
        ^int helper() { return 1; }                        ¦ nothing to test
        """)
    void anErrorHasItsPlace(String marked, String words) {
        assertThatThrownBy(() -> KernelProgram.edited(marked.replace("^", "")))
                .isInstanceOfSatisfying(
                        SourceError.class,
                        error -> assertThat(error.located())
                                .startsWith("line 1, column " + (marked.indexOf('^') + 1) + ":")
                                .contains(words));
    }

    @Test
    void printfPrintsAsCDoesAndIsKeptByThread() {
        KernelProgram program = KernelProgram.edited("""
                KERNEL testing(Ints p) {
                    printf("%d:%3d|%-3d|%03d|%.2d|%u", THREAD, 7, 7, -7, -7, -1);
                    printf("|%#x|%lld|%c%s|%d%%\\nend", 255, 1LL << 40, 'a', THREAD ? "one" : "zero", p[0]);
                }""");
        SimulatedMemory memory = new SimulatedMemory(1, (array, index) -> SimulatedMemory.UNWRITTEN);
        KernelLaunch launch =
                new KernelLaunch(program, program.kernel("testing"), memory, 0, true, Ints.of(1, 0)).printing();
        launch.inStep(launch.threads(), Integer.MAX_VALUE);
        assertThat(launch.printed().get(1))
                .containsExactly("1:  7|7  |-07|-07|4294967295|0xff|1099511627776|aone|?%", "end");
        assertThat(launch.printed().get(0).get(0)).startsWith("0:").contains("azero");
    }

    static Stream<String> excessive() {
        int many = 9_000;
        String doubling = IntStream.range(0, 40)
                .mapToObj(level -> "#define M" + level + " M" + (level + 1) + " M" + (level + 1) + "\n")
                .collect(Collectors.joining());
        return Stream.concat(
                Stream.of("(", "{", "-", "if (1) ", "x = ", "x ? 1 : ", "(int) ", "F(", "for (;;) ")
                        .map(opening ->
                                "#define F(a) a\nKERNEL kernel1() { int x; " + opening.repeat(many) + ")".repeat(many)),
                Stream.of(
                        doubling + "M0",
                        "KERNEL kernel1() { int x = \"" + "\\n".repeat(many * 4) + "\"; }",
                        " ".repeat(KernelProgram.LONGEST_SOURCE + 1),
                        "KERNEL kernel1() { int a[2000000000]; }"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excessive")
    void aLimitIsAnError(String source) {
        assertThatThrownBy(() -> KernelProgram.edited(source)).isInstanceOf(SourceError.class);
    }

    @Test
    void aMangledSourceIsRefusedOrRuns() {
        String source = HELPERS
                + ShippedExercises.get("three-launches").solution().orElseThrow()
                + ShippedExercises.get("coalesce").solution().orElseThrow();
        List<String> words = Pattern.compile("\\w+|\\S|\\s+")
                .matcher(source)
                .results()
                .map(word -> word.group())
                .toList();
        Random random = new Random(1);
        int ran = 0;
        for (int round = 0; round < Integer.getInteger("lexstep.fuzz", 200); round++) {
            List<String> mangled = new ArrayList<>(words);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                mangled.set(
                        random.nextInt(words.size()),
                        random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
            }
            try {
                KernelProgram program = KernelProgram.edited(String.join("", mangled));
                new Trial(program, TestGraphs.letters("ab ac bd"), Ties.LOWEST).run(new RandomScheduler(round));
                ran++;
            } catch (SourceError error) {
                assertThat(error.line()).isPositive();
            }
        }
        assertThat(ran).isPositive();
    }
}
