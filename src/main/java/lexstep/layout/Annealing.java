package lexstep.layout;

import java.util.Random;
import lexstep.support.Cancellation;

/** Lowers a drawing's {@link DrawingPenalty} by simulated annealing: one vertex at a time tries some places nearby. */
final class Annealing {
    private static final int TRIES = 8;
    private static final double LONGEST_MOVE = 4;
    private static final double SHORTEST_MOVE = 0.03;

    private final Drawing drawing;
    private final DrawingPenalty flaws;
    private final Random random;
    private final double margin;
    private final double right;
    private final double bottom;

    /** Keeps the vertices within the margin around an aligned drawing. */
    Annealing(Drawing drawing, DrawingPenalty flaws, Random random, double margin) {
        this.drawing = drawing;
        this.flaws = flaws;
        this.random = random;
        this.margin = margin;
        this.right = drawing.width() + margin;
        this.bottom = drawing.height() + margin;
    }

    /** Returns how many sweeps can be had for so many comparisons of an edge with a vertex or another edge. */
    static int sweepsFor(Component component, long work) {
        long n = component.size();
        long m = component.edgeCount();
        return (int) (work / ((TRIES + 1) * (n + 2 * m) * (n + m)));
    }

    /** At first, moves are long and may add up to the heat to the cost; in the end they are short and must pay. */
    void anneal(int sweeps, double heat) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            Cancellation.check();
            double left = 1 - (double) sweep / sweeps;
            double cooling = Math.max(0, 1.5 * left - 0.5);
            for (int v = 0; v < drawing.n; v++) {
                move(v, SHORTEST_MOVE + LONGEST_MOVE * left * Math.sqrt(left), heat * cooling * cooling);
            }
        }
    }

    /** Makes only small moves that pay, which brings out a drawing's symmetry. */
    void settle(int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int v = 0; v < drawing.n; v++) {
                move(v, SHORTEST_MOVE * (1 + 4.0 * (sweeps - sweep) / sweeps), 0);
            }
        }
    }

    private void move(int v, double reach, double heat) {
        double cost = flaws.at(v, Double.MAX_VALUE) + heat * random.nextDouble();
        for (int attempt = 0; attempt < TRIES; attempt++) {
            double oldX = drawing.x[v];
            double oldY = drawing.y[v];
            double step = reach * random.nextDouble();
            drawing.x[v] = Math.max(-margin, Math.min(right, oldX + step * (2 * random.nextDouble() - 1)));
            drawing.y[v] = Math.max(-margin, Math.min(bottom, oldY + step * (2 * random.nextDouble() - 1)));
            double moved = flaws.at(v, cost);
            if (moved < cost) {
                cost = moved;
            } else {
                drawing.x[v] = oldX;
                drawing.y[v] = oldY;
            }
        }
    }
}
