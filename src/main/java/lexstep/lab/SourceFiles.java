package lexstep.lab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import lexstep.io.AtomicFile;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;

/** Reads and writes kernel sources and exercises. Failures are {@link IOException}s with a message for the user. */
public final class SourceFiles {
    public static final String EXTENSION = ".cu";

    /** No character takes more than four bytes. */
    private static final int MOST_BYTES = 4 * KernelProgram.LONGEST_SOURCE;

    private SourceFiles() {}

    /** Returns a file's text, with line feeds. */
    public static String read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException failure) {
            String cause = Files.isDirectory(file)
                    ? "it is a folder"
                    : Files.exists(file) ? "it cannot be opened" : "there is no such file";
            throw new IOException("cannot read " + file + ": " + cause, failure);
        }
        if (bytes.length > MOST_BYTES) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "cannot read %s: a source may have at most %,d characters",
                    file,
                    KernelProgram.LONGEST_SOURCE));
        }
        return decoded(bytes).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
    }

    /** Decodes UTF-8, and what editors on Windows also save: UTF-16 with a byte order mark, or the Western code page. */
    private static String decoded(byte[] bytes) {
        if (bytes.length >= 2
                && Set.of(0xFFFE, 0xFEFF).contains((int) ByteBuffer.wrap(bytes).getChar())) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException other) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    public static void write(String source, Path file) throws IOException {
        AtomicFile.write(file, out -> out.write(source.getBytes(StandardCharsets.UTF_8)));
    }

    /** Compiles a source for a run, and returns its first mistake together with the place, if it has one. */
    public static Optional<String> firstMistake(String source) {
        try {
            KernelProgram.toRun(source);
            return Optional.empty();
        } catch (SourceError error) {
            return Optional.of(error.located());
        }
    }
}
