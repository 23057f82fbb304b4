package lexstep.export.draw;

import java.io.IOException;
import java.util.stream.IntStream;
import lexstep.figure.Colour;
import lexstep.figure.FontFace;
import lexstep.figure.Shape.Text;
import lexstep.graph.Point;

/** The fonts of the practice page, whose text is not known in advance. The whole fonts would make it twice as large. */
public final class PracticeFonts {
    /** The Latin letters of Europe's languages end here. A name in other letters is shown in the browser's own font. */
    private static final int LAST_LATIN_LETTER = 0x17f;

    private PracticeFonts() {}

    /** Returns a font file from which {@link FontFace} can measure every character, but which has no outlines. */
    public static byte[] widthsOnly(FontFace face) throws IOException {
        return Typeface.of(face).widthsOnly();
    }

    /** Returns CSS rules that embed, in every typeface, the Latin letters and all other characters of a text. */
    public static String css(String text) throws IOException {
        StringBuilder characters = new StringBuilder();
        IntStream.concat(
                        IntStream.rangeClosed(' ', LAST_LATIN_LETTER),
                        text.codePoints().filter(c -> c > LAST_LATIN_LETTER).distinct())
                .forEach(characters::appendCodePoint);
        WebFonts fonts = new WebFonts();
        for (FontFace face : FontFace.values()) {
            fonts.classOf(new Text("", new Point(0, 0), characters.toString(), face.at(1), Colour.NONE));
        }
        return fonts.css();
    }
}
