package lexstep.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Reads the files that ship inside the program. This is the only way in which anything reaches the core from outside,
 * and the core reads three kinds of file: the fonts, {@code css/palette.css} and the sources in {@code kernels/}. A
 * build for a platform without a class path has only this class to provide for.
 */
public final class BundledFiles {
    private BundledFiles() {}

    /** Returns the content of a file, given its absolute path on the class path. */
    public static byte[] bytes(String path) {
        try (InputStream in = BundledFiles.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException(path + " is missing from the class path");
            }
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Returns the content of a file that is written in UTF-8. */
    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }
}
