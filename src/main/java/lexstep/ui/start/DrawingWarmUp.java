package lexstep.ui.start;

import lexstep.device.DeviceChoice;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.trace.Trace;

/** Draws a slide for nobody while JavaFX starts, so that the first real one finds its classes and fonts loaded. */
public final class DrawingWarmUp {
    private DrawingWarmUp() {}

    public static void start() {
        Thread thread = new Thread(DrawingWarmUp::drawASlide, "lexstep-rehearsal");
        thread.setDaemon(true);
        thread.start();
    }

    private static void drawASlide() {
        Lesson lesson = Samples.all().get(0).lesson();
        try (Trace trace = Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU))) {
            new Slide(lesson.graph(), 1280, 720, SlideOptions.DEFAULT).frame(trace.step(0));
        }
    }
}
