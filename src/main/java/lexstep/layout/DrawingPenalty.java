package lexstep.layout;

import java.util.stream.IntStream;

/** Prices what is wrong with a drawing: stress, crowded vertices, vertices near others' edges, and crossings. */
final class DrawingPenalty {
    private static final double SPACING = 0.9;
    private static final double CROWDING_COST = 40;
    private static final double CLEARANCE = 0.42;
    private static final double GRAZING_COST = 5;

    private final int[][] neighbours;
    private final double[][] ideal;
    private final double stressCost;
    private final double crossingCost;
    private final double crowdingCost;
    private final double[] x;
    private final double[] y;
    /** Edge e joins ends[2e] and ends[2e + 1]. */
    private final int[] ends;

    /** Follows the drawing as it changes. */
    DrawingPenalty(Component component, Drawing drawing, double[][] ideal, double stressCost) {
        this.neighbours = component.neighbours;
        this.ideal = ideal;
        this.stressCost = stressCost;
        this.x = drawing.x;
        this.y = drawing.y;
        this.ends = new int[2 * component.edgeCount()];
        for (int v = 0, end = 0; v < x.length; v++) {
            for (int u : neighbours[v]) {
                if (u < v) {
                    ends[end++] = u;
                    ends[end++] = v;
                }
            }
        }
        // The denser the graph, the more crossings it must have, and the less one of them matters.
        double density = Math.max(1, component.edgeCount() / (2.0 * x.length));
        this.crossingCost = 2 / (density * density * density);
        // But the more it would gain by squeezing vertices together, out of the edges' way.
        this.crowdingCost = CROWDING_COST * Math.max(1, square(density) * x.length / 20);
    }

    /** Returns the cost of the whole drawing. */
    double total() {
        double total = 0;
        for (int v = 0; v < x.length; v++) {
            // A pair is met at two vertices and a crossing at four.
            total += pairs(v) / 2 + edgesNear(v);
            for (int u : neighbours[v]) {
                total += crossings(v, u) * crossingCost / 4;
            }
        }
        return total;
    }

    /** Tells whether no vertex has anything to pay. */
    boolean none() {
        return IntStream.range(0, x.length).allMatch(v -> at(v, 0) == 0);
    }

    /** Returns the cost of all that v takes part in. Once that passes the limit, the rest is not added up. */
    double at(int v, double limit) {
        double cost = pairs(v);
        if (cost <= limit) {
            cost += edgesNear(v);
        }
        for (int i = 0; i < neighbours[v].length && cost <= limit; i++) {
            cost += crossings(v, neighbours[v][i]) * crossingCost + verticesNear(v, neighbours[v][i]);
        }
        return cost;
    }

    private double pairs(int v) {
        double cost = 0;
        double[] wanted = ideal[v];
        for (int u = 0; u < x.length; u++) {
            if (u != v) {
                double distance = Math.sqrt(square(x[u] - x[v]) + square(y[u] - y[v]));
                cost += stressCost * square(distance / wanted[u] - 1);
                if (distance < SPACING) {
                    cost += crowdingCost * square(SPACING - distance);
                }
            }
        }
        return cost;
    }

    private double edgesNear(int v) {
        double cost = 0;
        for (int end = 0; end < ends.length; end += 2) {
            cost += grazing(v, ends[end], ends[end + 1]);
        }
        return cost;
    }

    private double verticesNear(int a, int b) {
        double cost = 0;
        for (int v = 0; v < x.length; v++) {
            cost += grazing(v, a, b);
        }
        return cost;
    }

    /** Prices v's nearness to the edge ab. Beyond the edge's ends, crowding takes over. */
    private double grazing(int v, int a, int b) {
        double dx = x[b] - x[a];
        double dy = y[b] - y[a];
        double lengthSquared = dx * dx + dy * dy;
        double across = dx * (y[v] - y[a]) - dy * (x[v] - x[a]);
        if (across * across >= CLEARANCE * CLEARANCE * lengthSquared || v == a || v == b) {
            return 0;
        }
        double along = dx * (x[v] - x[a]) + dy * (y[v] - y[a]);
        if (along <= 0 || along >= lengthSquared) {
            return 0;
        }
        return GRAZING_COST * square(1 - Math.abs(across) / Math.sqrt(lengthSquared) / CLEARANCE);
    }

    private int crossings(int a, int b) {
        int count = 0;
        for (int end = 0; end < ends.length; end += 2) {
            int c = ends[end];
            int d = ends[end + 1];
            if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
                count++;
            }
        }
        return count;
    }

    /** Tells by its sign on which side of the line ab the vertex v lies; exactly 0 for a and b themselves. */
    private double side(int a, int b, int v) {
        return (x[b] - x[a]) * (y[v] - y[a]) - (y[b] - y[a]) * (x[v] - x[a]);
    }

    private static double square(double value) {
        return value * value;
    }
}
