package lexstep.figure.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Rect;
import lexstep.graph.Point;

/**
 * Writes a proof as wrapped text, where its picture has no room. A proof with a part left out proves nothing, and text
 * takes far less space than chips do.
 */
public final class ProofInWords {
    /** A proof with more vertices than this is not written out, since nobody would read it. */
    public static final int MAX_VERTICES = 40;

    private static final double LINE_HEIGHT = 18;
    private static final double SPACE = 6;

    /** A piece of the proof that is never broken over two lines, such as "a→b". */
    public record Piece(String text, ColourRole colour) {}

    private ProofInWords() {}

    /**
     * Writes the proof if all of it fits, with full names or else with short ones, and tells whether it did.
     *
     * @param paragraphs makes the proof's pieces from the vertices' names; each list of pieces starts a new line
     */
    public static boolean paint(
            DrawingSurface surface,
            DisplayNames names,
            Rect bounds,
            Function<IntFunction<String>, List<List<Piece>>> paragraphs) {
        return paint(surface, bounds, paragraphs.apply(names::chip))
                || paint(surface, bounds, paragraphs.apply(names::shortName));
    }

    private static boolean paint(DrawingSurface surface, Rect bounds, List<List<Piece>> paragraphs) {
        List<Point> starts = new ArrayList<>();
        int lines = 0;
        for (List<Piece> paragraph : paragraphs) {
            double x = 0;
            lines++;
            for (Piece piece : paragraph) {
                double width = Style.STRONG.width(piece.text());
                if (x + width > bounds.width()) {
                    x = 0;
                    lines++;
                }
                if (width > bounds.width() || lines * LINE_HEIGHT > bounds.height()) {
                    return false;
                }
                starts.add(new Point(bounds.x() + x, bounds.y() + (lines - 0.5) * LINE_HEIGHT));
                x += width + SPACE;
            }
        }
        List<Piece> pieces = paragraphs.stream().flatMap(List::stream).toList();
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            Point start = starts.get(index);
            surface.text("words" + index, start.x(), start.y(), piece.text(), Style.STRONG, piece.colour());
        }
        return true;
    }
}
