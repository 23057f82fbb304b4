package lexstep.lab.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.lab.KernelEdits;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.interpreter.FaultKind;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Changed kernels, right and wrong. Each row names a shipped kernel, a piece of its text and what replaces that. */
@Slow
class JudgeTest {
    private static Judgement judge(String source) {
        return Judge.test(KernelProgram.edited(source));
    }

    private static Trial counterexample(String source) {
        Judgement.Counterexample found = judge(source).counterexample().orElseThrow();
        return new Trial(KernelProgram.edited(source), found.graph(), found.ties());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        kernel1 ¦ if (x >= N) return;  ¦ ''  ¦ OUT_OF_BOUNDS ¦ 1
        kernel1 ¦ x >= N ¦ x > N ¦ OUT_OF_BOUNDS ¦ 1
        kernel1 ¦ counter[label[x]] = 0; ¦ '' ¦ NO_NEXT_VERTEX ¦ 3
        kernel1 ¦ active[x] = 0; ¦ '' ¦ WRONG_ORDER ¦ 2
        kernel1 ¦ order[time] = x; ¦ order[x] = time; ¦ WRONG_ORDER ¦ 4
        kernel1 ¦ int x = THREAD ¦ int x = threadIdx.x ¦ WRONG_ORDER ¦ 3
        kernel1 ¦ x == current ¦ x == current && (x > 0 || time == 0) ¦ WRONG_ORDER ¦ 2
        kernel2 ¦ next_label[new_set] = old_next_label[x]; ¦ '' ¦ UNWRITTEN_READ ¦ 3
        kernel2 ¦ next_label[new_set] = old_next_label[x]; ¦ next_label[new_set] = NIL; ¦ WRONG_ORDER ¦ 4
        kernel1 ¦ if (active[x]) { ¦ while (x != current && active[current]); if (active[x]) { ¦ ENDLESS ¦ 2
        kernel2 ¦ new_set = current * N + x ¦ new_set = x ¦ OUT_OF_BOUNDS ¦ 3
        kernel2 ¦ active[x] && Adj ¦ Adj ¦ WRONG_ORDER ¦ 4
        kernel3 ¦ counter[label[x]] = 1; ¦ '' ¦ WRONG_ORDER ¦ 3
        kernel3 ¦ old_next_label[x] = next_label[label[x]]; ¦ '' ¦ WRONG_ORDER ¦ 4
        kernel3 ¦ && Adj[current * N + x] ¦ && !Adj[current * N + x] ¦ OUT_OF_BOUNDS ¦ 2
        kernel4 ¦ s != NIL && ¦ '' ¦ OUT_OF_BOUNDS ¦ 2
        kernel4 ¦ if (next_label[label[x]] == NIL) ¦ if (s == NIL) ¦ NO_NEXT_VERTEX ¦ 3
        kernel4 ¦ if (next_label[label[x]] == NIL) ¦ '' ¦ WRONG_ORDER ¦ 3
        kernel4 ¦ if (s != NIL && ¦ while (s != NIL && ¦ ENDLESS ¦ 3
        kernel4 ¦ int s = old_next_label[x]; ¦ int s; ¦ UNWRITTEN_READ ¦ 2
        kernel4 ¦ counter[s] == 0 ¦ 1 / counter[s] != 1 ¦ DIVISION_BY_ZERO ¦ 3
        preparationLNandP ¦ if (LN[x * N + y]) p[x] = y; ¦ if (LN[x * N + y] && p[x] == NIL) p[x] = y; ¦ WRONG_VERDICT ¦ 3
        preparationLNandP ¦ if (y == x) left = 0; ¦ if (y == x) break; ¦ UNWRITTEN_READ ¦ 1
        testing ¦ *flag = 0; ¦ '' ¦ WRONG_VERDICT ¦ 4
        testing ¦ int y = 0 ¦ int y = 2 ¦ WRONG_VERDICT ¦ 4
        testing ¦ failed_on[x] = NIL; ¦ *flag = 1; ¦ WRONG_VERDICT ¦ 4
        """)
    void aWrongKernelFailsOnASmallGraph(String kernel, String piece, String replacement, FaultKind kind, int vertices) {
        Trial trial = counterexample(KernelEdits.replaced(kernel, piece, replacement));
        Failure failure =
                trial.run(ScheduleSearch.shortestFailing(trial).orElseThrow()).orElseThrow();
        assertThat(List.of(failure.kind(), trial.graph().vertexCount())).containsExactly(kind, vertices);
    }

    @Test
    void aFaultThatNeedsMoreVerticesIsFoundAmongTheLargerGraphs() {
        assumeTrue(Boolean.getBoolean("lexstep.requireAll"), "slow");
        assertThat(counterexample(KernelEdits.replaced("testing", "y < N", "y < N && y < 5"))
                        .graph()
                        .vertexCount())
                .isEqualTo(6);
        assertThat(counterexample(KernelEdits.replaced("kernel1", "order[time] = x", "order[time % 32] = x"))
                        .graph()
                        .vertexCount())
                .isEqualTo(33);
    }

    @ParameterizedTest
    @CsvSource({"64, N % 4", "64, N % 2", "64, N % 32", "32, 1", "128, N % 4"})
    void aTestThatForgetsTheLastColumnsOfLargeGraphsFails(int fromSize, String forgotten) {
        assumeTrue(Boolean.getBoolean("lexstep.requireAll"), "slow");
        String source =
                KernelEdits.replaced("testing", "y < N", "y < (N < " + fromSize + " ? N : N - " + forgotten + ")");
        assertThat(Judge.firstFailure(KernelProgram.edited(source))).isPresent();
    }

    static Stream<String> races() {
        return Stream.of(
                KernelEdits.fused(1),
                KernelEdits.fused(2),
                KernelEdits.fused(3),
                KernelEdits.printedKernel4(),
                KernelEdits.printedTesting(),
                // Three launches, but kernel4 trusts a successor that was saved too early.
                ShippedExercises.get("three-launches")
                        .solution()
                        .orElseThrow()
                        .replace("s = next_label[label[x]]", "s = old_next_label[x]")
                        .replace(
                                "counter[label[x]] = 1;",
                                "counter[label[x]] = 1; old_next_label[x] = next_label[label[x]];"),
                // Three launches, with a test and a write in the place of atomicCAS.
                ShippedExercises.get("three-launches")
                        .solution()
                        .orElseThrow()
                        .replaceFirst(
                                "atomicCAS[^;]+;",
                                "next_label[label[x]]; if (found == old) next_label[label[x]] = offer;"));
    }

    @ParameterizedTest
    @MethodSource("races")
    void theWhatIfsAndOtherRacesAreFoundWithFewSwitches(String source) {
        Trial trial = counterexample(source);
        FixedSchedule schedule = ScheduleSearch.shortestFailing(trial).orElseThrow();
        assertThat(trial.graph().vertexCount()).isLessThanOrEqualTo(4);
        assertThat(schedule.switches()).isLessThanOrEqualTo(2);
        assertThat(trial.run(schedule)).isPresent();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("lexstep.lab.exercise.ShippedExercises#all")
    void anExerciseStartsWrong(Exercise exercise) {
        assertThat(judge(exercise.start()).counterexample()).isPresent();
        assertThat(ShippedExercises.namedIn(exercise.start())).contains(exercise);
    }

    @Test
    void threeLaunchesPassOnAllSmallGraphs() {
        Judgement judgement =
                judge(ShippedExercises.get("three-launches").solution().orElseThrow());
        int labelledGraphsUpToFive = 1 + 2 + 8 + 64 + 1024;
        assertThat(judgement.counterexample()).isEmpty();
        assertThat(judgement.graphs()).isGreaterThan(labelledGraphsUpToFive);
        assertThat(judgement.tried()).contains("up to 5 vertices", "no proof");
    }

    static Stream<String> right() {
        return Stream.concat(
                ShippedExercises.all().stream().flatMap(exercise -> exercise.solution().stream()),
                Stream.of(
                        KernelEdits.replaced("kernel1", "THREAD", "blockIdx.x * blockDim.x + threadIdx.x"),
                        KernelEdits.replaced("kernel2", "Adj[current * N + x]", "Adj[x * N + current]"),
                        KernelEdits.replaced(
                                "kernel4",
                                "claimCurrent(&winner[time + 1], x, race, priority)",
                                "atomicMin(winner + time + 1, x)"),
                        KernelEdits.replaced("testing", "*flag = 0", "atomicExch(flag, 0)"),
                        KernelEdits.replaced("preparationLNandP", "p[x] = NIL;", ""),
                        // A lock, for which threads wait.
                        KernelEdits.replaced(
                                        "testing",
                                        "*flag = 0;",
                                        "while (atomicCAS(largest, 0, 1)); *flag = 0; *largest = 0;")
                                .replace("int N,", "int N, Ints largest,"),
                        // No list at all: a label is the number of vertices with a smaller one.
                        """
                KERNEL kernel1(int N, int time, Ints winner, Bytes active, Bytes Adj, Ints label, Ints old_next_label, Ints order) {
                    const int x = THREAD, current = winner[time] % N;
                    if (x >= N) return;
                    if (x == current) { order[time] = x; active[x] = false; }
                    old_next_label[x] = (time ? 2 * label[x] : 0) + Adj[current * N + x];
                }
                KERNEL kernel2(int N, int time, Bytes active, Ints label, Ints old_next_label, Ints winner) {
                    int x = THREAD, smaller = 0;
                    if (x >= N || !active[x]) return;
                    bool best = true;
                    for (int y = 0; y < N; ++y) {
                        if (!active[y]) continue;
                        smaller += old_next_label[y] < old_next_label[x];
                        best &= old_next_label[y] <= old_next_label[x];
                    }
                    label[x] = smaller;
                    if (best) winner[time + 1] = x;
                }
                KERNEL kernel3() {}
                KERNEL kernel4(void) {}
                """));
    }

    /** A pass takes a second or two, so the quick suite tries these on the first sample alone. */
    @ParameterizedTest
    @MethodSource("right")
    void aRightKernelPasses(String source) {
        if (Boolean.getBoolean("lexstep.requireAll")) {
            assertThat(judge(source).counterexample()).isEmpty();
        }
        Trial trial = new Trial(KernelProgram.edited(source), TestGraphs.firstSample(), Ties.LOWEST);
        assertFalse(new ScheduleSearch(trial).breaks(20, Long.MAX_VALUE));
    }
}
