package lexstep.export.draw;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntFunction;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import lexstep.figure.Figure;
import lexstep.figure.Shape.Raster;

/**
 * Writes PNG files. ImageIO is not used, because it tries five filters on every row. A slide is mostly flat colour, for
 * which storing the difference from the row above is enough, and several times faster.
 */
public final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int HEADER_BYTES = 13;
    private static final byte BITS_PER_CHANNEL = 8;
    private static final byte TRUE_COLOUR = 2;
    private static final byte TRUE_COLOUR_WITH_ALPHA = 6;
    private static final byte FILTER_UP = 2;
    private static final int ZLIB_HEADER = 0x785E;
    private static final int COMPRESSION_LEVEL = 2;

    /**
     * A figure with more pixels than this is painted in horizontal bands, so that memory does not grow with its size.
     */
    private static final int BAND_PIXELS = 1 << 22;

    /**
     * Each thread reuses its canvas, because a new one of several megabytes for each picture would keep the garbage
     * collector busy.
     */
    private static final ThreadLocal<SoftReference<PixelCanvas>> LAST_BAND =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    private Png() {}

    /** Paints the figure and writes it. A figure without a background becomes a transparent picture. */
    public static void write(Figure figure, OutputStream out) throws IOException {
        int bandRows = Math.min(figure.height(), Math.max(1, BAND_PIXELS / figure.width()));
        boolean transparent = !figure.background().isVisible();
        PixelCanvas band = band(figure.width(), bandRows, transparent);
        write(figure.width(), figure.height(), transparent, top -> band.paint(figure, top), out);
    }

    /** Returns the raster as a URL that holds its own PNG file. */
    public static String dataUrl(Raster raster) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write(raster.columns(), raster.rows(), false, top -> raster.pixels().toArray(), file);
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(file.toByteArray());
    }

    private static PixelCanvas band(int width, int rows, boolean transparent) {
        PixelCanvas band = LAST_BAND.get().get();
        if (band == null || !band.suits(width, rows, transparent)) {
            band = new PixelCanvas(width, rows, transparent);
            LAST_BAND.set(new SoftReference<>(band));
        }
        return band;
    }

    private static void write(int width, int height, boolean transparent, IntFunction<int[]> bands, OutputStream out)
            throws IOException {
        DataOutputStream file = new DataOutputStream(out);
        file.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES)
                .putInt(width)
                .putInt(height)
                .put(BITS_PER_CHANNEL)
                .put(transparent ? TRUE_COLOUR_WITH_ALPHA : TRUE_COLOUR);
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", compress(width, height, transparent ? 4 : 3, bands));
        chunk(file, "IEND", new byte[0]);
    }

    private static byte[] compress(int width, int height, int channels, IntFunction<int[]> bands) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(1 << 19);
        // Java sums the bytes far faster than zlib does, so zlib's header and checksum are written here.
        DataOutputStream wrapper = new DataOutputStream(packed);
        wrapper.writeShort(ZLIB_HEADER);
        Adler32 sum = new Adler32();
        Deflater deflater = new Deflater(COMPRESSION_LEVEL, true);
        try (OutputStream rows = new CheckedOutputStream(new DeflaterOutputStream(packed, deflater, 1 << 14), sum)) {
            int[] above = new int[width];
            byte[] row = new byte[1 + channels * width];
            int y = 0;
            while (y < height) {
                int[] band = bands.apply(y);
                for (int start = 0; start < band.length && y < height; start += width, y++) {
                    filterRow(band, start, above, row);
                    rows.write(row);
                }
            }
        } finally {
            deflater.end();
        }
        wrapper.writeInt((int) sum.getValue());
        return packed.toByteArray();
    }

    private static void filterRow(int[] band, int start, int[] above, byte[] row) {
        Arrays.fill(row, (byte) 0);
        row[0] = FILTER_UP;
        int width = above.length;
        int channels = (row.length - 1) / width;
        int x = 0;
        while (x < width) {
            int alike = Arrays.mismatch(band, start + x, start + width, above, x, width);
            for (x = alike < 0 ? width : x + alike; x < width && band[start + x] != above[x]; x++) {
                int pixel = band[start + x];
                row[channels * x + 1] = (byte) ((pixel >> 16) - (above[x] >> 16));
                row[channels * x + 2] = (byte) ((pixel >> 8) - (above[x] >> 8));
                row[channels * x + 3] = (byte) (pixel - above[x]);
                if (channels == 4) {
                    row[channels * x + 4] = (byte) ((pixel >> 24) - (above[x] >> 24));
                }
                above[x] = pixel;
            }
        }
    }

    private static void chunk(DataOutputStream file, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        file.writeInt(data.length);
        file.write(name);
        file.write(data);
        file.writeInt((int) check.getValue());
    }
}
