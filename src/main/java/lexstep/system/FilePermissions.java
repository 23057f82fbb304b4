package lexstep.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Keeps a private file private when it is replaced. */
public final class FilePermissions {
    private FilePermissions() {}

    /** Gives a draft, before anything is written to it, the permissions of the file that it will replace, if any. */
    public static void keep(Path file, Path draft) throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (old != null && Files.exists(file)) {
            Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
    }
}
