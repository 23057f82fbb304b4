package lexstep.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A file that this window has opened or saved, with a checksum of what it held then. The checksum tells whether another
 * window or program has changed the file since. A file's time would not do: programs that synchronise folders change
 * the time of unchanged files, and a USB stick records it only to two seconds.
 */
public final class TrackedFile {
    /** Stands for the checksum of a file that cannot be read. No real checksum is negative. */
    private static final long UNREADABLE = -1;

    private final Path path;

    /** The checksum is absent if the user has agreed to replace whatever the file holds. */
    private OptionalLong checksumLastSeen;

    /** Writes the user's work to a file, whole or not at all, as {@link lexstep.io.AtomicFile} does. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Path file) throws IOException;
    }

    private TrackedFile(Path path, OptionalLong checksumLastSeen) {
        this.path = path;
        this.checksumLastSeen = checksumLastSeen;
    }

    /** Notes what a file holds now. Call it just before reading the file, and not on the UI thread. */
    public static TrackedFile aboutToRead(Path path) {
        return new TrackedFile(path, OptionalLong.of(checksumOf(path)));
    }

    /** Returns a file that the user has chosen to save to. The first save replaces whatever it holds. */
    public static TrackedFile chosenForSaving(Path path) {
        return new TrackedFile(path, OptionalLong.empty());
    }

    public Path path() {
        return path;
    }

    /** Writes the file and returns true, unless someone else has changed it. A deleted file is written again. */
    public synchronized boolean saveIfUnchanged(Contents contents) throws IOException {
        boolean changed = checksumLastSeen.isPresent()
                && Files.isRegularFile(path)
                && checksumOf(path) != checksumLastSeen.getAsLong();
        if (!changed) {
            overwrite(contents);
        }
        return !changed;
    }

    /** Writes the file, whatever it holds. */
    public synchronized void overwrite(Contents contents) throws IOException {
        contents.writeTo(path);
        checksumLastSeen = OptionalLong.of(checksumOf(path));
    }

    /**
     * Returns the first unused name beside this file: {@code week6 (2).lexstep.json} for {@code week6.lexstep.json}.
     *
     * @param extension how such a file's name ends, with its first dot
     */
    public Path unusedNameBeside(String extension) {
        String name = path.getFileName().toString();
        int extensionStart = name.length() - extension.length();
        int stemEnd = name.regionMatches(true, extensionStart, extension, 0, extension.length())
                ? extensionStart
                : name.length();
        String stem = name.substring(0, stemEnd).replaceFirst(" \\(\\d{1,2}\\)$", "");
        for (int number = 2; ; number++) {
            Path candidate = path.resolveSibling(stem + " (" + number + ")" + name.substring(stemEnd));
            if (!Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)) {
                return candidate;
            }
        }
    }

    private static long checksumOf(Path path) {
        // Reading a pipe would use up its contents.
        if (!Files.isRegularFile(path)) {
            return UNREADABLE;
        }
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(path), checksum)) {
            in.transferTo(OutputStream.nullOutputStream());
            return checksum.getValue();
        } catch (IOException unreadable) {
            return UNREADABLE;
        }
    }
}
