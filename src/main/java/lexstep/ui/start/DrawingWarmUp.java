package lexstep.ui.start;

import lexstep.device.DeviceChoice;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.runs.Traces;
import lexstep.trace.Trace;

/** Draws a slide and discards it while JavaFX starts, so that the first real slide finds its classes loaded. */
public final class DrawingWarmUp {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;

    private DrawingWarmUp() {}

    public static void start() {
        Thread thread = new Thread(DrawingWarmUp::drawASlide, "lexstep-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void drawASlide() {
        Lesson lesson = Samples.all().get(0).lesson();
        try (Trace trace = Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU))) {
            new Slide(lesson.graph(), WIDTH, HEIGHT, SlideOptions.DEFAULT).frame(trace.step(0));
        }
    }
}
