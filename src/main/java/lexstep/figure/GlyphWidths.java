package lexstep.figure;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Looks up glyphs and their widths directly in the bytes of a bundled TrueType font. The FontBox library, which the
 * tests compare this class with, parses every table of a font first, and that would delay the opening of the window.
 */
final class GlyphWidths {
    /** The number of the glyph that a font shows for a character that it lacks. */
    static final int MISSING = 0;

    /** The number of the character map format that covers all of Unicode. */
    private static final int SEGMENTED_COVERAGE = 12;

    private static final int GROUP_BYTES = 12;

    /** The byte offset of the field "unitsPerEm" in the font's "head" table. */
    private static final int UNITS_PER_EM_IN_HEAD = 18;

    /** The byte offset of the field "numberOfHMetrics" in the font's "hhea" table. */
    private static final int WIDTH_COUNT_IN_HHEA = 34;

    private final ByteBuffer font;
    private final double unitsPerEm;
    private final int widthsOffset;
    private final int widthCount;
    private final int groupsOffset;
    private final int groupCount;

    /** The glyphs of the ASCII characters, which make up nearly all text that is measured. */
    private final int[] asciiGlyphs = new int[128];

    GlyphWidths(byte[] trueType) {
        font = ByteBuffer.wrap(trueType);
        unitsPerEm = font.getChar(tableOffset("head") + UNITS_PER_EM_IN_HEAD);
        widthsOffset = tableOffset("hmtx");
        widthCount = font.getChar(tableOffset("hhea") + WIDTH_COUNT_IN_HHEA);
        int map = characterMapOffset();
        groupCount = font.getInt(map + 12);
        groupsOffset = map + 16;
        Arrays.setAll(asciiGlyphs, this::search);
    }

    int glyph(int codePoint) {
        return codePoint < asciiGlyphs.length ? asciiGlyphs[codePoint] : search(codePoint);
    }

    /**
     * Finds a character's glyph by binary search. The character map is a sorted list of groups, each of three 4-byte
     * numbers: the first character of a range, its last character, and the glyph of the first character.
     */
    private int search(int codePoint) {
        int low = 0;
        int high = groupCount - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int group = groupsOffset + middle * GROUP_BYTES;
            if (codePoint < font.getInt(group)) {
                high = middle - 1;
            } else if (codePoint > font.getInt(group + 4)) {
                low = middle + 1;
            } else {
                return font.getInt(group + 8) + codePoint - font.getInt(group);
            }
        }
        return MISSING;
    }

    /** Returns the width at size 1. The last width that is listed holds for all later glyphs. */
    double width(int glyph) {
        return font.getChar(widthsOffset + 4 * Math.min(glyph, widthCount - 1)) / unitsPerEm;
    }

    private int characterMapOffset() {
        int maps = tableOffset("cmap");
        // The "cmap" table has the number of its maps at byte 2, and each map's offset at byte 8, 16, 24 and so on.
        for (int index = 0; index < font.getChar(maps + 2); index++) {
            int map = maps + font.getInt(maps + 8 + 8 * index);
            if (font.getChar(map) == SEGMENTED_COVERAGE) {
                return map;
            }
        }
        throw new IllegalStateException("The font has no map of all Unicode");
    }

    private int tableOffset(String tag) {
        int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
        // The file has the number of its tables at byte 4. From byte 12 on, each table has an entry of 16 bytes, which
        // starts with the table's name and has its offset at byte 8.
        for (int index = 0; index < font.getChar(4); index++) {
            int entry = 12 + 16 * index;
            if (font.getInt(entry) == wanted) {
                return font.getInt(entry + 8);
            }
        }
        throw new IllegalStateException("The font has no table " + tag);
    }
}
