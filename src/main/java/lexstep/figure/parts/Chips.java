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

/** Vertices as round chips, in rows. Those that do not fit become a count. */
public record Chips(DisplayNames names, double height, Font font) {
    public static final double GAP = 5;

    public Chips(DisplayNames names, double height) {
        this(names, height, FontFace.BOLD.at(Math.max(Style.MIN_FONT_SIZE, height / 2)));
    }

    /** Returns chips that are larger if there are few vertices to place. They fit the lowest panel. */
    public static Chips of(DisplayNames names) {
        return new Chips(names, names.count() <= 12 && !names.abbreviated() ? 32 : 28);
    }

    /** Returns lower chips in the same type, so that no text shrinks when a panel changes its shape. */
    public Chips lowered(double lower) {
        return new Chips(names, lower, font);
    }

    public double width(int v) {
        return Math.max(height, font().width(names.chip(v)) + padding());
    }

    public double widest() {
        return Math.max(height, names.widestChip(font()) + padding());
    }

    /** Returns the width of one row of the vertices, or just more than the limit. */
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

    /** Draws v under a key of its own, so that it travels from one place on the surface to the next. */
    public void draw(DrawingSurface surface, int v, Rect area, double radius, String text, VertexStyle style) {
        surface.box("chip/" + v, area, radius, style.fill(), style.stroke(surface));
        surface.centred("chip/" + v + "/text", area.centre(), text, font(), style.text());
        surface.addPointerTarget(new PointerSubject.Vertex(v), area, radius);
    }

    /** Draws v by its tag, for where a name has no room. */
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

    /** Centres as many of the vertices in the area as fit, and after them the number of the rest. */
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
            // A count of nothing but ringed vertices is ringed too, or its set would seem to split.
            boolean ringed = rest > 0
                    && styles.apply(vertices.get(vertices.size() - rest)).equals(VertexStyle.RINGED);
            boolean all =
                    ringed && styles.apply(vertices.get(vertices.size() - 1)).equals(VertexStyle.RINGED);
            if (all && !more.isEmpty()) {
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
            int count = fitting(rest, area.width());
            if (count < rest.size() && (count == 0 || rows.size() == rowsIn(area.height()) - 1)) {
                rows.add(rest.slice(0, fitting(rest, area.width() - Style.STRONG.width("+" + rest.size()) - GAP)));
                break;
            }
            rows.add(rest.slice(0, count));
            start += count;
        }
        return rows;
    }

    private int fitting(Ints vertices, double space) {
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
