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
import lexstep.figure.slide.Slide;
import lexstep.support.Cancellation;
import lexstep.trace.Narration;
import lexstep.trace.Step;

/** Writes a file for each step. Several are encoded at once, but they reach the disk in order. */
final class StepFiles {
    /** Each encoder holds up to 16 MB of pixels. */
    private static final int ENCODERS = Math.min(6, Runtime.getRuntime().availableProcessors());

    private final StepsToExport board;
    private final ExportRequest request;

    StepFiles(StepsToExport board) {
        this.board = board;
        this.request = board.request();
    }

    void write(Destination destination, OutputFiles output, IntConsumer progress) throws IOException {
        List<Path> files = destination.files();
        Slide slide = board.slide();
        Queue<CompletableFuture<byte[]>> underWay = new ArrayDeque<>();
        ExecutorService encoders = Executors.newFixedThreadPool(ENCODERS);
        try {
            for (int index = 0; index < board.size(); index++) {
                while (underWay.size() <= ENCODERS && index + underWay.size() < board.size()) {
                    Step step = board.step(index + underWay.size());
                    Figure figure = slide.still(step);
                    Narration words = slide.narration(step);
                    underWay.add(CompletableFuture.supplyAsync(() -> encode(figure, words), encoders));
                }
                byte[] content = await(underWay.remove());
                output.write(files.get(index), out -> out.write(content));
                progress.accept(index + 1);
            }
        } finally {
            encoders.shutdownNow();
        }
        if (files.size() > board.size()) {
            List<String> figures = files.subList(0, board.size()).stream()
                    .map(file -> file.getFileName().toString())
                    .toList();
            PictureSize size = request.size();
            output.write(files.get(board.size()), out -> Beamer.write(figures, size.width(), size.height(), out));
        }
    }

    private byte[] encode(Figure figure, Narration words) {
        String title = words.heading() + ". " + words.text();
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
