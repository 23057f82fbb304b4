package lexstep.lecture.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lexstep.io.AtomicFile;
import lexstep.io.BadGraphException;
import lexstep.io.GraphReader;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.Lecture;

/** A lecture on disk: one JSON file that holds its graphs too. docs/reference/lectures.md describes the format. */
public final class LectureFile {
    /** The ending of a lecture's file name. */
    public static final String EXTENSION = ".lecture.json";

    static final String FORMAT = "lexstep-lecture";

    /** The newest version of the format that this program knows. */
    static final int VERSION = 1;

    private static final Pattern MARK = Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"");
    private static final int BYTES_TO_SNIFF = 4096;

    private LectureFile() {}

    public static boolean isLectureName(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /**
     * Tells whether a file is meant to be a lecture, be it damaged or not. Its first lines tell, even if it has been
     * renamed. Otherwise its name does, unless it holds a plain graph.
     */
    public static boolean isLecture(Path file) {
        // Looking into a pipe would use up what is in it.
        if (!Files.isRegularFile(file)) {
            return isLectureName(file) && !Files.exists(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(BYTES_TO_SNIFF), UTF_8);
            return MARK.matcher(start).find() || (isLectureName(file) && !holdsGraph(file));
        } catch (IOException unreadable) {
            return isLectureName(file);
        }
    }

    /**
     * Reads a lecture. All its graphs have positions.
     *
     * @throws BadLectureException if the file is missing, damaged or of a newer version
     */
    public static Lecture read(Path file) {
        byte[] bytes = bytes(file);
        try {
            return LectureReader.read(bytes);
        } catch (BadLectureException fault) {
            throw fault.in(file.toString());
        }
    }

    /**
     * Saves a lecture atomically.
     *
     * @throws IOException with a message for the user
     */
    public static void write(Lecture lecture, Path file) throws IOException {
        AtomicFile.write(file, out -> out.write(LectureWriter.json(lecture).getBytes(UTF_8)));
    }

    static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            String cause = Files.isDirectory(file) ? "it is a folder" : "it cannot be read";
            throw new BadLectureException(file + ": " + (Files.exists(file) ? cause : "no such file"), failure);
        }
    }

    /** Tells whether a file can be read as a graph. */
    public static boolean holdsGraph(Path file) {
        try {
            return GraphReader.read(file, Optional.empty()).graph(0).vertexCount() > 0;
        } catch (BadGraphException other) {
            return false;
        }
    }
}
