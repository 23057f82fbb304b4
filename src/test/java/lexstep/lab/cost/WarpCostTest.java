package lexstep.lab.cost;

import static org.assertj.core.api.Assertions.assertThat;

import lexstep.algorithm.Ties;
import lexstep.graph.Generators;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.exercise.ShippedExercises;
import lexstep.lab.judge.Trial;
import org.junit.jupiter.api.Test;

class WarpCostTest {
    /** Two warps of 32, and rows of two sectors. */
    private static final int N = 64;

    private static WarpCost count(KernelProgram program) {
        return WarpCost.count(new Trial(program, Generators.generate(Generators.Kind.CLIQUE, N, 0), Ties.LOWEST), 32);
    }

    private static CostRow row(WarpCost cost, String access) {
        return cost.rows().stream()
                .filter(row -> row.access().equals(access))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aRowOfAdjIsCoalescedAndAColumnOfLnIsNot() {
        WarpCost cost = count(KernelProgram.shipped());
        assertThat(cost.launches()).isEqualTo(4 * N + 2);
        assertThat(row(cost, "Adj[current * N + x]"))
                .extracting(CostRow::spread, CostRow::meanSectors)
                .containsExactly(CostRow.Spread.SIDE_BY_SIDE, 1.0);
        assertThat(row(cost, "LN[x * N + y]"))
                .extracting(CostRow::spread, CostRow::meanSectors, CostRow::runs)
                .containsExactly(CostRow.Spread.STRIDE, 32.0, 2L * N);
        assertThat(row(cost, "order[time]").meanLanes()).isEqualTo(1);
    }

    @Test
    void theExercisesSaveWhatTheyPromise() {
        assertThat(count(KernelProgram.edited(ShippedExercises.get("three-launches")
                                .solution()
                                .orElseThrow()))
                        .launches())
                .isEqualTo(3 * N + 2);
        assertThat(count(KernelProgram.edited(
                                ShippedExercises.get("coalesce").solution().orElseThrow()))
                        .rows())
                .noneMatch(row -> row.spread() == CostRow.Spread.STRIDE);
    }
}
