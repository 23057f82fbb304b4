package lexstep.io.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import lexstep.support.Cancellation;

/** Loads a whole stream, since telling a format can take more than one pass over it. */
public final class Bytes {
    private static final int LARGEST = Integer.MAX_VALUE - 16;
    /** A larger read would make a file channel allocate a native buffer of the same size. */
    private static final int CHUNK = 1 << 18;

    private Bytes() {}

    /** Returns the stream's bytes, unpacked if they are gzipped. The expected size is 0 if it is unknown. */
    public static byte[] of(InputStream in, long expectedSize) throws IOException {
        byte[] bytes = load(in, expectedSize);
        if (!startsWith(bytes, 0x1F, 0x8B)) {
            return bytes;
        }
        try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes), CHUNK)) {
            return load(unpacked, 0);
        } catch (EOFException | ZipException broken) {
            throw new Malformed(0, "the gzip data is truncated or damaged");
        }
    }

    public static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static byte[] load(InputStream in, long expectedSize) throws IOException {
        byte[] bytes = new byte[allowed(expectedSize)];
        int size = 0;
        while (true) {
            Cancellation.check();
            if (size == bytes.length) {
                int next = in.read();
                if (next < 0) {
                    return bytes;
                }
                bytes = Arrays.copyOf(bytes, (int) Math.min(LARGEST, allowed(size + 1L) * 3L / 2 + 4096));
                bytes[size++] = (byte) next;
            }
            int count = in.read(bytes, size, Math.min(CHUNK, bytes.length - size));
            if (count < 0) {
                return Arrays.copyOf(bytes, size);
            }
            size += count;
        }
    }

    /** Returns a size that is within the limit for a text. */
    public static int allowed(long size) {
        if (size > LARGEST) {
            throw new Malformed(0, "too large: the limit is 2 GB of text");
        }
        return (int) size;
    }
}
