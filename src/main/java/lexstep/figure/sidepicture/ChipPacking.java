package lexstep.figure.sidepicture;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * One way to pack the chips of a few vertices closely into rows.
 *
 * @param useShortNames whether the chips show short names, even if chips elsewhere in the run show full names
 * @param rows the largest number of rows that the chips may take
 */
record ChipPacking(Chips chips, boolean useShortNames, int rows) {
    private static final double GAP = 3;

    double width(Ints vertices) {
        return IntStream.range(0, rowCount(vertices))
                .mapToDouble(row -> rowWidth(row(vertices, row)))
                .max()
                .orElse(0);
    }

    double height(Ints vertices) {
        return Math.max(0, rowCount(vertices) * (chips.height() + GAP) - GAP);
    }

    void paint(DrawingSurface surface, Ints vertices, Point centre, IntFunction<VertexStyle> styles) {
        for (int row = 0; row < rowCount(vertices); row++) {
            double x = centre.x() - rowWidth(row(vertices, row)) / 2;
            double y = centre.y() - height(vertices) / 2 + row * (chips.height() + GAP);
            for (int v : row(vertices, row).toArray()) {

                String text = useShortNames
                        ? chips.names().shortName(v)
                        : chips.names().chip(v);
                chips.draw(
                        surface,
                        v,
                        new Rect(x, y, width(v), chips.height()),
                        DrawingSurface.ROUND,
                        text,
                        styles.apply(v));
                x += width(v) + GAP;
            }
        }
    }

    private int perRow(Ints vertices) {
        return Math.max(1, (vertices.size() + rows - 1) / rows);
    }

    private int rowCount(Ints vertices) {
        return (vertices.size() + perRow(vertices) - 1) / perRow(vertices);
    }

    private Ints row(Ints vertices, int row) {
        return vertices.slice(row * perRow(vertices), Math.min(vertices.size(), (row + 1) * perRow(vertices)));
    }

    private double rowWidth(Ints row) {
        return row.stream().mapToDouble(v -> width(v) + GAP).sum() - GAP;
    }

    private double width(int v) {
        return useShortNames ? chips.shortNameWidth(v) : chips.width(v);
    }
}
