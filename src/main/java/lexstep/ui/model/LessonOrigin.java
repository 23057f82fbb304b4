package lexstep.ui.model;

import java.util.Optional;
import lexstep.lesson.Lesson;
import lexstep.trace.run.RunOptions;

/**
 * Where the open lesson came from.
 *
 * @param title the name that the window shows for the lesson
 * @param lessonFile the file that Save writes to, if there is one yet
 * @param stored the lesson as it was opened or last saved; absent if it is stored nowhere
 */
public record LessonOrigin(String title, Optional<TrackedFile> lessonFile, Optional<Lesson> stored) {
    /**
     * Returns the origin of a lesson that can be opened again from its source, such as a sample or a plain graph file.
     */
    public static LessonOrigin of(String title, Lesson lesson) {
        return new LessonOrigin(title, Optional.empty(), Optional.of(lesson));
    }

    /** Returns whether the lesson differs from the stored one, so that closing it would lose work. */
    boolean differsFrom(Lesson lesson) {
        return stored.map(old -> differs(old, lesson)).orElse(true);
    }

    private boolean differs(Lesson old, Lesson lesson) {
        if (!old.graph().equals(lesson.graph())
                || !old.notes().equals(lesson.notes())
                || !old.speakerNotes().equals(lesson.speakerNotes())) {
            return true;
        }
        RunOptions before = old.options();
        RunOptions now = lesson.options();
        if (lessonFile.isEmpty()) {
            // Trying another algorithm on a plain graph is not work to be saved, but choosing the winners of ties is.
            return !before.ties().winners().equals(now.ties().winners());
        }
        // The device is not saved in a lesson, so a change of device does not count.
        return !before.equals(now.withDevice(before.device()))
                || !old.labSource().equals(lesson.labSource());
    }
}
