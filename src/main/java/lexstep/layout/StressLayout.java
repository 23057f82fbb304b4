package lexstep.layout;

import java.util.Random;
import lexstep.support.Cancellation;

/**
 * Places vertices so that their distances in the plane come close to ideal ones, in O(N²). The stress of a pair is
 * the square of its relative error; stochastic gradient descent lowers it one pair at a time, in ever smaller moves.
 */
final class StressLayout {
    private static final int ROUNDS = 40;
    private static final double LAST_RATE = 0.02;

    private StressLayout() {}

    /** Returns a drawing of low stress. Another random start may give another one. */
    static Drawing minimise(double[][] ideal, Random random) {
        int n = ideal.length;
        Drawing drawing = new Drawing(n);
        int[] pairs = new int[n * (n - 1) / 2];
        double longest = 1;
        for (int v = 0, pair = 0; v < n; v++) {
            drawing.x[v] = random.nextDouble();
            drawing.y[v] = random.nextDouble();
            for (int u = 0; u < v; u++, pair++) {
                // Both vertices are packed into one int, and the pairs are shuffled as they are listed.
                int place = random.nextInt(pair + 1);
                pairs[pair] = pairs[place];
                pairs[place] = u << 16 | v;
                longest = Math.max(longest, ideal[u][v]);
            }
        }
        double rate = longest * longest;
        double cooling = StrictMath.pow(LAST_RATE / rate, 1.0 / (ROUNDS - 1));
        for (int round = 0; round < ROUNDS; round++, rate *= cooling) {
            Cancellation.check();
            for (int pair : pairs) {
                relax(drawing, pair >> 16, pair & 0xFFFF, ideal, rate);
            }
        }
        return drawing;
    }

    private static void relax(Drawing drawing, int u, int v, double[][] ideal, double rate) {
        double wanted = ideal[u][v];
        double error = 1 - wanted / Math.max(drawing.distance(u, v), 1e-9);
        drawing.pull(u, v, Math.min(1, rate / (wanted * wanted)) * error / 2);
    }
}
