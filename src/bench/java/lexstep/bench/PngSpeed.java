package lexstep.bench;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import lexstep.device.DeviceChoice;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.PictureSize;
import lexstep.export.StepSelection;
import lexstep.export.draw.Png;
import lexstep.figure.Figure;
import lexstep.figure.slide.SlideOptions;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.trace.Trace;
import lexstep.ui.board.ShapeLayer;

/** PNG export at 1920 × 1080 beside the obvious way: a JavaFX snapshot of the same slides, written with ImageIO. */
public final class PngSpeed {
    private static final int ROUNDS = 3;

    private PngSpeed() {}

    /** A way to write all the steps into a folder. */
    private interface Way {
        void write(Export export, Path folder) throws IOException;
    }

    /** Writes every step of the first sample in each way, once to warm up and then in turns. */
    public static void main(String[] args) throws IOException {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw",
                        "java.awt.headless",
                        "true")
                .forEach(System.getProperties()::putIfAbsent);
        Platform.startup(() -> {});
        Map<String, Way> ways = new LinkedHashMap<>();
        ways.put("JavaFX snapshot and ImageIO", PngSpeed::snapshots);
        ways.put("LexStep, on one thread", PngSpeed::oneByOne);
        ways.put("LexStep's export", (export, folder) -> export.write(export.to(folder), false, done -> {}));

        Lesson lesson = Samples.all().get(0).lesson();
        try (Trace trace = Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU))) {
            ExportRequest request = new ExportRequest(
                    ExportFormat.PNG, StepSelection.all(trace.outline()), PictureSize.SLIDE, SlideOptions.DEFAULT);
            report(new Export(lesson, trace, request), ways);
        } finally {
            Platform.exit();
        }
    }

    private static void report(Export export, Map<String, Way> ways) throws IOException {
        Map<String, List<Round>> rounds = new LinkedHashMap<>();
        for (int round = 0; round <= ROUNDS; round++) {
            for (Map.Entry<String, Way> way : ways.entrySet()) {
                rounds.computeIfAbsent(way.getKey(), name -> new ArrayList<>()).add(time(export, way.getValue()));
            }
        }
        int processors = Runtime.getRuntime().availableProcessors();
        Markdown.table(
                export.previews() + " steps as PNG at 1920×1080, on " + processors + " processors",
                "way",
                "frames a second",
                "against the snapshot",
                "kB a frame");
        double baseline = median(rounds.values().iterator().next());
        rounds.forEach((name, its) -> Markdown.row(
                name,
                String.format(Locale.ROOT, "%.1f", median(its)),
                String.format(Locale.ROOT, "%.1f×", median(its) / baseline),
                its.get(0).kilobytes()));
    }

    private record Round(double framesPerSecond, int kilobytes) {}

    private static double median(List<Round> rounds) {
        return rounds.stream()
                .skip(1)
                .mapToDouble(Round::framesPerSecond)
                .sorted()
                .toArray()[ROUNDS / 2];
    }

    private static Round time(Export export, Way way) throws IOException {
        Path folder = Files.createTempDirectory("lexstep-png");
        long start = System.nanoTime();
        way.write(export, folder);
        double seconds = (System.nanoTime() - start) / 1e9;
        long bytes = 0;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                bytes += Files.size(file);
                Files.delete(file);
            }
        }
        Files.delete(folder);
        return new Round(export.previews() / seconds, (int) (bytes / 1000 / export.previews()));
    }

    private static void oneByOne(Export export, Path folder) throws IOException {
        for (int step = 0; step < export.previews(); step++) {
            try (var out = Files.newOutputStream(folder.resolve(step + ".png"))) {
                Png.write(export.preview(step), out);
            }
        }
    }

    private static void snapshots(Export export, Path folder) {
        CompletableFuture.runAsync(
                        () -> {
                            ShapeLayer layer = new ShapeLayer();
                            Scene scene = new Scene(layer, PictureSize.SLIDE.width(), PictureSize.SLIDE.height());
                            for (int step = 0; step < export.previews(); step++) {
                                Figure figure = export.preview(step);
                                scene.setFill(Color.web(figure.background().hex()));
                                layer.show(figure.shapes());
                                save(scene.snapshot(null), folder.resolve(step + ".png"));
                            }
                        },
                        Platform::runLater)
                .join();
    }

    private static void save(Image snapshot, Path file) {
        int width = (int) snapshot.getWidth();
        int height = (int) snapshot.getHeight();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        snapshot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        try {
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
