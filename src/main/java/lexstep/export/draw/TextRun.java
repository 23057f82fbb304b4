package lexstep.export.draw;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import lexstep.figure.FontFace;
import lexstep.figure.Shape.Text;
import lexstep.support.UnicodeText;

/**
 * A part of a line of text that is either all written as real text or all drawn as outlines. Outlines are for
 * characters that the file format cannot write in a font.
 *
 * @param offset its distance from the start of the line, at font size 1
 * @param typeset whether the format can write it as real text
 */
public record TextRun(String text, FontFace face, double offset, boolean typeset) {
    private static final int PROBE_SIZE = 100;
    private static final int COORDINATE_PAIRS_PER_LETTER = 40;

    /**
     * Splits a line into runs of characters that a format can and cannot write as text. Spaces join the run before
     * them.
     */
    public static List<TextRun> split(Text line, IntPredicate settable) {
        return split(line.text(), line.font().face(), settable);
    }

    /** Tells whether some letter is drawn as an empty box, because neither the bundled font nor the system has it. */
    public static boolean hasMissingLetters(String text) {
        int[] foreign = text.codePoints()
                .filter(c -> Character.isLetter(c) && !FontFace.SANS.hasGlyph(c))
                .toArray();
        try {
            return Arrays.stream(foreign)
                    .anyMatch(c -> !new Font(Font.SANS_SERIF, Font.PLAIN, PROBE_SIZE).canDisplay(c));
        } catch (RuntimeException | InternalError | LinkageError noSystemFonts) {
            return true;
        }
    }

    /** Tells whether the face has the character, and it needs no shaping from right to left. */
    static boolean isSimple(FontFace face, int codePoint) {
        char[] chars = Character.toChars(codePoint);
        return face.hasGlyph(codePoint) && !Bidi.requiresBidi(chars, 0, chars.length);
    }

    /** Returns the width at size 1. */
    public double width() {
        return face.at(1).width(text);
    }

    /** Returns the text in the hexadecimal digits of a PDF string. */
    public String utf16() {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE));
    }

    /** Returns the outline at size 1, starting at the origin, with y growing downwards. */
    public Path2D outline() {
        Path2D path = emptyPath();
        for (TextRun part : split(text, face, c -> isSimple(face, c))) {
            Path2D drawn = part.typeset ? part.bundledFontOutline() : part.foreignOutline();
            path.append(drawn.getPathIterator(AffineTransform.getTranslateInstance(part.offset, 0)), false);
        }
        return path;
    }

    private static List<TextRun> split(String text, FontFace face, IntPredicate settable) {
        List<TextRun> parts = new ArrayList<>();
        double offset = 0;
        int start = 0;
        while (start < text.length()) {
            boolean typeset = settable.test(text.codePointAt(start));
            int end = start;
            while (end < text.length()
                    && (text.charAt(end) == ' ' || settable.test(text.codePointAt(end)) == typeset)) {
                end = text.offsetByCodePoints(end, 1);
            }
            TextRun part = new TextRun(text.substring(start, end), face, offset, typeset);
            parts.add(part);
            offset += part.width();
            start = end;
        }
        return parts;
    }

    /** Returns the outline of text that the bundled fonts cannot simply set letter by letter. */
    private Path2D foreignOutline() {
        String withStandIns = EmojiStandIns.replace(text, face);
        if (withStandIns.equals(text) || systemDrawsEveryEmoji()) {
            return systemFontOutline().orElseGet(this::bundledFontOutline);
        }
        TextRun letters = new TextRun(withStandIns, face, 0, false);
        double squeeze = Math.min(1, width() / letters.width());
        return new Path2D.Double(
                letters.outline(), new AffineTransform(squeeze, 0, 0, 1, (width() - squeeze * letters.width()) / 2, 0));
    }

    /** Tells whether the system has the emoji in a font with outlines, as Windows does. */
    private boolean systemDrawsEveryEmoji() {
        return text.codePoints()
                .filter(c -> EmojiStandIns.isMissing(c, face) && !UnicodeText.staysWithPrevious(c))
                .allMatch(c -> new TextRun(Character.toString(c), face, 0, false)
                        .systemFontOutline()
                        .filter(outline -> !outline.getBounds2D().isEmpty())
                        .isPresent());
    }

    private Path2D emptyPath() {
        return new Path2D.Double(Path2D.WIND_NON_ZERO, COORDINATE_PAIRS_PER_LETTER * text.length());
    }

    private Path2D bundledFontOutline() {
        Path2D path = emptyPath();
        double x = 0;
        for (int c : text.codePoints().toArray()) {
            Typeface typeface = Typeface.of(face.hasGlyph(c) ? face : FontFace.SANS);
            // The empty box for a missing vowel sign would cover the letter beside it.
            if (face.hasGlyph(c) || !UnicodeText.staysWithPrevious(c)) {
                path.append(typeface.outline(c).getPathIterator(AffineTransform.getTranslateInstance(x, 0)), false);
            }
            x += face.at(1).width(Character.toString(c));
        }
        return path;
    }

    /**
     * Returns the outline in a font of the system, for scripts that the bundled fonts cannot show. It is squeezed, if
     * need be, into the width that the figure has reserved for it.
     */
    private Optional<Path2D> systemFontOutline() {
        String word = text.stripTrailing();
        try {
            Optional<Font> font = shapingFont(word);
            if (font.isEmpty()) {
                return Optional.empty();
            }
            TextLayout layout = new TextLayout(word, font.get(), new FontRenderContext(null, true, true));
            double availableWidth = face.at(1).width(word);
            double scale = Math.min(1.0 / PROBE_SIZE, availableWidth / Math.max(1, layout.getAdvance()));
            double margin = (availableWidth - scale * layout.getAdvance()) / 2;
            AffineTransform fit = new AffineTransform(scale, 0, 0, 1.0 / PROBE_SIZE, margin, 0);
            return Optional.of(new Path2D.Double(layout.getOutline(null), fit));
        } catch (RuntimeException | InternalError | LinkageError noSystemFonts) {
            return Optional.empty();
        }
    }

    /** Without a system font for Hebrew or Arabic, the bundled one is shaped, or the letters would run backwards. */
    private Optional<Font> shapingFont(String word) {
        Font system = new Font(Font.SANS_SERIF, face.isBold() ? Font.BOLD : Font.PLAIN, PROBE_SIZE);
        if (word.codePoints().anyMatch(c -> c != ' ' && system.canDisplay(c))) {
            return Optional.of(system);
        }
        if (word.codePoints().anyMatch(c -> c != ' ' && FontFace.SANS.hasGlyph(c))) {
            return Optional.of(Typeface.of(FontFace.SANS).forShaping().deriveFont(system.getStyle(), PROBE_SIZE));
        }
        return Optional.empty();
    }
}
