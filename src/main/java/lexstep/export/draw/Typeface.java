package lexstep.export.draw;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lexstep.figure.FontFace;
import lexstep.support.BundledFiles;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** The font file of a {@link FontFace}. Reading it here, not through the system, gives the same letters everywhere. */
final class Typeface {
    private static final Map<FontFace, Typeface> OPEN = new ConcurrentHashMap<>();

    /**
     * The TrueType tables that a browser requires. Kerning and ligatures are left out, because figures are measured
     * without them.
     */
    private static final List<String> WEB_TABLES = List.of(
            "cmap", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "OS/2", "post", "prep");

    private static final List<String> WIDTH_TABLES = List.of("cmap", "head", "hhea", "hmtx");

    private final FontFace face;
    private final TrueTypeFont font;
    private @Nullable Font forShaping;
    private final Map<Integer, Path2D> outlines = new HashMap<>();

    private Typeface(FontFace face) {
        this.face = face;
        font = read(face);
    }

    static Typeface of(FontFace face) {
        return OPEN.computeIfAbsent(face, Typeface::new);
    }

    /** Returns a copy of the font for one thread's use. */
    static TrueTypeFont read(FontFace face) {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(BundledFiles.bytes(face.resource())));
            font.setEnableGsub(false);
            return font;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Returns a character's outline at size 1, with y growing downwards; an empty box if the font lacks it. */
    synchronized Path2D outline(int codePoint) {
        return outlines.computeIfAbsent(codePoint, this::readOutline);
    }

    /** Returns the font as Java2D needs it to join letters and to set them from right to left. */
    synchronized Font forShaping() {
        if (forShaping == null) {
            try {
                forShaping = Font.createFont(
                        Font.TRUETYPE_FONT, new ByteArrayInputStream(BundledFiles.bytes(face.resource())));
            } catch (IOException | FontFormatException unreadable) {
                throw new IllegalStateException(unreadable);
            }
        }
        return forShaping;
    }

    /** Returns a TrueType file with only the given characters. */
    synchronized byte[] subset(Set<Integer> codePoints) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(font, WEB_TABLES);
        // The subsetter can write only a 16-bit character map, and none that is empty.
        codePoints.stream().filter(Character::isBmpCodePoint).forEach(subsetter::add);
        subsetter.add(' ');
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        subsetter.writeToStream(file);
        return file.toByteArray();
    }

    /** Returns a TrueType file with only the tables that text is measured by. Its checksums are left at 0. */
    synchronized byte[] widthsOnly() throws IOException {
        // The number of tables stands at byte 4 of a header of 12 bytes. Each table's entry then has its name, its
        // checksum, its offset and its length.
        ByteBuffer directory = ByteBuffer.allocate(12 + 16 * WIDTH_TABLES.size());
        directory.putShort(4, (short) WIDTH_TABLES.size()).position(12);
        ByteArrayOutputStream tables = new ByteArrayOutputStream();
        for (String name : WIDTH_TABLES) {
            byte[] table =
                    font.getTableBytes(Objects.requireNonNull(font.getTableMap().get(name)));
            directory.put(name.getBytes(StandardCharsets.US_ASCII)).putInt(0);
            directory.putInt(directory.capacity() + tables.size()).putInt(table.length);
            tables.write(table);
        }
        return ByteBuffer.allocate(directory.capacity() + tables.size())
                .put(directory.array())
                .put(tables.toByteArray())
                .array();
    }

    private Path2D readOutline(int codePoint) {
        try {
            GlyphData glyph =
                    font.getGlyph().getGlyph(font.getUnicodeCmapLookup().getGlyphId(codePoint));
            double unit = 1.0 / font.getUnitsPerEm();
            return glyph == null
                    ? new Path2D.Double()
                    : new Path2D.Double(glyph.getPath(), AffineTransform.getScaleInstance(unit, -unit));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
