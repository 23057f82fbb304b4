package lexstep.layout;

import java.util.Random;
import lexstep.support.Cancellation;

/**
 * Improves a drawing by simulated annealing. Each vertex in turn tries a few random places nearby, and moves if that
 * lowers the {@link DrawingPenalty}. One such pass over all vertices is called a sweep.
 */
final class Annealing {
    private static final int TRIES = 8;
    private static final double LONGEST_MOVE = 4;
    private static final double SHORTEST_MOVE = 0.03;

    private final Drawing drawing;
    private final DrawingPenalty penalty;
    private final Random random;
    private final double margin;
    private final double right;
    private final double bottom;

    /**
     * The drawing must be aligned (see {@link Drawing#align}). No vertex moves more than the margin outside its bounds.
     */
    Annealing(Drawing drawing, DrawingPenalty penalty, Random random, double margin) {
        this.drawing = drawing;
        this.penalty = penalty;
        this.random = random;
        this.margin = margin;
        this.right = drawing.width() + margin;
        this.bottom = drawing.height() + margin;
    }

    /**
     * Returns how many sweeps fit into a budget, where {@code work} counts comparisons of an edge with a vertex or with
     * another edge.
     */
    static int sweepsFor(Component component, long work) {
        long n = component.size();
        long m = component.edgeCount();
        return (int) (work / ((TRIES + 1) * (n + 2 * m) * (n + m)));
    }

    /**
     * Runs the sweeps while cooling down. At first the moves are long, and may raise the cost by up to {@code heat},
     * which lets the drawing escape a bad arrangement. In the end they are short and must lower the cost.
     */
    void anneal(int sweeps, double heat) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            Cancellation.check();
            double remaining = 1 - (double) sweep / sweeps;
            double cooling = Math.max(0, 1.5 * remaining - 0.5);
            for (int v = 0; v < drawing.n; v++) {
                move(v, SHORTEST_MOVE + LONGEST_MOVE * remaining * Math.sqrt(remaining), heat * cooling * cooling);
            }
        }
    }

    /** Makes only small moves that lower the cost, which brings out the symmetry of a drawing. */
    void settle(int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int v = 0; v < drawing.n; v++) {
                move(v, SHORTEST_MOVE * (1 + 4.0 * (sweeps - sweep) / sweeps), 0);
            }
        }
    }

    private void move(int v, double reach, double heat) {
        double cost = penalty.at(v, Double.MAX_VALUE) + heat * random.nextDouble();
        for (int attempt = 0; attempt < TRIES; attempt++) {
            double oldX = drawing.x[v];
            double oldY = drawing.y[v];
            double step = reach * random.nextDouble();
            drawing.x[v] = Math.max(-margin, Math.min(right, oldX + step * (2 * random.nextDouble() - 1)));
            drawing.y[v] = Math.max(-margin, Math.min(bottom, oldY + step * (2 * random.nextDouble() - 1)));
            double moved = penalty.at(v, cost);
            if (moved < cost) {
                cost = moved;
            } else {
                drawing.x[v] = oldX;
                drawing.y[v] = oldY;
            }
        }
    }
}
