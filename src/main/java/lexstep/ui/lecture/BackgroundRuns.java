package lexstep.ui.lecture;

import java.util.function.Function;
import lexstep.device.DeviceChoice;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePath;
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

    /** Returns the path through a lecture, without waiting for a turn. Its methods must be called inside {@link #use}. */
    LecturePath pathThrough(Lecture lecture) {
        return new LecturePath(lecture, runs);
    }

    synchronized <T> T use(Function<LectureRuns, T> work) {
        return work.apply(runs);
    }

    @Override
    public synchronized void close() {
        runs.close();
    }
}
