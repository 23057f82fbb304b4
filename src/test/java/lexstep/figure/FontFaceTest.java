package lexstep.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import lexstep.support.BundledFiles;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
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
                double width = glyph == 0 ? 1 : advances.getAdvanceWidth(glyph) / em;
                return face.hasGlyph(character) != (glyph != 0) || face.width(Character.toString(character)) != width;
            });

            assertThat(wrong).isEmpty();
        }
    }
}
