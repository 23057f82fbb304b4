package lexstep.ui.model;

import java.util.Optional;
import lexstep.lesson.Lesson;

/**
 * Where the open lesson came from.
 *
 * @param title what the window calls it
 * @param lessonFile the file that Save writes to, if there is one yet
 * @param kept the lesson as it was opened or last saved; absent if it is stored nowhere
 */
public record LessonOrigin(String title, Optional<TrackedFile> lessonFile, Optional<Lesson> kept) {
    /** Returns the origin of a lesson that can be had again, such as a sample or a plain graph file. */
    public static LessonOrigin of(String title, Lesson lesson) {
        return new LessonOrigin(title, Optional.empty(), Optional.of(lesson));
    }

    /** Tells whether closing would lose work. Trying another algorithm on a plain graph is not work. */
    boolean lacks(Lesson lesson) {
        return kept.map(old -> {
                    boolean sameRun = lessonFile.isEmpty()
                            ? old.options()
                                    .ties()
                                    .winners()
                                    .equals(lesson.options().ties().winners())
                            : old.options()
                                    .equals(lesson.options()
                                            .withDevice(old.options().device()));
                    return !sameRun
                            || !old.graph().equals(lesson.graph())
                            || !old.notes().equals(lesson.notes())
                            || (lessonFile.isPresent() && !old.labSource().equals(lesson.labSource()));
                })
                .orElse(true);
    }
}
