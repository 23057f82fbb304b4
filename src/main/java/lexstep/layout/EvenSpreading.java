package lexstep.layout;

import java.util.Comparator;
import java.util.stream.IntStream;
import lexstep.support.Cancellation;

/**
 * Spreads a drawing evenly over a wide rectangle, in O(N²). Real networks have a crowded core and long tails. Drawn to
 * scale, they would leave most of the panel empty while the discs in the core overlap.
 */
final class EvenSpreading {
    private static final int ROUNDS = 120;
    /**
     * Vertices that are 1 apart in a perfect honeycomb have an area of 0.87 each. The extra space lets clusters show.
     */
    private static final double AREA_PER_VERTEX = 1.45;

    private EvenSpreading() {}

    /** Returns the area of the rectangle that n vertices are spread over. */
    static double area(int n) {
        return n * AREA_PER_VERTEX;
    }

    /** Moves the vertices about 1 apart, inside a rectangle whose top left corner is (0, 0). */
    static void evenly(Drawing drawing) {
        double fullHeight = Math.sqrt(area(drawing.n) / Drawing.ASPECT);
        double width = fullHeight * Drawing.ASPECT - 0.5;
        double height = fullHeight - 0.5;
        double[] targetX = evened(drawing.x, width);
        double[] targetY = evened(drawing.y, height);
        for (int round = 0; round < ROUNDS; round++) {
            Cancellation.check();
            double pullToTarget = round == 0 ? 1 : Math.max(0, 0.2 - 0.3 * round / ROUNDS);
            pushApart(drawing);
            for (int v = 0; v < drawing.n; v++) {
                drawing.x[v] = Math.max(0, Math.min(width, drawing.x[v] + (targetX[v] - drawing.x[v]) * pullToTarget));
                drawing.y[v] = Math.max(0, Math.min(height, drawing.y[v] + (targetY[v] - drawing.y[v]) * pullToTarget));
            }
        }
    }

    /**
     * Maps the values onto the range from 0 to {@code length}. Each goes halfway between where proportional scaling
     * would put it and where even spacing by rank would put it.
     */
    private static double[] evened(double[] values, double length) {
        int n = values.length;
        int[] sorted = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> values[v]))
                .mapToInt(v -> v)
                .toArray();
        double least = values[sorted[0]];
        double extent = Math.max(values[sorted[n - 1]] - least, 1e-9);
        double[] evened = new double[n];
        for (int rank = 0; rank < n; rank++) {
            evened[sorted[rank]] = length * ((values[sorted[rank]] - least) / extent + rank / (n - 1.0)) / 2;
        }
        return evened;
    }

    private static void pushApart(Drawing drawing) {
        for (int v = 0; v < drawing.n; v++) {
            for (int u = 0; u < v; u++) {
                if (Math.abs(drawing.x[u] - drawing.x[v]) < 1 && Math.abs(drawing.y[u] - drawing.y[v]) < 1) {
                    pushApart(drawing, u, v);
                }
            }
        }
    }

    private static void pushApart(Drawing drawing, int u, int v) {
        if (drawing.x[u] == drawing.x[v] || drawing.y[u] == drawing.y[v]) {
            // Two vertices on the same side of the rectangle would push each other only along that side, so they are
            // nudged off it.
            drawing.x[v] += 0.01;
            drawing.y[v] += 0.01;
            drawing.x[u] -= 0.01;
            drawing.y[u] -= 0.01;
        }
        double distance = Math.max(drawing.distance(u, v), 1e-9);
        if (distance < 1) {
            drawing.pull(u, v, (1 - 1 / distance) / 2);
        }
    }
}
