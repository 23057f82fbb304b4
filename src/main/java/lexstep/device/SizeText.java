package lexstep.device;

import java.util.Locale;

/** Sizes as they are written in a sentence. */
public final class SizeText {
    private static final long MEGABYTE = 1 << 20;
    private static final long GIGABYTE = 1 << 30;

    private SizeText() {}

    /** Returns, say, "668 MB" or "2.6 GB". */
    public static String ofBytes(long bytes) {
        return bytes < GIGABYTE
                ? String.format(Locale.ROOT, "%.0f MB", Math.ceil((double) bytes / MEGABYTE))
                : String.format(Locale.ROOT, "%,.1f GB", (double) bytes / GIGABYTE);
    }

    /** Returns, say, "10,000 vertices". */
    public static String ofGraph(int n) {
        return n == 1 ? "1 vertex" : String.format(Locale.ROOT, "%,d vertices", n);
    }
}
