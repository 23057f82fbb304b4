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

/** Sets running text in which each vertex stands in a disc, so that it cannot be taken for a number or a label. */
final class TextWithVertices {
    /** A vertex is written by its number between two characters for private use, so no name can be taken for one. */
    private static final Pattern PIECE = Pattern.compile("\uE000(\\d+)\uE001|[^\uE000]+");

    private static final Font TAG = FontFace.BOLD.at(11);
    private static final double DISC = 19;
    private static final double LINE = 22;

    private final ShortNames tags;

    TextWithVertices(ShortNames tags) {
        this.tags = tags;
    }

    /** Returns what stands for a vertex in a text. */
    static String disc(int vertex) {
        return "\uE000" + vertex + "\uE001";
    }

    /** Returns the text, wrapped at its spaces. */
    PageBlock set(String text, Font font, double room) {
        PageBlock all = PageBlock.EMPTY;
        for (String line : text.lines().toList()) {
            List<PageBlock> words =
                    Stream.of(line.split(" ")).map(word -> word(word, font)).toList();
            all = all.above(PageBlock.flow(words, font.width(" "), 0, room));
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
                LINE,
                (surface, corner) ->
                        surface.text("word", corner.x(), corner.y() + LINE / 2, text, font, ColourRole.INK));
    }

    private PageBlock vertex(int vertex) {
        double width = Math.max(DISC, TAG.width(tags.of(vertex)) + 6);
        return new PageBlock(width, LINE, (surface, corner) -> {
            Point centre = corner.plus(width / 2, LINE / 2);
            surface.box(
                    "disc",
                    Rect.around(centre, width, DISC),
                    DrawingSurface.ROUND,
                    ColourRole.SURFACE,
                    surface.stroke(ColourRole.INK, 0.9));
            surface.centred("tag", centre, tags.of(vertex), TAG, ColourRole.INK);
        });
    }
}
