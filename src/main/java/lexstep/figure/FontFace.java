package lexstep.figure;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lexstep.support.BundledFiles;
import lexstep.support.UnicodeText;

/** The typefaces that ship with LexStep, so that text has the same width on every machine and in every format. */
public enum FontFace {
    SANS("DejaVuSans"),
    BOLD("DejaVuSans-Bold"),
    MONO("DejaVuSansMono"),
    MONO_BOLD("DejaVuSansMono-Bold"),
    ITALIC("DejaVuSans-Oblique"),
    BOLD_ITALIC("DejaVuSans-BoldOblique");

    private static final Map<FontFace, GlyphWidths> METRICS = new ConcurrentHashMap<>();

    private final String file;

    FontFace(String file) {
        this.file = file;
    }

    /** Returns the TrueType file's path on the class path. */
    public String resource() {
        return "/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
    }

    public boolean isBold() {
        return this == BOLD || this == MONO_BOLD || this == BOLD_ITALIC;
    }

    public boolean isItalic() {
        return this == ITALIC || this == BOLD_ITALIC;
    }

    public Font at(double size) {
        return new Font(this, size);
    }

    public boolean hasGlyph(int codePoint) {
        return metrics().glyph(codePoint) != GlyphWidths.MISSING;
    }

    /** Returns the width at size 1, without kerning or ligatures. The width of a glyph that the face lacks is estimated. */
    double width(String text) {
        GlyphWidths metrics = metrics();
        double width = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int character = text.codePointAt(index);
            int glyph = metrics.glyph(character);
            if (glyph == GlyphWidths.MISSING) {
                width += EstimatedWidths.of(character, isBold());
            } else {
                width += metrics.width(glyph)
                        * (UnicodeText.isArabicLetter(character) ? EstimatedWidths.JOINED_SHARE : 1);
            }
        }
        return width;
    }

    private GlyphWidths metrics() {
        return METRICS.computeIfAbsent(this, face -> new GlyphWidths(BundledFiles.bytes(face.resource())));
    }
}
