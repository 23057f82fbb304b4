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
import lexstep.lecture.LecturePages;
import lexstep.lecture.Page;
import lexstep.lecture.PagePainter;
import lexstep.lecture.PageSequence;
import lexstep.lecture.RunPages;
import lexstep.lesson.Lesson;
import lexstep.support.Cancellation;
import lexstep.trace.Trace;

/** Exports a run or a lecture in one format. The command line and the window both use it. */
public final class Export {
    /** A worksheet has 96 pixels to the inch, as a web page has, and PDF has 72 points to the inch. */
    private static final double POINTS_PER_PAPER_PIXEL = 0.75;

    private static final List<Worksheet.Part> PARTS = List.of(Worksheet.Part.values());

    private final PagesToExport pages;
    private final ExportRequest request;

    /** Takes a lesson whose graph has positions, and its trace. The caller must close the trace. */
    public Export(Lesson lesson, Trace trace, ExportRequest request) {
        this(new RunPages(lesson, trace), request);
    }

    /**
     * Takes the pages of a run or of a lecture, whose traces the caller must close.
     *
     * @throws BadExportException if they are a lecture's, and the format is only for runs
     */
    public Export(PageSequence all, ExportRequest request) {
        if (all instanceof LecturePages && !request.format().takesLecture()) {
            throw new BadExportException("the format " + request.format().id()
                    + " is made from one run, not from a lecture; export the run's own lesson or graph");
        }
        this.pages = new PagesToExport(all, request);
        this.request = request;
    }

    public ExportRequest request() {
        return request;
    }

    /** Works out the files that an export to the path would write. */
    public Destination to(Path path) {
        return new Destination(path, request, pages.all().noun(), pages.all().last());
    }

    /** Returns how many different previews there are. */
    public int previews() {
        return request.format() == ExportFormat.WORKSHEET ? PARTS.size() : pages.size();
    }

    /** Returns what a preview shows, such as "Step 7". */
    public String previewTitle(int index) {
        return request.format() == ExportFormat.WORKSHEET
                ? PARTS.get(index).title()
                : pages.capitalisedNoun() + " " + request.steps().get(index);
    }

    /**
     * Draws one of the chosen steps. For a worksheet, it draws the first page of the questions or of the answer key.
     * This can block while the step is computed.
     */
    public Figure preview(int index) {
        return switch (request.format()) {
            case WORKSHEET -> worksheet().pages(PARTS.get(index)).next();
            case HTML -> new WebPage(pages).painter().still(pages.page(index).content());
            default -> pages.painter().still(pages.page(index).content());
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
                case PNG, SVG, TIKZ -> new StepFiles(pages).write(destination, output, progress);
                case PDF -> output.write(path, out -> writePdfSlides(out, progress));
                case GIF -> output.write(path, out -> GifAnimation.write(pages, out, progress));
                case HTML -> output.write(path, out -> new WebPage(pages).write(out, progress));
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
        PagePainter painter = pages.painter();
        try (Pdf pdf = new Pdf(pages.title(), Pictures.POINTS_PER_PIXEL)) {
            Page.Section section = null;
            for (int index = 0; index < pages.size(); index++) {
                Page page = pages.page(index);
                pdf.add(painter.still(page.content()));
                if (!page.section().equals(section)) {
                    section = page.section();
                    pdf.bookmark(section.title());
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
        progress.accept(pages.size());
    }

    private void writeParts(List<Worksheet.Part> parts, OutputStream out, IntConsumer progress) throws IOException {
        try (Pdf pdf = new Pdf(pages.title(), POINTS_PER_PAPER_PIXEL)) {
            for (Worksheet.Part part : parts) {
                Pages sheets = worksheet().pages(part);
                pdf.add(sheets.next());
                pdf.bookmark(part.title());
                while (sheets.hasNext()) {
                    Cancellation.check();
                    progress.accept(
                            (int) (pages.size() * (PARTS.indexOf(part) + sheets.fractionDone()) / PARTS.size()));
                    pdf.add(sheets.next());
                }
            }
            pdf.save(out);
        }
    }

    private Worksheet worksheet() {
        PictureSize size = request.size();
        RunPages run = (RunPages) pages.all();
        return new Worksheet(run.lesson(), run.trace(), request.steps(), size.width(), size.height(), request.look());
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
