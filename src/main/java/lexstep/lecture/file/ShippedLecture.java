package lexstep.lecture.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lecture.Lecture;
import lexstep.lecture.LectureRuns;
import lexstep.lesson.Lesson;
import lexstep.support.BundledFiles;

/** The lectures that come with LexStep. Their sources are the Markdown files in {@code samples/lectures}. */
public enum ShippedLecture {
    INTRODUCTION("introduction", "LexBFS in ten minutes"),
    FIRST_CLASS("first-class", "A first class: from LexBFS to a hole"),
    SECOND_CLASS("second-class", "A second class: beyond the verdict");

    private static final String FOLDER = "/samples/lectures/";

    private final String id;
    private final String title;

    ShippedLecture(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** Returns the name on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Reads the lecture. The runs are needed to check its step numbers. */
    public Lecture read(LectureRuns runs) {
        String markdown = new String(BundledFiles.bytes(FOLDER + id + ".md"), UTF_8);
        return new Lecture(
                title,
                new MarkdownLecture(ShippedLecture::lesson, runs).read(markdown).parts());
    }

    private static Lesson lesson(String file) {
        try {
            return Lesson.of(GraphReader.read(
                            new ByteArrayInputStream(BundledFiles.bytes(FOLDER + file)), file, Optional.empty())
                    .graph(0));
        } catch (BadGraphException damaged) {
            throw new IllegalStateException("The shipped graph " + file + " is damaged", damaged);
        }
    }
}
