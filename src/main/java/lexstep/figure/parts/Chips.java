package lexstep.figure.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * Measures and draws chips. A chip is a small disc or pill with a vertex's name in it, and stands for that vertex
 * outside the drawing of the graph. If a list of chips does not fit, those left over are shown as a count such as "+5".
 */
public record Chips(DisplayNames names, double height, Font font) {
    public static final double GAP = 5;

    private static final int MAX_VERTICES_FOR_LARGE_CHIPS = 12;

    private static final double LARGE_HEIGHT = 32;

    private static final double USUAL_HEIGHT = 28;

    public Chips(DisplayNames names, double height) {
        this(names, height, FontFace.BOLD.at(Math.max(Style.MIN_FONT_SIZE, height / 2)));
    }

    /** Returns chips of the usual size, which is larger if there are few vertices. They fit the lowest panel. */
    public static Chips of(DisplayNames names) {
        boolean large = names.count() <= MAX_VERTICES_FOR_LARGE_CHIPS && !names.abbreviated();
        return new Chips(names, large ? LARGE_HEIGHT : USUAL_HEIGHT);
    }

    /** Returns chips of another height with the same font, so that no text shrinks when a panel changes its shape. */
    public Chips withHeight(double otherHeight) {
        return new Chips(names, otherHeight, font);
    }

    public double width(int v) {
        return Math.max(height, font().width(names.chip(v)) + padding());
    }

    public double widest() {
        return Math.max(height, names.widestChip(font()) + padding());
    }

    /** Returns the width of the vertices in one row. It stops adding once the width has passed the limit. */
    public double rowWidth(Ints vertices, double limit) {
        double width = 0;
        for (int index = 0; index < vertices.size() && width <= limit; index++) {
            width += width(vertices.get(index)) + (index == 0 ? 0 : GAP);
        }
        return width;
    }

    public int rowsIn(double space) {
        return Math.max(1, (int) ((space + GAP) / (height + GAP)));
    }

    public void draw(DrawingSurface surface, int v, Point centre, VertexStyle style) {
        draw(surface, v, Rect.around(centre, width(v), height), DrawingSurface.ROUND, names.chip(v), style);
    }

    /**
     * Draws v's chip. Its key depends only on v, so an animation moves it from one place on the surface to the next.
     */
    public void draw(DrawingSurface surface, int v, Rect area, double radius, String text, VertexStyle style) {
        surface.box("chip/" + v, area, radius, style.fill(), style.stroke(surface));
        surface.centred("chip/" + v + "/text", area.centre(), text, font(), style.text());
        surface.addPointerTarget(new PointerSubject.Vertex(v), area, radius);
    }

    /** Draws v's chip with its short name, for places where the full name does not fit. */
    public void drawShortName(DrawingSurface surface, int v, Point centre, VertexStyle style) {
        draw(
                surface,
                v,
                Rect.around(centre, shortNameWidth(v), height),
                DrawingSurface.ROUND,
                names.shortName(v),
                style);
    }

    public double shortNameWidth(int v) {
        return Math.max(height, font().width(names.shortName(v)) + padding());
    }

    /** Returns how many of the vertices {@link #flow} shows. */
    public int shownIn(Ints vertices, Rect area) {
        return breakIntoRows(vertices, area).stream().mapToInt(Ints::size).sum();
    }

    /** Draws as many of the vertices as fit, in rows centred in the area, followed by the count of the others. */
    public void flow(
            DrawingSurface surface, String restKey, Ints vertices, Rect area, IntFunction<VertexStyle> styles) {
        List<Ints> rows = breakIntoRows(vertices, area);
        int rest = vertices.size() - rows.stream().mapToInt(Ints::size).sum();
        double y = area.centre().y() - (rows.size() - 1) * (height + GAP) / 2;
        for (int index = 0; index < rows.size(); index++) {
            Ints row = rows.get(index);
            String more = rest == 0 || index < rows.size() - 1 ? "" : (rest == vertices.size() ? "×" : "+") + rest;
            double moreWidth = more.isEmpty() ? 0 : Style.STRONG.width(more) + (row.isEmpty() ? 0 : GAP);
            double x = area.centre().x() - (rowWidth(row, area.width()) + moreWidth) / 2;
            for (int v : row.toArray()) {
                draw(surface, v, new Point(x + width(v) / 2, y), styles.apply(v));
                x += width(v) + GAP;
            }
            // If all the vertices behind the count are ringed, the count is ringed too. Otherwise it would look as if
            // the set were about to split into ringed vertices and others.
            boolean firstHiddenIsRinged = rest > 0
                    && styles.apply(vertices.get(vertices.size() - rest)).equals(VertexStyle.RINGED);
            boolean allHiddenAreRinged = firstHiddenIsRinged
                    && styles.apply(vertices.get(vertices.size() - 1)).equals(VertexStyle.RINGED);
            if (allHiddenAreRinged && !more.isEmpty()) {
                Rect ring = new Rect(x - 2.5, y - 10, Style.STRONG.width(more) + 6, 20);
                surface.box(restKey + "/ring", ring, 4, ColourRole.SURFACE, surface.stroke(ColourRole.ACCENT, 2.4));
            }
            surface.text(restKey, x, y, more, Style.STRONG, ColourRole.INK);
            y += height + GAP;
        }
    }

    private double padding() {
        return Math.min(8, 0.3 * height);
    }

    private List<Ints> breakIntoRows(Ints vertices, Rect area) {
        List<Ints> rows = new ArrayList<>();
        int start = 0;
        while (start < vertices.size() && rows.size() < rowsIn(area.height())) {
            Ints rest = vertices.slice(start, vertices.size());
            int count = countThatFits(rest, area.width());
            if (count < rest.size() && (count == 0 || rows.size() == rowsIn(area.height()) - 1)) {
                rows.add(rest.slice(
                        0, countThatFits(rest, area.width() - Style.STRONG.width("+" + rest.size()) - GAP)));
                break;
            }
            rows.add(rest.slice(0, count));
            start += count;
        }
        return rows;
    }

    private int countThatFits(Ints vertices, double space) {
        int count = 0;
        for (double used = -GAP; count < vertices.size(); count++) {
            used += GAP + width(vertices.get(count));
            if (used > space + 1e-6) {
                break;
            }
        }
        return count;
    }
}
