package lexstep.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import lexstep.support.BundledFiles;
import lexstep.support.UnicodeText;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FontFaceTest {
    private static final int FIRST_TWO_PLANES = 0x20000;

    @ParameterizedTest
    @EnumSource
    void everyCharacterIsAsWideAsFontBoxSays(FontFace face) throws IOException {
        try (TrueTypeFont font =
                new TTFParser().parse(new RandomAccessReadBuffer(BundledFiles.bytes(face.resource())))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            HorizontalMetricsTable advances = font.getHorizontalMetrics();
            double em = font.getUnitsPerEm();

            IntStream wrong = IntStream.range(0, FIRST_TWO_PLANES).filter(character -> {
                int glyph = glyphs.getGlyphId(character);
                boolean isEstimated = glyph == 0 || UnicodeText.isArabicLetter(character);
                double width = advances.getAdvanceWidth(glyph) / em;
                return face.hasGlyph(character) != (glyph != 0)
                        || (!isEstimated && face.width(Character.toString(character)) != width);
            });

            assertThat(wrong).isEmpty();
        }
    }

    /** The widths are those that Java2D gives for Noto Sans Devanagari and Thai, and for DejaVu Sans with joined Arabic. */
    @ParameterizedTest
    @CsvSource({
        "दिल्ली, 2.17",
        "कोलकाता, 3.55",
        "भारत, 1.94",
        "กรุงเทพ, 3.22",
        "เชียงใหม่, 3.47",
        "القاهرة, 3.00",
        "بغداد, 2.01"
    })
    void theEstimateForAShapedWordIsCloseToItsWidth(String word, double width) {
        assertThat(FontFace.SANS.width(word)).isCloseTo(width, Percentage.withPercentage(16));
    }
}
