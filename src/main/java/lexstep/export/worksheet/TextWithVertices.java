package lexstep.export.worksheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.graph.Point;
import lexstep.trace.ShortNames;

/** Lays out running text in which each vertex stands in a disc, so that it cannot be taken for a number or a label. */
final class TextWithVertices {
    /**
     * Matches a vertex marker or the plain text between markers. A marker is the vertex's number between two of
     * Unicode's private-use characters, so that no name can be taken for one.
     */
    private static final Pattern PIECE = Pattern.compile("\uE000(\\d+)\uE001|[^\uE000]+");

    private static final Font NAME_FONT = FontFace.BOLD.at(11);
    private static final double DISC_SIZE = 19;
    private static final double LINE_HEIGHT = 22;

    private final ShortNames shortNames;

    TextWithVertices(ShortNames shortNames) {
        this.shortNames = shortNames;
    }

    /** Returns the marker that stands for a vertex in a text. */
    static String disc(int vertex) {
        return "\uE000" + vertex + "\uE001";
    }

    /** Returns the text, wrapped at its spaces. */
    PageBlock layOut(String text, Font font, double maxWidth) {
        PageBlock all = PageBlock.EMPTY;
        for (String line : text.lines().toList()) {
            List<PageBlock> words =
                    Stream.of(line.split(" ")).map(word -> word(word, font)).toList();
            all = all.above(PageBlock.flow(words, font.width(" "), 0, maxWidth));
        }
        return all;
    }

    private PageBlock word(String word, Font font) {
        List<PageBlock> pieces = PIECE.matcher(word)
                .results()
                .map(piece -> piece.group(1) == null
                        ? letters(piece.group(), font)
                        : vertex(Integer.parseInt(piece.group(1))))
                .toList();
        return PageBlock.flow(pieces, 1, 0, Double.MAX_VALUE);
    }

    private static PageBlock letters(String text, Font font) {
        return new PageBlock(
                font.width(text),
                LINE_HEIGHT,
                (surface, corner) ->
                        surface.text("word", corner.x(), corner.y() + LINE_HEIGHT / 2, text, font, ColourRole.INK));
    }

    private PageBlock vertex(int vertex) {
        double width = Math.max(DISC_SIZE, NAME_FONT.width(shortNames.of(vertex)) + 6);
        return new PageBlock(width, LINE_HEIGHT, (surface, corner) -> {
            Point centre = corner.plus(width / 2, LINE_HEIGHT / 2);
            surface.box(
                    "disc",
                    Rect.around(centre, width, DISC_SIZE),
                    DrawingSurface.ROUND,
                    ColourRole.SURFACE,
                    surface.stroke(ColourRole.INK, 0.9));
            surface.centred("tag", centre, shortNames.of(vertex), NAME_FONT, ColourRole.INK);
        });
    }
}
