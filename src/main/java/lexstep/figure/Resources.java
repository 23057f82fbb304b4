package lexstep.figure;

import lexstep.support.BundledFiles;

/** Reads files that ship with the program. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String path) {
        return BundledFiles.bytes(path);
    }
}
