package lexstep.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.application.Platform;
import lexstep.lecture.file.ShippedLecture;
import lexstep.ui.DrivenWindow;

/** How soon a lecture's next part is on the screen, beside a step within one part. It needs a display. */
public final class LectureSpeed {
    private LectureSpeed() {}

    /** Gives each shipped lecture once with Page Down, in a window that has not shown it before. */
    public static void main(String[] args) throws IOException {
        Platform.startup(() -> {});
        try {
            DrivenWindow window = new DrivenWindow();
            Markdown.table(
                    "Page Down at " + window.size(), "lecture", "next step, ms", "next part, ms", "slowest part, ms");
            for (ShippedLecture lecture : ShippedLecture.values()) {
                give(window, lecture);
            }
            window.close();
        } finally {
            Platform.exit();
        }
    }

    private static void give(DrivenWindow window, ShippedLecture lecture) {
        window.open(lecture);
        List<Double> steps = new ArrayList<>();
        List<Double> parts = new ArrayList<>();
        while (!window.caption().endsWith("The end")) {
            String before = part(window);
            double millis = window.timePageDown();
            (part(window).equals(before) ? steps : parts).add(millis);
        }
        Markdown.row(lecture.id(), median(steps), median(parts), (int) Math.round(Collections.max(parts)));
    }

    private static String part(DrivenWindow window) {
        return window.caption().substring(0, window.caption().indexOf('/'));
    }

    private static String median(List<Double> millis) {
        return Measured.of(
                        true, millis.stream().mapToDouble(Double::doubleValue).toArray())
                .time();
    }
}
