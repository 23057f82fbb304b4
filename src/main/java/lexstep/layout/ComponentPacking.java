package lexstep.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lexstep.graph.Point;

/** Places the drawings of a graph's components side by side, so that together they fill a wide panel. */
final class ComponentPacking {
    private static final double GAP = 1.1;
    private static final int HEIGHTS_TRIED = 40;

    private final Point[] corners;
    private double width;
    private double height;

    /** Stacks the boxes in columns, widest first, with narrow ones next to each other where a column has room. */
    private ComponentPacking(List<Point> sizes, List<Integer> widestFirst, double heightLimit) {
        corners = new Point[sizes.size()];
        double columnLeft = 0;
        double rowTop = 0;
        double rowBottom = 0;
        double x = 0;
        for (int box : widestFirst) {
            Point size = sizes.get(box);
            if (x + size.x() > width) {
                x = columnLeft;
                rowTop = rowBottom;
            }
            if (width == 0 || rowTop + size.y() > heightLimit) {
                columnLeft = width;
                x = width;
                rowTop = 0;
                rowBottom = 0;
                width += size.x();
            }
            corners[box] = new Point(x, rowTop);
            x += size.x();
            rowBottom = Math.max(rowBottom, rowTop + size.y());
            height = Math.max(height, rowBottom);
        }
    }

    /** Returns where the top left corner of each aligned drawing goes. */
    static List<Point> corners(List<Drawing> drawings) {
        List<Point> sizes = drawings.stream()
                .map(drawing -> new Point(drawing.width() + GAP, drawing.height() + GAP))
                .toList();
        List<Integer> widestFirst = IntStream.range(0, sizes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(box -> -sizes.get(box).x()))
                .toList();
        double tallest = sizes.stream().mapToDouble(Point::y).max().orElse(0);
        double area = sizes.stream().mapToDouble(size -> size.x() * size.y()).sum();
        ComponentPacking best = IntStream.range(0, HEIGHTS_TRIED)
                .mapToObj(i -> new ComponentPacking(sizes, widestFirst, tallest + Math.sqrt(area) * i / HEIGHTS_TRIED))
                .min(Comparator.comparingDouble(ComponentPacking::panelWidth))
                .orElseThrow();
        return List.of(best.corners);
    }

    /** Returns the width of the smallest wide panel that holds all boxes. */
    private double panelWidth() {
        return Math.max(width, height * Drawing.ASPECT);
    }
}
