package lexstep.system;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;

/**
 * Copies a native library out of the jar. Loading a file that was cut short kills the process, so a file that is
 * already there is compared in full first.
 */
public final class NativeLibraryFiles {
    private NativeLibraryFiles() {}

    /** Makes the file equal to the resource. Another process sees the old file or the new one, but never a part. */
    public static void ensure(String resource, Path file) throws IOException {
        byte[] content;
        try (InputStream in = NativeLibraryFiles.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new FileNotFoundException(resource + " is missing from LexStep");
            }
            content = in.readAllBytes();
        }
        if (holds(file, content)) {
            return;
        }
        Path draft = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + "." + System.nanoTime());
        try {
            Files.createDirectories(draft.toAbsolutePath().getParent());
            Files.write(Files.createFile(draft), content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            // Windows refuses to replace a library that another LexStep has just unpacked and loaded.
            if (!holds(file, content)) {
                throw failure;
            }
        } finally {
            draft.toFile().delete();
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
    }
}
