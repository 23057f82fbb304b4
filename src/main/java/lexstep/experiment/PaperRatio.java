package lexstep.experiment;

import java.util.Optional;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Scope;

/**
 * How many times faster the paper's GPU, a GeForce GTX 560 Ti, was than its partition refinement. Only ratios are
 * taken over, since the unit that the paper prints cannot be right.
 *
 * @param vertices the size that the paper measured
 * @param low the ratio, or the lowest where the paper's graphs of the class differ widely
 * @param high the ratio, or the highest
 */
record PaperRatio(int vertices, double low, double high) {
    private static final int N = 10_000;

    /**
     * The paper's times for cliques of 1,000, 2,000 … vertices. Each row has the GPU's time without and with input and
     * allocation, and then the same two for the CPU.
     */
    private static final double[][] CLIQUES = {
        {0.4, 1.5, 1.3, 2.1},
        {0.8, 4.9, 4.9, 8.3},
        {1.4, 9.8, 11.1, 18.9},
        {2.1, 17.0, 19.5, 33.7},
        {2.7, 26.2, 30.5, 52.1},
        {3.7, 37.1, 44.0, 74.8},
        {4.4, 50.1, 60.0, 101.7},
        {5.4, 66.0, 77.8, 132.6},
        {6.6, 83.2, 99.0, 168.3},
        {7.8, 101.8, 121.9, 207.3}
    };

    /** Returns the paper's ratio for the row's class: for a clique, only if the paper has one of that size. */
    static Optional<PaperRatio> of(Row row, Scope scope) {
        int thousands = row.vertices() / 1000;
        return switch (row.kind()) {
            case CLIQUE ->
                row.vertices() % 1000 == 0 && thousands >= 1 && thousands <= CLIQUES.length
                        ? exactly(row.vertices(), ratio(scope, CLIQUES[thousands - 1]))
                        : Optional.empty();
            case DENSE -> exactly(N, ratio(scope, 8.9, 107, 107, 191));
            case SPARSE -> exactly(N, ratio(scope, 11.2, 91, 0.8, 71));
            case TREE -> exactly(N, ratio(scope, 7.3, 87, 1, 71));
            case CHORDAL ->
                Optional.of(new PaperRatio(N, ratio(scope, 7.2, 90, 12, 84), ratio(scope, 7.9, 99, 69, 149)));
            default -> Optional.empty();
        };
    }

    /** Returns "12×" or "1.7–8.7×". */
    String text() {
        return (low == high ? "" : SignificantDigits.rounded(low) + "–") + SignificantDigits.rounded(high) + "×";
    }

    private static Optional<PaperRatio> exactly(int vertices, double ratio) {
        return Optional.of(new PaperRatio(vertices, ratio, ratio));
    }

    private static double ratio(Scope scope, double... times) {
        return scope == Scope.ALONE ? times[2] / times[0] : times[3] / times[1];
    }
}
