package lexstep.ui.lecture;

import java.util.function.Function;
import lexstep.device.DeviceChoice;
import lexstep.lecture.LectureRuns;
import lexstep.runs.Traces;

/** A lecture's runs for the window's jobs, which may come on any thread. They take turns. */
final class BackgroundRuns implements AutoCloseable {
    private final LectureRuns runs;
    private volatile DeviceChoice device = DeviceChoice.CPU;

    BackgroundRuns() {
        runs = new LectureRuns(
                lesson -> Traces.open(lesson.graph(), lesson.options().withDevice(device)));
    }

    /** Has the runs that start from now on use a device. Until then they use the CPU, which is the quickest to start. */
    void useDevice(DeviceChoice chosen) {
        device = chosen;
    }

    synchronized <T> T use(Function<LectureRuns, T> work) {
        return work.apply(runs);
    }

    @Override
    public synchronized void close() {
        runs.close();
    }
}
