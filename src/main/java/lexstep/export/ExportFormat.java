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
    PPTX("pptx"),
    TIKZ("tex"),
    GIF("gif"),
    HTML("html"),
    WORKSHEET("pdf"),
    /** The trace table, which the extension of its file can also make LaTeX, Markdown or CSV. */
    TABLE("pdf"),
    /** The page on which students run the searches themselves. */
    PRACTICE("html");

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
            case PNG, SVG, PDF, PPTX, TIKZ -> PictureSize.SLIDE;
            case GIF -> PictureSize.SMALL;
            case HTML, PRACTICE -> PictureSize.WEB;
            case WORKSHEET, TABLE -> PictureSize.A4;
        };
    }

    /** Tells whether it writes a file for each step, not one for all. */
    public boolean isFilePerStep() {
        return this == PNG || this == SVG || this == TIKZ;
    }

    /** Tells whether it lays out a whole run as tables on paper, and has no picture for each step. */
    public boolean isHandout() {
        return this == WORKSHEET || this == TABLE;
    }

    /** Tells whether its pictures can be {@link BareFigures bare}. */
    public boolean canBeBare() {
        return isFilePerStep() || this == PDF || this == PPTX;
    }

    /** Tells whether it puts a title of its own above each bare picture, as PowerPoint and Beamer do. */
    boolean hasSlideTitles() {
        return this == PPTX || this == TIKZ;
    }

    /** Tells whether a lecture can be exported in this format, and not only a single run. */
    public boolean takesLecture() {
        return !isHandout();
    }
}
