package lexstep.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import lexstep.io.sheet.Workbook;
import lexstep.io.text.Bytes;
import lexstep.io.text.Decoder;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/**
 * A file or a pasted text that has been loaded and decoded, and can be read in more than one way. Every method throws
 * {@link CancellationException} if its thread is interrupted.
 */
public final class GraphText {
    private final String name;

    /** The sheets of a workbook, or else one page without a name. */
    private final List<Page> pages;

    /** One of a table's first rows, with its line counted from 1. */
    public record TableRow(int line, List<String> cells) {}

    private GraphText(String name, List<Page> pages) {
        this.name = name;
        this.pages = pages;
    }

    /** Loads a file. Without an encoding, it is found or guessed. */
    public static GraphText of(Path file, Optional<Charset> encoding) throws BadGraphException {
        if (Files.isDirectory(file)) {
            throw new BadGraphException(file.toString(), 0, "this is a folder, not a file");
        }
        return guarded(file.toString(), () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return decoded(file.toString(), Bytes.of(in, Files.size(file)), encoding);
            }
        });
    }

    /** Loads a stream to its end and leaves it open. The name is for messages, and its extension counts. */
    public static GraphText of(InputStream in, String name, Optional<Charset> encoding) throws BadGraphException {
        return guarded(name, () -> decoded(name, Bytes.of(in, 0), encoding));
    }

    /** Takes text that was pasted or typed. */
    public static GraphText of(String text) throws BadGraphException {
        String name = "The text";
        return guarded(name, () -> single(name, Decoder.ofUtf8(text.getBytes(StandardCharsets.UTF_8))));
    }

    /** Returns the same text with only these lines, which keep their numbers. In a workbook they are rows. */
    public GraphText only(LineRange lines) throws BadGraphException {
        List<Page> reaching = pages.stream()
                .filter(page -> page.text().lineAt(page.text().length()) >= lines.first())
                .toList();
        return guarded(
                name,
                () -> new GraphText(
                        name,
                        (reaching.isEmpty() ? pages : reaching)
                                .stream().map(page -> page.only(lines)).toList()));
    }

    /** Reads the graphs. Unless a format is forced, the extension and the content decide. */
    public GraphFile read(Optional<Format> format) throws BadGraphException {
        return read(text -> {
            try {
                return Readers.read(text, name, format);
            } catch (Malformed fault) {
                throw fault.asTypedIn(text);
            }
        });
    }

    /** Reads a table's rows as edges, taking each cell of the two columns as it stands. */
    public GraphFile read(EdgeColumns columns) throws BadGraphException {
        return read(text -> StatedTable.read(text, FileNames.extension(name), columns)
                .orElseGet(() -> new PlainText(text, "").read(columns)));
    }

    /** Returns the start of the text. In a workbook, that is the sheet with this title, or else the first. */
    public String excerpt(String title, int mostBytes) {
        return page(title).slice(0, mostBytes);
    }

    /** Returns the first rows of the text or the sheet as a table, or none if it is not one. */
    public List<TableRow> firstRows(String title) {
        try {
            return PlainText.firstRows(page(title), FileNames.extension(name));
        } catch (Malformed noTable) {
            return List.of();
        }
    }

    /** Tells whether the text is not Unicode, so that its code page had to be guessed. */
    public boolean isEncodingGuessed() {
        return !pages.get(0).text().notes().isEmpty();
    }

    private Text page(String title) {
        return pages.stream()
                .filter(page -> page.name().equals(title))
                .findFirst()
                .orElse(pages.get(0))
                .text();
    }

    private static GraphText decoded(String name, byte[] bytes, Optional<Charset> encoding) {
        return Workbook.sheets(bytes)
                .map(sheets -> new GraphText(name, SheetReader.pagesOf(sheets)))
                .orElseGet(() -> single(name, Decoder.decode(bytes, encoding)));
    }

    private static GraphText single(String name, Text text) {
        return new GraphText(name, List.of(new Page(text, Optional.empty())));
    }

    private GraphFile read(Function<Text, Reading> reader) throws BadGraphException {
        Text first = pages.get(0).text();
        return guarded(name, () -> new GraphFile(name, first, new SheetReader(reader).read(pages)));
    }

    private static <T> T guarded(String name, Work<T> work) throws BadGraphException {
        try {
            return work.run();
        } catch (Malformed fault) {
            throw new BadGraphException(name, fault.line(), fault.reason());
        } catch (ClosedByInterruptException interrupted) {
            throw new CancellationException();
        } catch (NoSuchFileException missing) {
            throw new BadGraphException(name, 0, "no such file");
        } catch (AccessDeniedException denied) {
            throw new BadGraphException(name, 0, "no permission to read it");
        } catch (IOException failure) {
            throw new BadGraphException(name, 0, "cannot be read: " + failure.getMessage());
        } catch (OutOfMemoryError full) {
            // All that was read is garbage by now, so the program can carry on.
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            throw new BadGraphException(
                    name, 0, "too large for the " + megabytes + " MB of memory that Java may use; raise it with -Xmx");
        }
    }

    private interface Work<T> {
        T run() throws IOException;
    }
}
