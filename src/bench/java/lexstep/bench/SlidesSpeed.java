package lexstep.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lexstep.device.DeviceChoice;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.PictureSize;
import lexstep.export.StepSelection;
import lexstep.figure.slide.SlideOptions;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.trace.Trace;

/** The first sample as a PowerPoint deck, beside the same slides as PDF. */
public final class SlidesSpeed {
    private static final int RUNS = 3;

    private SlidesSpeed() {}

    /** Writes both files in turns, once the code is warm. */
    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("slides", "");
        Lesson lesson = Samples.all().get(0).lesson();
        try (Trace trace = Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU))) {
            List<Measured> times = Measured.inTurns(
                    () -> time(lesson, trace, ExportFormat.PPTX, file),
                    () -> time(lesson, trace, ExportFormat.PDF, file));
            Markdown.table("The first sample as slides", "PowerPoint, ms", "PDF, ms", "ratio");
            Markdown.row(
                    times.get(0).time(),
                    times.get(1).time(),
                    String.format(
                            Locale.ROOT,
                            "%.2f×",
                            times.get(0).millis() / times.get(1).millis()));
        } finally {
            Files.delete(file);
        }
    }

    private static Measured time(Lesson lesson, Trace trace, ExportFormat format, Path file) {
        Export export = new Export(
                lesson,
                trace,
                new ExportRequest(format, StepSelection.all(trace.outline()), PictureSize.SLIDE, SlideOptions.DEFAULT));
        return Measured.warm(RUNS, () -> {
            export.write(export.to(file), true, done -> {});
            return true;
        });
    }
}
