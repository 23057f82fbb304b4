package lexstep.layout;

import java.util.Arrays;

/** The positions of a component's vertices while a layout is being computed. Neighbours should be about 1 apart. */
final class Drawing {
    /** The ratio of width to height that a drawing should have to fill a typical panel. */
    static final double ASPECT = 1.8;

    final int n;
    final double[] x;
    final double[] y;

    Drawing(int n) {
        this.n = n;
        this.x = new double[n];
        this.y = new double[n];
    }

    Drawing copy() {
        return rotated(0);
    }

    double distance(int u, int v) {
        double dx = x[u] - x[v];
        double dy = y[u] - y[v];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /**
     * Moves u and v towards each other, each by the given share of their distance. A negative share moves them apart.
     */
    void pull(int u, int v, double share) {
        double dx = (x[v] - x[u]) * share;
        double dy = (y[v] - y[u]) * share;
        x[u] += dx;
        y[u] += dy;
        x[v] -= dx;
        y[v] -= dy;
    }

    double width() {
        return extent(x);
    }

    double height() {
        return extent(y);
    }

    /** Rotates the drawing so that it can be shown largest in a wide panel. */
    void rotateToFitWidePanel() {
        Drawing best = this;
        double smallest = Double.MAX_VALUE;
        for (int degrees = 0; degrees < 180; degrees++) {
            Drawing rotated = rotated(Math.toRadians(degrees));
            // A panel stretches the drawing to fill it, so both sides count. The height counts more, because a low
            // drawing needs less stretching.
            double size = (rotated.height() + 0.5) * Math.sqrt(rotated.width() + 0.5);
            if (size < smallest) {
                smallest = size;
                best = rotated;
            }
        }
        System.arraycopy(best.x, 0, x, 0, n);
        System.arraycopy(best.y, 0, y, 0, n);
    }

    /**
     * Mirrors the drawing so that vertex 0, where a search starts, is towards the top left, and shifts it so that its
     * top left corner is at (0, 0). Such a drawing is called aligned.
     */
    void align() {
        align(x);
        align(y);
    }

    private static void align(double[] values) {
        double min = Arrays.stream(values).min().orElse(0);
        double extent = extent(values);
        boolean mirror = values[0] - min > extent / 2;
        Arrays.setAll(values, v -> mirror ? extent - (values[v] - min) : values[v] - min);
    }

    private Drawing rotated(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        Drawing rotated = new Drawing(n);
        for (int v = 0; v < n; v++) {
            rotated.x[v] = x[v] * cos - y[v] * sin;
            rotated.y[v] = x[v] * sin + y[v] * cos;
        }
        return rotated;
    }

    private static double extent(double[] values) {
        double min = values[0];
        double max = values[0];
        for (double value : values) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        return max - min;
    }
}
