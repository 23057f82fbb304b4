package lexstep.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import lexstep.export.draw.Pdf;
import lexstep.export.draw.PixelCanvas;
import lexstep.export.draw.Png;
import lexstep.export.draw.Svg;
import lexstep.figure.Figure;
import lexstep.io.AtomicFile;

/** Turns a single figure into a file or into pixels. */
public final class Pictures {
    private Pictures() {}

    /** Tells whether the name ends in .png, .svg or .pdf. */
    public static boolean canWrite(Path file) {
        return ExportFormat.ofExtension(file)
                .filter(format ->
                        format == ExportFormat.PNG || format == ExportFormat.SVG || format == ExportFormat.PDF)
                .isPresent();
    }

    /**
     * Writes the figure as SVG or PDF if the file has that extension, and otherwise as PNG. An existing file is
     * replaced only when the new one is complete.
     */
    public static void write(Figure figure, String title, Path file) throws IOException {
        Optional<ExportFormat> format = ExportFormat.ofExtension(file);
        AtomicFile.write(file, out -> {
            switch (format.orElse(ExportFormat.PNG)) {
                case SVG -> Svg.write(figure, title, out);
                case PDF -> writePdf(figure, title, out);
                default -> Png.write(figure, out);
            }
        });
    }

    /** Returns the figure's pixels, row by row, as 0xAARRGGBB. */
    static int[] pixels(Figure figure) {
        return pixels(figure, figure.width(), figure.height());
    }

    /** Returns the pixels of the figure scaled to the given size, which must have the figure's proportions. */
    public static int[] pixels(Figure figure, int width, int height) {
        return new PixelCanvas(width, height, !figure.background().isVisible()).paint(figure, 0);
    }

    private static void writePdf(Figure figure, String title, OutputStream out) throws IOException {
        try (Pdf pdf = new Pdf(title, PictureSize.SLIDE.pointsPerPixel())) {
            pdf.add(figure);
            pdf.save(out);
        }
    }
}
