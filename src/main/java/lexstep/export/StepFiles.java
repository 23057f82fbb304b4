package lexstep.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import lexstep.export.draw.Png;
import lexstep.export.draw.Svg;
import lexstep.export.tex.Beamer;
import lexstep.export.tex.Tikz;
import lexstep.figure.Figure;
import lexstep.lecture.PageContent;
import lexstep.support.Cancellation;
import lexstep.trace.Narration;

/** Writes a file for each step or page. Several are encoded at once, but they reach the disk in order. */
final class StepFiles {
    /** The number of threads that encode at once is limited, because each holds up to 16 MB of pixels. */
    private static final int ENCODERS = Math.min(6, Runtime.getRuntime().availableProcessors());

    private static final double MILLIMETRES_PER_POINT = 25.4 / 72;

    private final PagesToExport pages;
    private final ExportRequest request;

    StepFiles(PagesToExport pages) {
        this.pages = pages;
        this.request = pages.request();
    }

    void write(Destination destination, OutputFiles output, IntConsumer progress) throws IOException {
        List<Path> files = destination.files();
        PagePictures pictures = PagePictures.of(pages);
        List<Beamer.Frame> frames = new ArrayList<>();
        Queue<CompletableFuture<byte[]>> underWay = new ArrayDeque<>();
        ExecutorService encoders = Executors.newFixedThreadPool(ENCODERS);
        try {
            for (int index = 0; index < pages.size(); index++) {
                while (underWay.size() <= ENCODERS && index + underWay.size() < pages.size()) {
                    PageContent content = pages.page(index + underWay.size()).content();
                    Figure figure = pictures.still(content);
                    Narration narration = pictures.painter().narration(content);
                    frames.add(new Beamer.Frame(
                            files.get(frames.size()).getFileName().toString(), narration.heading()));
                    underWay.add(CompletableFuture.supplyAsync(() -> encode(figure, narration), encoders));
                }
                byte[] encoded = await(underWay.remove());
                output.write(files.get(index), out -> out.write(encoded));
                progress.accept(index + 1);
            }
        } finally {
            encoders.shutdownNow();
        }
        if (files.size() > pages.size()) {
            output.write(files.get(pages.size()), out -> writeBeamer(frames, pictures, out));
        }
    }

    private void writeBeamer(List<Beamer.Frame> frames, PagePictures pictures, OutputStream out) throws IOException {
        if (request.bare()) {
            Beamer.writeTitledFrames(frames, pictures.aspect(), out);
            return;
        }
        PictureSize size = request.size();
        double millimetresPerPixel = size.paper().isPresent()
                ? size.pointsPerPixel() * MILLIMETRES_PER_POINT
                : Beamer.USUAL_LONG_SIDE / Math.max(size.width(), size.height());
        Beamer.writeFullSlides(frames, size.width() * millimetresPerPixel, size.height() * millimetresPerPixel, out);
    }

    private byte[] encode(Figure figure, Narration narration) {
        String title = narration.heading() + ". " + narration.text();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            switch (request.format()) {
                case SVG -> Svg.write(figure, title, out);
                case TIKZ ->
                    Tikz.write(
                            figure,
                            title,
                            request.slideOptions().theme(),
                            request.size().pointsPerPixel(),
                            out);
                default -> Png.write(figure, out);
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return out.toByteArray();
    }

    private static byte[] await(CompletableFuture<byte[]> encoded) {
        Cancellation.check();
        try {
            return encoded.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw failed;
        }
    }
}
