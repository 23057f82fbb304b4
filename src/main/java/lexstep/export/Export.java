package lexstep.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import lexstep.export.draw.Pdf;
import lexstep.export.worksheet.Pages;
import lexstep.export.worksheet.Worksheet;
import lexstep.figure.Figure;
import lexstep.figure.slide.Slide;
import lexstep.lesson.Lesson;
import lexstep.support.Cancellation;
import lexstep.trace.Step;
import lexstep.trace.Trace;

/** Exports one run in one format. The command line and the window both use it. */
public final class Export {
    /** A worksheet has 96 pixels to the inch, as a web page has, and PDF has 72 points to the inch. */
    private static final double POINTS_PER_PAPER_PIXEL = 0.75;

    private static final List<Worksheet.Part> PARTS = List.of(Worksheet.Part.values());

    private final StepsToExport steps;
    private final ExportRequest request;

    /** Takes a lesson whose graph has positions, and its trace. The caller must close the trace. */
    public Export(Lesson lesson, Trace trace, ExportRequest request) {
        this.steps = new StepsToExport(lesson, trace, request);
        this.request = request;
    }

    public ExportRequest request() {
        return request;
    }

    /** Works out the files that an export to the path would write. */
    public Destination to(Path path) {
        return new Destination(path, request, steps.trace().outline());
    }

    /** Returns how many different previews there are. */
    public int previews() {
        return request.format() == ExportFormat.WORKSHEET ? PARTS.size() : steps.size();
    }

    /** Returns what a preview shows, such as "Step 7". */
    public String previewTitle(int index) {
        return request.format() == ExportFormat.WORKSHEET
                ? PARTS.get(index).title()
                : "Step " + request.steps().get(index);
    }

    /**
     * Draws one of the chosen steps. For a worksheet, it draws the first page of the questions or of the answer key.
     * This can block while the step is computed.
     */
    public Figure preview(int index) {
        return switch (request.format()) {
            case WORKSHEET -> worksheet().pages(PARTS.get(index)).next();
            case HTML -> new WebPage(steps).slide().still(steps.step(index));
            default -> steps.slide().still(steps.step(index));
        };
    }

    /**
     * Writes the files. If the export stops early, the new files that were finished stay, and no existing file has been
     * changed.
     *
     * @param replace whether files that exist may be replaced
     * @param progress is told how many of the request's steps are done
     * @throws BadExportException if a file is in the way or cannot be written
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void write(Destination destination, boolean replace, IntConsumer progress) {
        List<Path> inTheWay = destination.inTheWay();
        if (!replace && !inTheWay.isEmpty()) {
            throw new BadExportException(inTheWay.get(0) + " exists already");
        }
        Path path = destination.path();
        try (OutputFiles output = new OutputFiles(replace)) {
            switch (request.format()) {
                case PNG, SVG, TIKZ -> new StepFiles(steps).write(destination, output, progress);
                case PDF -> output.write(path, out -> writePdfSlides(out, progress));
                case GIF -> output.write(path, out -> GifAnimation.write(steps, out, progress));
                case HTML -> output.write(path, out -> new WebPage(steps).write(out, progress));
                case WORKSHEET -> writeWorksheet(destination, output, progress);
            }
            Cancellation.check();
            output.commit();
        } catch (IOException failed) {
            Cancellation.check();
            throw new BadExportException("cannot write " + path + ": " + reason(failed), failed);
        }
    }

    private void writePdfSlides(OutputStream out, IntConsumer progress) throws IOException {
        Slide slide = steps.slide();
        try (Pdf pdf = new Pdf(steps.title(), Pictures.POINTS_PER_PIXEL)) {
            String stageTitle = "";
            for (int index = 0; index < steps.size(); index++) {
                Step step = steps.step(index);
                pdf.add(slide.still(step));
                if (!steps.stageTitle(step).equals(stageTitle)) {
                    stageTitle = steps.stageTitle(step);
                    pdf.bookmark(stageTitle);
                }
                progress.accept(index + 1);
            }
            pdf.save(out);
        }
    }

    private void writeWorksheet(Destination destination, OutputFiles output, IntConsumer progress) throws IOException {
        List<List<Worksheet.Part>> files = request.answers().files();
        for (int file = 0; file < files.size(); file++) {
            List<Worksheet.Part> parts = files.get(file);
            output.write(destination.files().get(file), out -> writeParts(parts, out, progress));
        }
        progress.accept(steps.size());
    }

    private void writeParts(List<Worksheet.Part> parts, OutputStream out, IntConsumer progress) throws IOException {
        try (Pdf pdf = new Pdf(steps.title(), POINTS_PER_PAPER_PIXEL)) {
            for (Worksheet.Part part : parts) {
                Pages pages = worksheet().pages(part);
                pdf.add(pages.next());
                pdf.bookmark(part.title());
                while (pages.hasNext()) {
                    Cancellation.check();
                    progress.accept((int) (steps.size() * (PARTS.indexOf(part) + pages.fractionDone()) / PARTS.size()));
                    pdf.add(pages.next());
                }
            }
            pdf.save(out);
        }
    }

    private Worksheet worksheet() {
        PictureSize size = request.size();
        return new Worksheet(
                steps.lesson(), steps.trace(), request.steps(), size.width(), size.height(), request.look());
    }

    /**
     * Describes a failure for the user. The file system's own messages name the temporary file, or give nothing but a
     * path.
     */
    private static String reason(IOException failed) {
        if (failed instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failed instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is in the way";
        }
        if (failed instanceof NoSuchFileException) {
            return "no such folder, and it cannot be made";
        }
        if (failed.getCause() instanceof IOException cause) {
            return reason(cause);
        }
        return String.valueOf(failed instanceof FileSystemException named ? named.getReason() : failed.getMessage());
    }
}
