package lexstep.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import lexstep.export.draw.Pdf;
import lexstep.export.table.TableFormat;
import lexstep.export.table.TableText;
import lexstep.export.table.TraceTable;
import lexstep.export.worksheet.Pages;
import lexstep.export.worksheet.Worksheet;
import lexstep.figure.Figure;
import lexstep.figure.parts.Panel;
import lexstep.lecture.LecturePages;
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
        if (request.format() == ExportFormat.TABLE
                && all instanceof RunPages run
                && run.lesson().graph().vertexCount() > 0
                && new TraceTable(run.lesson().graph(), run.trace(), request.steps())
                        .iterations()
                        .isEmpty()) {
            throw new BadExportException(
                    "the table has a row for each iteration, but none of the chosen steps belongs to one");
        }
        if (request.format() == ExportFormat.PRACTICE) {
            PracticeMaterial.requireRunnable(all);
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
        return switch (request.format()) {
            case WORKSHEET -> PARTS.size();
            case TABLE, PRACTICE -> 1;
            default -> pages.size();
        };
    }

    /** Returns what a preview shows, such as "Step 7". */
    public String previewTitle(int index) {
        return switch (request.format()) {
            case WORKSHEET -> PARTS.get(index).title();
            case TABLE -> "As PDF";
            case PRACTICE -> "The first picture";
            default -> pages.capitalisedNoun() + " " + request.steps().get(index);
        };
    }

    /**
     * Draws one of the chosen steps. For a worksheet, it draws the first page of the questions or of the answer key.
     * This can block while the step is computed.
     */
    public Figure preview(int index) {
        return switch (request.format()) {
            case WORKSHEET -> worksheet().pages(PARTS.get(index)).next();
            case TABLE -> worksheet().traceTablePages().next();
            case HTML, PRACTICE ->
                new WebPage(pages).painter().still(pages.page(index).content());
            default ->
                BareFigures.onPanelColour(picture(index), request.slideOptions().theme());
        };
    }

    /** Draws one of the chosen steps as its file has it. Unlike the preview, a bare picture has no background here. */
    public Figure picture(int index) {
        return PagePictures.preview(pages, index);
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
        List<Path> existingFiles = destination.existingFiles();
        if (!replace && !existingFiles.isEmpty()) {
            throw new BadExportException(existingFiles.get(0) + " exists already");
        }
        Path path = destination.path();
        try (OutputFiles output = new OutputFiles(replace)) {
            switch (request.format()) {
                case PNG, SVG, TIKZ -> new StepFiles(pages).write(destination, output, progress);
                case PDF -> output.write(path, new SlideShow(pages, progress)::writePdf);
                case PPTX -> output.write(path, new SlideShow(pages, progress)::writePowerPoint);
                case GIF -> output.write(path, out -> GifAnimation.write(pages, out, progress));
                case HTML -> output.write(path, out -> new WebPage(pages).write(out, progress));
                case PRACTICE ->
                    output.write(path, out -> {
                        new PracticePage(pages.all(), request.slideOptions()).write(out);
                        progress.accept(pages.size());
                    });
                case WORKSHEET -> writeWorksheet(destination, output, progress);
                case TABLE ->
                    output.write(
                            path,
                            out -> writeTable(TableFormat.ofExtension(path).orElseThrow(), out, progress));
            }
            Cancellation.check();
            output.commit();
        } catch (IOException failed) {
            Cancellation.check();
            throw new BadExportException("cannot write " + path + ": " + reason(failed), failed);
        }
    }

    private void writeTable(TableFormat format, OutputStream out, IntConsumer progress) throws IOException {
        RunPages run = (RunPages) pages.all();
        boolean withSets = request.slideOptions().panels().contains(Panel.LIST);
        TableText table = new TableText(run.lesson().graph(), run.trace(), request.steps(), withSets, progress);
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        switch (format) {
            case PDF -> writeTablePdf(out, progress);
            case LATEX -> table.writeLatex(pages.title(), text);
            case MARKDOWN -> table.writeMarkdown(pages.title(), text);
            case CSV -> table.writeCsv(text);
        }
        text.flush();
    }

    private void writeTablePdf(OutputStream out, IntConsumer progress) throws IOException {
        try (Pdf pdf = handoutPdf()) {
            Pages sheets = worksheet().traceTablePages();
            while (sheets.hasNext()) {
                pdf.add(sheets.next());
                progress.accept((int) (pages.size() * sheets.fractionDone()));
            }
            pdf.save(out);
        }
    }

    private Pdf handoutPdf() {
        PictureSize size = request.size();
        return new Pdf(pages.title(), size.paper().isPresent() ? size.pointsPerPixel() : POINTS_PER_PAPER_PIXEL);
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
        try (Pdf pdf = handoutPdf()) {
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
        return new Worksheet(
                run.lesson(), run.trace(), request.steps(), size.width(), size.height(), request.slideOptions());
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
