package lexstep.layout;

import java.util.Random;
import lexstep.support.SeededRandom;

/**
 * Lays out one connected component. The effort is limited by counting operations and never by a clock, so that a slow
 * machine draws the same picture as a fast one.
 */
final class ForceLayout {
    /**
     * A component of up to this many vertices keeps its natural shape. For a larger one, filling the panel matters
     * more.
     */
    private static final int MAX_SMALL_SIZE = 20;
    /** A small drawing that is more than this many edge lengths wide is spread over a rectangle instead. */
    private static final double MAX_SMALL_WIDTH = 9;

    private static final double STRESS_COST = 0.5;
    /**
     * A drawing that has been spread out has lost its natural shape, so its vertices may move freely to avoid
     * crossings.
     */
    private static final double SPREAD_STRESS_COST = 0.03;

    private static final double HEAT = 5;
    private static final int MAX_STARTS = 12;
    private static final int SWEEPS_PER_START = 60;
    private static final int MAX_SWEEPS = 250;

    private final Component component;
    private final int sweeps;
    private final Random random = new SeededRandom(1);

    private ForceLayout(Component component, long work) {
        this.component = component;
        this.sweeps = Annealing.sweepsFor(component, work);
    }

    /** Returns an aligned drawing, improved with about the given amount of work (see {@link Annealing#sweepsFor}). */
    static Drawing of(Component component, long work) {
        Drawing drawing = RegularShapes.of(component).orElseGet(() -> new ForceLayout(component, work).draw());
        if (component.size() <= MAX_SMALL_SIZE) {
            drawing.rotateToFitWidePanel();
        }
        drawing.align();
        return drawing;
    }

    private Drawing draw() {
        boolean small = component.size() <= MAX_SMALL_SIZE;
        Drawing drawing = small ? bestOfSeveral() : StressLayout.minimise(component.hops, random);
        drawing.rotateToFitWidePanel();
        boolean fitsPanel = small ? drawing.width() <= MAX_SMALL_WIDTH : isCompactAndClean(drawing);
        return fitsPanel ? drawing : spread(drawing);
    }

    private boolean isCompactAndClean(Drawing drawing) {
        boolean compact = drawing.width() * drawing.height() <= EvenSpreading.area(drawing.n);
        boolean notTooWide = drawing.width() <= 2 * Drawing.ASPECT * drawing.height();
        return compact && notTooWide && new DrawingPenalty(component, drawing, component.hops, 0).isZero();
    }

    /**
     * Returns the best of several random starts. Each is annealed with more heat than the one before, and so may end
     * further from the shape that has the least stress.
     */
    private Drawing bestOfSeveral() {
        int starts = Math.max(1, Math.min(MAX_STARTS, sweeps / SWEEPS_PER_START));
        Drawing best = new Drawing(component.size());
        double lowestCost = Double.MAX_VALUE;
        for (int start = 0; start < starts; start++) {
            Drawing drawing = StressLayout.minimise(component.hops, random);
            drawing.align();
            DrawingPenalty penalty = new DrawingPenalty(component, drawing, component.hops, STRESS_COST);
            new Annealing(drawing, penalty, random, 2).anneal(SWEEPS_PER_START, HEAT * start / starts);
            if (penalty.total() < lowestCost) {
                lowestCost = penalty.total();
                best = drawing;
            }
        }
        new Annealing(best, new DrawingPenalty(component, best, component.hops, STRESS_COST), random, 9)
                .settle(SWEEPS_PER_START);
        return best;
    }

    private Drawing spread(Drawing drawing) {
        EvenSpreading.evenly(drawing);
        drawing.align();
        // From here on, the ideal distances are those of the spread drawing itself, except that edges should be short.
        double[][] ideal = new double[drawing.n][drawing.n];
        for (int v = 0; v < drawing.n; v++) {
            for (int u = 0; u < drawing.n; u++) {
                ideal[v][u] = component.hops[v][u] == 1 ? 1.2 : Math.max(1, drawing.distance(u, v));
            }
        }
        // Heat untangles most graphs, but can tangle one that was clean already, such as a tree. So both ways are
        // tried.
        int coldSweeps = Math.min(sweeps, MAX_SWEEPS) / 4;
        Drawing heated = drawing.copy();
        DrawingPenalty cold = new DrawingPenalty(component, drawing, ideal, SPREAD_STRESS_COST);
        DrawingPenalty hot = new DrawingPenalty(component, heated, ideal, SPREAD_STRESS_COST);
        new Annealing(drawing, cold, random, 0).anneal(coldSweeps, 0);
        new Annealing(heated, hot, random, 0).anneal(3 * coldSweeps, HEAT);
        return coldSweeps > 0 && hot.total() < cold.total() ? heated : drawing;
    }
}
