package lexstep.lab.cost;

import java.util.List;
import java.util.stream.IntStream;
import lexstep.lab.judge.Trial;

/**
 * The counts of one run. Nothing here is timed.
 *
 * @param launches those of kernels that are not empty
 * @param rows in the order of the kernels and their lines
 * @param complete false if the kernels failed on the way
 */
public record WarpCost(int warp, int launches, List<CostRow> rows, boolean complete) {
    /** Runs a trial warp by warp. A warp always runs the lanes that are furthest behind, so its branches meet again. */
    public static WarpCost count(Trial trial, int warp) {
        WarpCounter counter = new WarpCounter(trial.graph().vertexCount(), warp);
        boolean complete = trial.run(counter).isEmpty();
        int launches = (int) IntStream.range(0, trial.launches())
                .filter(launch -> !trial.kernel(launch).isEmpty())
                .count();
        return new WarpCost(warp, launches, counter.rows(), complete);
    }

    /** Returns the counts with the rows of some kernels only. */
    public WarpCost of(List<String> kernels) {
        return new WarpCost(
                warp,
                launches,
                rows.stream().filter(row -> kernels.contains(row.kernel())).toList(),
                complete);
    }

    public long sectors() {
        return rows.stream().mapToLong(CostRow::sectors).sum();
    }
}
