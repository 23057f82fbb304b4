package lexstep.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import lexstep.io.AtomicFile;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.read.JsonValue;

/** A lesson on disk: node-link JSON with one more member, "lexstep". It is opened like any other graph file. */
public final class LessonFile {
    /** The ending of a lesson's file name. */
    public static final String EXTENSION = ".lexstep.json";

    private LessonFile() {}

    public static boolean isLessonName(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Returns the lesson that a file holds, or nothing if it is a plain graph file. */
    public static Optional<Lesson> savedIn(GraphFile file) throws BadGraphException {
        Optional<JsonValue> saved = file.lessonJson();
        return saved.isEmpty() ? Optional.empty() : Optional.of(new LessonReader(file).read(saved.get()));
    }

    /**
     * Saves a lesson atomically. The device is not saved, since it belongs to the machine.
     *
     * @throws IOException with a message for the user
     */
    public static void write(Lesson lesson, Path file) throws IOException {
        AtomicFile.write(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            writeJson(lesson, out);
            out.flush();
        });
    }

    /** Writes the JSON of a lesson, as it stands in its own file or inside a lecture's. */
    public static void writeJson(Lesson lesson, Writer out) throws IOException {
        new LessonWriter(lesson).write(out);
    }
}
