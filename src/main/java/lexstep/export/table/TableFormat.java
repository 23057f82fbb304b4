package lexstep.export.table;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that a trace table can be. The file's extension chooses one. */
public enum TableFormat {
    PDF("PDF", "pdf"),
    LATEX("LaTeX", "tex"),
    MARKDOWN("Markdown", "md"),
    CSV("CSV", "csv");

    private final String title;
    private final String extension;

    TableFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public static Optional<TableFormat> ofExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    /** Returns the extension, without the dot. */
    public String extension() {
        return extension;
    }
}
