package lexstep.export.draw;

import java.io.IOException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lexstep.figure.FontFace;
import lexstep.figure.Shape.Text;
import lexstep.figure.web.KeyframeWriter;
import lexstep.support.UnicodeText;

/**
 * Collects the characters that a document uses, and embeds only those characters of the DejaVu fonts in its style
 * sheet.
 */
public final class WebFonts {
    private final Map<FontFace, Set<Integer>> used = new EnumMap<>(FontFace.class);

    /** Records the text's characters, and returns the CSS class that selects its font. */
    public String classOf(Text text) {
        FontFace face = text.font().face();
        text.text().codePoints().forEach(used.computeIfAbsent(face, unused -> new TreeSet<>())::add);
        return KeyframeWriter.classOf(face);
    }

    /**
     * Returns the CSS rules for all text recorded so far. Programs that ignore embedded fonts fall back to fonts of
     * similar widths.
     */
    public String css() throws IOException {
        StringBuilder css = new StringBuilder();
        for (Map.Entry<FontFace, Set<Integer>> entry : used.entrySet()) {
            FontFace face = entry.getKey();
            boolean mono = face == FontFace.MONO || face == FontFace.MONO_BOLD;
            String font =
                    (face.isItalic() ? "font-style:italic;" : "") + "font-weight:" + (face.isBold() ? "bold" : "normal")
                            + ";font-family:" + (mono ? "'DejaVu Sans Mono'" : "'DejaVu Sans'");
            // A subset has no tables for joining letters, so Arabic is left to a font of the reader's own.
            Set<Integer> embedded = new TreeSet<>(entry.getValue());
            embedded.removeIf(UnicodeText::isArabicLetter);
            String file = Base64.getEncoder().encodeToString(Typeface.of(face).subset(embedded));
            css.append("@font-face{" + font + ";src:url(data:font/ttf;base64," + file + ")}\n");
            css.append("." + KeyframeWriter.classOf(face) + "{" + font
                    + (mono ? ",Menlo,monospace" : ",Verdana,sans-serif") + "}\n");
        }
        return css.toString();
    }
}
