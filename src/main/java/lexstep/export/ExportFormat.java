package lexstep.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a run can be exported as. */
public enum ExportFormat {
    PNG("png"),
    SVG("svg"),
    PDF("pdf"),
    TIKZ("tex"),
    GIF("gif"),
    HTML("html"),
    WORKSHEET("pdf");

    private final String extension;

    ExportFormat(String extension) {
        this.extension = extension;
    }

    /** Returns the format that a file's extension stands for, if there is one. */
    public static Optional<ExportFormat> ofExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension) || (format == TIKZ && name.endsWith(".tikz")))
                .findFirst();
    }

    /** Returns the name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the extension of its files, without the dot. */
    public String extension() {
        return extension;
    }

    /** Returns the size to use if none is asked for. */
    public PictureSize usualSize() {
        return switch (this) {
            case PNG, SVG, PDF, TIKZ -> PictureSize.SLIDE;
            case GIF -> PictureSize.SMALL;
            case HTML -> PictureSize.WEB;
            case WORKSHEET -> PictureSize.A4;
        };
    }

    /** Tells whether it writes a file for each step, not one for all. */
    public boolean isFilePerStep() {
        return this == PNG || this == SVG || this == TIKZ;
    }

    /** Tells whether a lecture can be exported in this format, and not only a single run. */
    public boolean takesLecture() {
        return this != WORKSHEET;
    }
}
