package lexstep.support;

import java.nio.charset.StandardCharsets;
import org.teavm.jso.JSBody;

/**
 * Stands in for the class of the same name when the core is compiled for a browser, which has no class path. It asks
 * the page for the files, through the function {@code bundledFile} in {@code practice.js}.
 */
public final class BundledFiles {
    private BundledFiles() {}

    /** Returns the content of a file, given the path that it has on the desktop's class path. */
    @JSBody(params = "path", script = "return bundledFile(path);")
    public static native byte[] bytes(String path);

    /** Returns the content of a file that is written in UTF-8. */
    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }
}
