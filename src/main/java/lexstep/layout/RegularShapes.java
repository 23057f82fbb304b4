package lexstep.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Lays out cliques, cycles and paths in their familiar shapes. */
final class RegularShapes {
    private static final int LARGEST_POLYGON = 16;
    /** A longer cycle drawn as a ring would have its vertices so close together that the discs had to shrink. */
    private static final int LARGEST_RING = 60;

    private RegularShapes() {}

    /** Returns the drawing, if the component is a small clique, a small cycle or a path. */
    static Optional<Drawing> of(Component component) {
        int n = component.size();
        // The clique of four vertices is left out, since it looks better as a triangle around a vertex, with no
        // crossing.
        if (n <= LARGEST_POLYGON && n != 4 && component.edgeCount() == n * (n - 1) / 2) {
            return Optional.of(ring(n, v -> v));
        }
        if (n <= LARGEST_RING && Arrays.stream(component.neighbours).allMatch(row -> row.length == 2)) {
            double[] fromFirst = component.hops[0];
            double[] fromSecond = component.hops[component.neighbours[0][0]];
            return Optional.of(ring(
                    n, v -> (int) (fromSecond[v] < fromFirst[v] ? fromFirst[v] : n - fromFirst[v]) % n));
        }
        if (Arrays.stream(component.neighbours).allMatch(row -> row.length <= 2)) {
            return IntStream.range(0, n)
                    .filter(v -> component.neighbours[v].length == 1)
                    .mapToObj(end -> snake(component.hops[end]))
                    .findFirst();
        }
        return Optional.empty();
    }

    /**
     * Lays a path out in zigzag rows that alternate in direction. A single straight row would be mistaken for {@link
     * Layouts#line}.
     */
    private static Drawing snake(double[] place) {
        int n = place.length;
        int rows = (int) Math.max(1, Math.round(Math.sqrt(n / 3.0) - 0.3));
        int columns = (n + rows - 1) / rows;
        Drawing drawing = new Drawing(n);
        for (int v = 0; v < n; v++) {
            int row = (int) place[v] / columns;
            int column = row % 2 == 0 ? (int) place[v] % columns : columns - 1 - (int) place[v] % columns;
            drawing.x[v] = column * 0.9;
            drawing.y[v] = row * 1.3 + column % 2 * 0.45;
        }
        return drawing;
    }

    /** Spaces the vertices 1 apart around a circle or, if there are many, around an oval with two straight sides. */
    private static Drawing ring(int n, IntUnaryOperator place) {
        Drawing drawing = new Drawing(n);
        double straight = n <= LARGEST_POLYGON ? 0 : n / 6.0;
        double bend = n / 2.0 - straight;
        double radius = n == 1 ? 0 : 0.5 / StrictMath.sin(Math.PI / 2 / bend);
        for (int v = 0; v < n; v++) {
            // The second half is the first, rotated about the centre.
            double along = place.applyAsInt(v) % (n / 2.0);
            double half = place.applyAsInt(v) < n / 2.0 ? 1 : -1;
            double angle = Math.PI * Math.max(0, along - straight) / bend;
            drawing.x[v] = half * (Math.min(along, straight) - straight / 2 + radius * StrictMath.sin(angle));
            drawing.y[v] = half * -radius * StrictMath.cos(angle);
        }
        return drawing;
    }
}
