package lexstep.lab.cost;

import lexstep.graph.Ints;

/**
 * One line of a kernel, or one access on it, summed over all the times that a warp ran it.
 *
 * @param access such as "Adj[current * N + x]"; empty for the line itself
 * @param runs how many times a warp ran it
 * @param lanes for each lane, in how many of those it was at work
 * @param sectors the 32-byte sectors that were touched, summed
 * @param wastedSectors those of them beyond what a whole warp would have touched with its cells side by side
 */
public record CostRow(
        String kernel,
        int line,
        String access,
        boolean writes,
        long runs,
        Ints lanes,
        long sectors,
        long wastedSectors,
        Spread spread) {
    /** How the cells of a warp's lanes lie. If that differs from one run to the next, they count as scattered. */
    public enum Spread {
        /** No two lanes ever made this access together. */
        ALONE(""),
        ONE_CELL("one cell"),
        SIDE_BY_SIDE("side by side"),
        STRIDE("N apart"),
        SCATTERED("scattered");

        private final String title;

        Spread(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        Spread and(Spread other) {
            return this == ALONE || this == other ? other : other == ALONE ? this : SCATTERED;
        }
    }

    double meanLanes() {
        return (double) lanes.stream().asLongStream().sum() / runs;
    }

    public double meanSectors() {
        return (double) sectors / runs;
    }
}
