package lexstep.lecture.file;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.GraphReader;
import lexstep.io.text.Decoder;
import lexstep.io.text.Malformed;
import lexstep.layout.Layouts;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.Lecture;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.RunPart;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;

/** Reads the files that a lecture can be made of: graphs, lessons, Markdown and other lectures. */
public final class PartReader {
    private static final Pattern MARKDOWN_NAME = Pattern.compile("(?is).*\\.(md|markdown)");
    private static final Pattern EXTENSIONS = Pattern.compile("(?i)(\\.lexstep\\.json|(?<=.)\\.\\w+)(\\.gz)?$");

    private final LectureRuns runs;
    private final Consumer<String> notes;

    /** Takes the runs against which step numbers are checked, and the listener to whatever was assumed in reading a file. */
    public PartReader(LectureRuns runs, Consumer<String> notes) {
        this.runs = runs;
        this.notes = notes;
    }

    public static boolean isMarkdown(String fileName) {
        return MARKDOWN_NAME.matcher(fileName).matches();
    }

    /**
     * Returns the parts that one file gives, as a lecture that can be {@linkplain Lecture#joined joined} to others.
     *
     * @throws BadLectureException if the file cannot be read
     */
    public Lecture read(Path file) {
        if (LectureFile.isLecture(file)) {
            return LectureFile.read(file);
        }
        if (isMarkdown(file.toString())) {
            return readMarkdown(file);
        }
        return new Lecture("", List.of(RunPart.of(titleOf(file.toString()), lesson(file))));
    }

    /** Returns the title of a run that comes from a file: the file's name without its folder and its extension. */
    public static String titleOf(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
        return EXTENSIONS.matcher(name).replaceFirst("");
    }

    private Lecture readMarkdown(Path file) {
        byte[] bytes = LectureFile.bytes(file);
        try {
            lexstep.io.text.Text text = Decoder.decode(bytes, Optional.empty());
            text.notes().forEach(note -> notes.accept(file + ": " + note));
            return new MarkdownLecture(name -> lesson(file.resolveSibling(name)), runs)
                    .read(text.slice(0, text.length()));
        } catch (Malformed | InvalidPathException unreadable) {
            throw new BadLectureException(file + ": " + unreadable.getMessage(), unreadable);
        } catch (BadLectureException fault) {
            throw fault.in(file.toString());
        }
    }

    private Lesson lesson(Path path) {
        try {
            GraphFile file = GraphReader.read(path, Optional.empty());
            Consumer<String> note = sentence -> notes.accept(file.name() + ": " + sentence);
            file.ambiguity().ifPresent(ambiguity -> note.accept(ambiguity.sentence()));
            file.notes(0).forEach(note);
            if (file.count() > 1) {
                note.accept("Only the first of its " + file.count() + " graphs was taken.");
            }
            Lesson lesson = LessonFile.savedIn(file).orElseGet(() -> Lesson.of(file.graph(0)));
            return lesson.withGraph(Layouts.placed(lesson.graph()));
        } catch (BadGraphException bad) {
            throw new BadLectureException(String.valueOf(bad.getMessage()), bad);
        }
    }
}
