package lexstep.layout;

import java.util.Random;
import lexstep.support.SeededRandom;

/** Draws one component. Its effort is counted, never timed, so that a slow machine draws the same picture. */
final class ForceLayout {
    /** Up to this size a drawing keeps its natural shape; above it, room in the panel matters more. */
    private static final int SMALL = 20;
    /** A small drawing that is wider than this, in edges, is better folded up. */
    private static final double WIDEST = 9;

    private static final double STRESS_COST = 0.5;
    /** A spread drawing has given up its true shape already, so its vertices may roam to save crossings. */
    private static final double SPREAD_STRESS_COST = 0.03;

    private static final double HEAT = 5;
    private static final int MOST_STARTS = 12;
    private static final int SWEEPS_PER_START = 60;
    private static final int MOST_SWEEPS = 250;

    private final Component component;
    private final int sweeps;
    private final Random random = new SeededRandom(1);

    private ForceLayout(Component component, long work) {
        this.component = component;
        this.sweeps = Annealing.sweepsFor(component, work);
    }

    /** Returns an aligned drawing, polished with about so much work (see {@link Annealing#sweepsFor}). */
    static Drawing of(Component component, long work) {
        Drawing drawing = RegularShapes.of(component).orElseGet(() -> new ForceLayout(component, work).draw());
        if (component.size() <= SMALL) {
            drawing.level();
        }
        drawing.align();
        return drawing;
    }

    private Drawing draw() {
        boolean small = component.size() <= SMALL;
        Drawing drawing = small ? bestOfSeveral() : StressLayout.minimise(component.hops, random);
        drawing.level();
        boolean fine = small
                ? drawing.width() <= WIDEST
                : drawing.width() * drawing.height() <= EvenSpreading.area(drawing.n)
                        && drawing.width() <= 2 * Drawing.ASPECT * drawing.height()
                        && new DrawingPenalty(component, drawing, component.hops, 0).none();
        return fine ? drawing : spread(drawing);
    }

    /** Each start is annealed hotter than the last, and so may end further from the shape of least stress. */
    private Drawing bestOfSeveral() {
        int starts = Math.max(1, Math.min(MOST_STARTS, sweeps / SWEEPS_PER_START));
        Drawing best = new Drawing(component.size());
        double least = Double.MAX_VALUE;
        for (int start = 0; start < starts; start++) {
            Drawing drawing = StressLayout.minimise(component.hops, random);
            drawing.align();
            DrawingPenalty flaws = new DrawingPenalty(component, drawing, component.hops, STRESS_COST);
            new Annealing(drawing, flaws, random, 2).anneal(SWEEPS_PER_START, HEAT * start / starts);
            if (flaws.total() < least) {
                least = flaws.total();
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
        // From here on the ideal is the spread drawing itself, but with short edges.
        double[][] ideal = new double[drawing.n][drawing.n];
        for (int v = 0; v < drawing.n; v++) {
            for (int u = 0; u < drawing.n; u++) {
                ideal[v][u] = component.hops[v][u] == 1 ? 1.2 : Math.max(1, drawing.distance(u, v));
            }
        }
        // Heat untangles most graphs, but it can tangle one that was clean already, such as a tree.
        int coldSweeps = Math.min(sweeps, MOST_SWEEPS) / 4;
        Drawing heated = drawing.copy();
        DrawingPenalty cold = new DrawingPenalty(component, drawing, ideal, SPREAD_STRESS_COST);
        DrawingPenalty hot = new DrawingPenalty(component, heated, ideal, SPREAD_STRESS_COST);
        new Annealing(drawing, cold, random, 0).anneal(coldSweeps, 0);
        new Annealing(heated, hot, random, 0).anneal(3 * coldSweeps, HEAT);
        return coldSweeps > 0 && hot.total() < cold.total() ? heated : drawing;
    }
}
