package lexstep.figure.graph;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.graph.Ints;
import lexstep.graph.Point;

/**
 * A LexBFS label, such as ⟨7, 6⟩, or an MCS weight, such as w = 2, as it is written beside a vertex.
 *
 * @param older the text before the newest number
 * @param newest the rest of the text, which is bold
 * @param fresh whether this iteration has changed it, in which case it is in the accent colour
 */
public record VertexLabel(String older, String newest, boolean fresh) {
    static final double CORNER_RADIUS = 4;

    private static final double SIDE_PADDING = 3.5;
    private static final double HEIGHT_PER_FONT_SIZE = 1.3;

    /** A label with more numbers than this is too wide to stand between vertices, so it loses its middle. */
    private static final int MOST_NUMBERS = 6;

    /** Returns the ways to write a label: in full, then without spaces, and then without its middle. */
    static List<VertexLabel> spellings(Ints numbers, boolean fresh) {
        if (numbers.isEmpty()) {
            return List.of(new VertexLabel("⟨ ⟩", "", false));
        }
        int older = numbers.size() - 1;
        String newest = numbers.get(older) + "⟩";
        if (older == 0) {
            return List.of(new VertexLabel("", "⟨" + newest, fresh));
        }
        String start = numbers.size() <= MOST_NUMBERS ? opening(numbers, older) : opening(numbers, 2) + "…, ";
        String shortest = older <= 2 ? start : opening(numbers, 1) + "…, ";
        return Stream.of(start, start.replace(" ", ""), shortest.replace(" ", ""))
                .distinct()
                .map(text -> new VertexLabel(text, newest, fresh))
                .toList();
    }

    static VertexLabel ofWeight(int weight, boolean fresh) {
        return weight == 0 ? new VertexLabel("w=0", "", false) : new VertexLabel("w=", Integer.toString(weight), fresh);
    }

    private static String opening(Ints numbers, int count) {
        return numbers.stream().limit(count).mapToObj(number -> number + ", ").collect(Collectors.joining("", "⟨", ""));
    }

    /** Tells whether the search has not reached the vertex yet. */
    boolean isEmpty() {
        return newest.isEmpty();
    }

    boolean isWeight() {
        return older.startsWith("w");
    }

    /** Returns a weight as it is, and of a label only the newest number, which is all that a legend has room for. */
    VertexLabel abridged() {
        return isWeight() || isEmpty() || older.isEmpty() ? this : new VertexLabel("⟨…", newest, fresh);
    }

    static double height(double size) {
        return HEIGHT_PER_FONT_SIZE * size;
    }

    double width(double size) {
        return FontFace.SANS.at(size).width(older) + FontFace.BOLD.at(size).width(newest) + 2 * SIDE_PADDING;
    }

    /** Draws the label on a background that hides the edges behind it. */
    void paint(DrawingSurface surface, Rect area, double size) {
        surface.box(
                "box",
                area,
                CORNER_RADIUS,
                fresh ? ColourRole.ACCENT_TINT : ColourRole.SURFACE,
                fresh ? surface.stroke(ColourRole.ACCENT, 1) : Stroke.NONE);
        write(surface, area.centre(), size);
    }

    /** Draws the label on a name plate, where only a fresh one needs a background of its own. */
    void paintOnPlate(DrawingSurface surface, Rect area, double size) {
        if (fresh) {
            surface.box("box", area, 7, ColourRole.SURFACE, Stroke.NONE);
        }
        write(surface, area.centre(), size);
    }

    private void write(DrawingSurface surface, Point centre, double size) {
        Font plain = FontFace.SANS.at(size);
        double x = centre.x() - width(size) / 2 + SIDE_PADDING;
        surface.text("older", x, centre.y(), older, plain, isEmpty() ? ColourRole.MUTED : ColourRole.INK);
        surface.text(
                "newest",
                x + plain.width(older),
                centre.y(),
                newest,
                FontFace.BOLD.at(size),
                fresh ? ColourRole.ACCENT : ColourRole.INK);
    }
}
