package lexstep.layout;

import java.util.stream.IntStream;

/**
 * Measures how bad a drawing is. The cost adds up four things: stress, which is how far the distances are from the
 * ideal ones; vertices too close to each other; vertices too close to edges between others; and edge crossings.
 */
final class DrawingPenalty {
    private static final double MIN_VERTEX_DISTANCE = 0.9;
    private static final double CROWDING_COST = 40;
    private static final double MIN_EDGE_DISTANCE = 0.42;
    private static final double NEAR_EDGE_COST = 5;

    private final int[][] neighbours;
    private final double[][] ideal;
    private final double stressCost;
    private final double crossingCost;
    private final double crowdingCost;
    private final double[] x;
    private final double[] y;
    /** Edge e joins ends[2e] and ends[2e + 1]. */
    private final int[] ends;

    /** The penalty shares the drawing's arrays of coordinates, so it always measures the current positions. */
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
        // A denser graph would also gain more by squeezing vertices out of the edges' way, so crowding costs more.
        this.crowdingCost = CROWDING_COST * Math.max(1, square(density) * x.length / 20);
    }

    /** Returns the cost of the whole drawing. */
    double total() {
        double total = 0;
        for (int v = 0; v < x.length; v++) {
            // This loop counts each pair of vertices twice and each crossing four times, hence the divisions.
            total += pairCost(v) / 2 + costOfEdgesNear(v);
            for (int u : neighbours[v]) {
                total += crossings(v, u) * crossingCost / 4;
            }
        }
        return total;
    }

    /** Tells whether the cost of every vertex is zero. */
    boolean isZero() {
        return IntStream.range(0, x.length).allMatch(v -> at(v, 0) == 0);
    }

    /** Returns the part of the cost that involves v. Once the sum has passed the limit, the rest is not added. */
    double at(int v, double limit) {
        double cost = pairCost(v);
        if (cost <= limit) {
            cost += costOfEdgesNear(v);
        }
        for (int i = 0; i < neighbours[v].length && cost <= limit; i++) {
            cost += crossings(v, neighbours[v][i]) * crossingCost + costOfVerticesNear(v, neighbours[v][i]);
        }
        return cost;
    }

    private double pairCost(int v) {
        double cost = 0;
        double[] wanted = ideal[v];
        for (int u = 0; u < x.length; u++) {
            if (u != v) {
                double distance = Math.sqrt(square(x[u] - x[v]) + square(y[u] - y[v]));
                cost += stressCost * square(distance / wanted[u] - 1);
                if (distance < MIN_VERTEX_DISTANCE) {
                    cost += crowdingCost * square(MIN_VERTEX_DISTANCE - distance);
                }
            }
        }
        return cost;
    }

    private double costOfEdgesNear(int v) {
        double cost = 0;
        for (int end = 0; end < ends.length; end += 2) {
            cost += nearEdgeCost(v, ends[end], ends[end + 1]);
        }
        return cost;
    }

    private double costOfVerticesNear(int a, int b) {
        double cost = 0;
        for (int v = 0; v < x.length; v++) {
            cost += nearEdgeCost(v, a, b);
        }
        return cost;
    }

    /**
     * Returns the cost of v being close to the edge ab. Beyond the edge's ends it is 0, as crowding is counted there.
     */
    private double nearEdgeCost(int v, int a, int b) {
        double dx = x[b] - x[a];
        double dy = y[b] - y[a];
        double lengthSquared = dx * dx + dy * dy;
        double across = dx * (y[v] - y[a]) - dy * (x[v] - x[a]);
        if (across * across >= MIN_EDGE_DISTANCE * MIN_EDGE_DISTANCE * lengthSquared || v == a || v == b) {
            return 0;
        }
        double along = dx * (x[v] - x[a]) + dy * (y[v] - y[a]);
        if (along <= 0 || along >= lengthSquared) {
            return 0;
        }
        return NEAR_EDGE_COST * square(1 - Math.abs(across) / Math.sqrt(lengthSquared) / MIN_EDGE_DISTANCE);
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

    /** Returns a number whose sign says on which side of the line ab the vertex v lies. It is exactly 0 for a and b. */
    private double side(int a, int b, int v) {
        return (x[b] - x[a]) * (y[v] - y[a]) - (y[b] - y[a]) * (x[v] - x[a]);
    }

    private static double square(double value) {
        return value * value;
    }
}
