package lexstep.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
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
import lexstep.lecture.PagePainter;
import lexstep.support.Cancellation;
import lexstep.trace.Narration;

/** Writes a file for each step or page. Several are encoded at once, but they reach the disk in order. */
final class StepFiles {
    /** The number of threads that encode at once is limited, because each holds up to 16 MB of pixels. */
    private static final int ENCODERS = Math.min(6, Runtime.getRuntime().availableProcessors());

    private final PagesToExport pages;
    private final ExportRequest request;

    StepFiles(PagesToExport pages) {
        this.pages = pages;
        this.request = pages.request();
    }

    void write(Destination destination, OutputFiles output, IntConsumer progress) throws IOException {
        List<Path> files = destination.files();
        PagePainter painter = pages.painter();
        Queue<CompletableFuture<byte[]>> underWay = new ArrayDeque<>();
        ExecutorService encoders = Executors.newFixedThreadPool(ENCODERS);
        try {
            for (int index = 0; index < pages.size(); index++) {
                while (underWay.size() <= ENCODERS && index + underWay.size() < pages.size()) {
                    PageContent content = pages.page(index + underWay.size()).content();
                    Figure figure = painter.still(content);
                    Narration narration = painter.narration(content);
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
            List<String> figures = files.subList(0, pages.size()).stream()
                    .map(file -> file.getFileName().toString())
                    .toList();
            PictureSize size = request.size();
            output.write(files.get(pages.size()), out -> Beamer.write(figures, size.width(), size.height(), out));
        }
    }

    private byte[] encode(Figure figure, Narration narration) {
        String title = narration.heading() + ". " + narration.text();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            switch (request.format()) {
                case SVG -> Svg.write(figure, title, out);
                case TIKZ -> Tikz.write(figure, title, request.look().theme(), out);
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
