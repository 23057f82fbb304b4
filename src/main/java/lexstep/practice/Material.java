package lexstep.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.figure.Theme;
import lexstep.figure.slide.TeachingAids;
import lexstep.figure.slide.ViewMode;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.TextPart;
import lexstep.lesson.Lesson;

/**
 * What the export puts into a practice page. All its graphs have positions.
 *
 * @param lesson the graph and the run that the tab "Run" starts with
 * @param lecture the teacher's lecture, with which the page then opens
 * @param view the view that the page starts in
 */
public record Material(
        Lesson lesson,
        Optional<Lecture> lecture,
        Lecture introduction,
        List<Example> samples,
        Theme theme,
        ViewMode view,
        TeachingAids aids) {
    /** The most vertices that the page takes. With more, a phone is slow and its picture cannot be read. */
    public static final int MAX_VERTICES = 100;

    /** A sample, under its name in the menu. */
    public record Example(String title, Lesson lesson) {}

    /** Returns the lesson that a part of a lecture runs or draws, if it has one. */
    public static Optional<Lesson> lessonOf(Part part) {
        return part instanceof RunPart run
                ? Optional.of(run.lesson())
                : ((TextPart) part).illustration().map(GraphBesideText::lesson);
    }

    /** Returns every lesson in the page, starting with {@link #lesson}. An address names one by its index here. */
    List<Lesson> lessons() {
        List<Lesson> all = new ArrayList<>(List.of(lesson));
        samples.forEach(sample -> all.add(sample.lesson()));
        introduction.parts().forEach(part -> lessonOf(part).ifPresent(all::add));
        lecture.ifPresent(own -> own.parts().forEach(part -> lessonOf(part).ifPresent(all::add)));
        return all;
    }
}
